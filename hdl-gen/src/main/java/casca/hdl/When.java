package casca.hdl;

import spinal.core.WhenContext;

/** The rest of a conditional: {@code when(a, ...).elseWhen(b, ...).otherwise(...)}. */
public final class When {
    private final WhenContext context;

    When(WhenContext context) {
        this.context = context;
    }

    /** Assignments that apply when no earlier condition holds and this one does. */
    public When elseWhen(Signal condition, Runnable body) {
        return new When(context.elsewhen(condition.bool(), Spinal.block(body), Caller.NOWHERE));
    }

    /** Assignments that apply when no condition holds. */
    public void otherwise(Runnable body) {
        context.otherwise(Spinal.block(body));
    }
}
