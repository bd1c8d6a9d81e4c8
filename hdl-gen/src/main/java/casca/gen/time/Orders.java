package casca.gen.time;

import casca.hdl.Bundle;
import casca.hdl.Signal;

/** What the core tells the blocks that keep time and touch the bus. */
public final class Orders extends Bundle {
    /** The node is in normal operation. */
    public final Signal normal = forward(1);

    /** Its clock takes no more long steps. */
    public final Signal settled = forward(1);
    /** It must drive nothing. */
    public final Signal passive = forward(1);
    /** The core is being reset. */
    public final Signal halted = forward(1);

    /** A pulse: correct the clock by the signed amount in {@code data}. */
    public final Signal correct = forwardRegister(1);

    /** A pulse: send the prepared frame in the next slot, in the way that {@code data} says. */
    public final Signal send = forwardRegister(1);
    /** A pulse: give up the present time, and take that of the next valid frame. */
    public final Signal follow = forwardRegister(1);
    /** A pulse: set the clock to the cell in {@code data}, and send a cold start in the slot after it. */
    public final Signal coldStart = forwardRegister(1);
    /** The word that the core is writing. It counts only with one of the pulses. */
    public final Signal data = forward(32);
}
