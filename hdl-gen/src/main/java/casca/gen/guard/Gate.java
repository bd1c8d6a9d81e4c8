package casca.gen.guard;

import casca.gen.time.TimeBase;
import casca.hdl.Module;
import casca.hdl.Signal;

/**
 * The guardian's gate on one channel's {@code can_tx}. It opens for a frame that starts with the {@link Guardian}'s
 * leave, and shuts as soon as that frame shows the wrong identifier, format or length. Otherwise only the hardware
 * receiver's acknowledge bit passes.
 */
public final class Gate extends Module {
    // From the guardian.
    public final Signal permits = input(1);
    public final Signal cellName = input(TimeBase.IDENTIFIER_BITS);
    public final Signal sofExpected = input(1);
    public final Signal ownIdentifier = input(TimeBase.IDENTIFIER_BITS);
    public final Signal ownExtended = input(1);
    public final Signal ownLongest = input(4);
    public final Signal cutOff = input(1);

    // From the BSP.
    public final Signal wanted = input(1);
    public final Signal accepted = input(1);
    public final Signal transmitting = input(1);
    public final Signal acknowledging = input(1);
    public final Signal started = input(1);
    public final Signal identified = input(1);
    public final Signal sized = input(1);
    public final Signal identifier = input(TimeBase.IDENTIFIER_BITS);
    public final Signal extended = input(1);
    public final Signal length = input(4);

    /** From the {@link EventCheck}: in an event window, the frame has named an event that is not this node's. */
    public final Signal foreignEvent = input(1);

    public final Signal canTx = output(1);
    /** The node's own frame is being let through. */
    public final Signal passing = outputRegister(1);
    /** The node's own frame is cut off for what it has shown. */
    public final Signal stops = output(1);
    /** From {@code identified} on: the frame on the bus fits the guardian's time. */
    public final Signal agrees = output(1);

    private final Signal punctual = register(1);

    public Gate() {
        Signal wrongName = identified.and(identifier.ne(ownIdentifier).or(extended.ne(ownExtended)));
        Signal tooLong = sized.and(length.gt(ownLongest));
        stops.set(allOf(passing, transmitting, anyOf(wrongName, foreignEvent, tooLong)));
        when(anyOf(transmitting.not(), stops, cutOff), () -> passing.set(0));
        when(accepted.and(permits), () -> passing.set(1));
        canTx.set(wanted.or(passing.or(acknowledging).not()));

        when(started, () -> punctual.set(sofExpected));
        agrees.set(punctual.and(identifier.eq(cellName)));
    }
}
