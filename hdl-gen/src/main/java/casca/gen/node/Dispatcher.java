package casca.gen.node;

import casca.hdl.Module;
import casca.hdl.Signal;

/**
 * Starts the frame that the core prepared in the slot before, on the clock that the TDMA clock names, and remembers what
 * became of it until the slot ends. The core can say whether a frame goes, never when. One serves each channel.
 */
final class Dispatcher extends Module {
    /** The core has written {@code REG_SEND}. */
    final Signal prepare = input(1);

    final Signal order = input(32);
    final Signal coldStart = input(1);
    final Signal cancel = input(1);
    final Signal slotStarts = input(1);
    final Signal sendNow = input(1);
    final Signal shadowNow = input(1);
    final Signal permitted = input(1);
    final Signal stopped = input(1);

    final Signal send = output(1);
    final Signal adopt = output(1);
    final Signal accepted = input(1);
    final Signal identified = input(1);
    final Signal sent = input(1);
    final Signal arbitrationLost = input(1);
    final Signal failed = input(1);

    /** The bits of {@code REG_PENDING} that tell the frame's fate, for one clock as the next slot starts. */
    final Signal fate = output(32);

    private final Signal wasSent = register(1);
    private final Signal wasBeaten = register(1);
    private final Signal wasBroken = register(1);
    private final Signal wasRefused = register(1);

    Dispatcher(boolean hasWindows, boolean hasShadows) {
        Signal asked = Fields.isSet("SEND_ON_TIME", order).and(prepare).or(coldStart);
        Signal due = stage("onTime", asked, accepted).and(sendNow);
        if (hasShadows) {
            Signal standsBy =
                    stage("asShadow", Fields.isSet("SEND_AS_SHADOW", order).and(prepare), identified);
            due = due.or(standsBy.and(shadowNow));
        }
        send.set(due.and(permitted));
        adopt.set(
                hasWindows
                        ? stage("joining", Fields.isSet("SEND_JOINING", order).and(prepare), accepted.or(sendNow))
                                .and(permitted)
                        : constant(1, 0));
        unused(order, shadowNow, identified);

        remember(wasSent, sent);
        remember(wasBeaten, arbitrationLost);
        remember(wasBroken, failed);
        remember(wasRefused, due.andNot(permitted).or(stopped));
        fate.set(anyOf(
                        Fields.flag("IRQ_SENT", wasSent),
                        Fields.flag("IRQ_ARBITRATION_LOST", wasBeaten),
                        Fields.flag("IRQ_FAILED", wasBroken),
                        Fields.flag("IRQ_REFUSED", wasRefused))
                .gate(slotStarts));
    }

    /** High from the start of the slot after {@code asked} until {@code done}, or that slot's end. */
    private Signal stage(String name, Signal asked, Signal done) {
        Signal next = named(name + "Next", register(1));
        Signal now = named(name, register(1));
        when(done, () -> now.set(0));
        when(slotStarts, () -> {
            now.set(next);
            next.set(0);
        });
        when(asked, () -> next.set(1));
        when(cancel, () -> {
            now.set(0);
            next.set(0);
        });
        return now;
    }

    private void remember(Signal memory, Signal event) {
        memory.set(memory.andNot(slotStarts).or(event));
    }
}
