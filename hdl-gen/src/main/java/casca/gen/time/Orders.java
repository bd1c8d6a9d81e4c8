package casca.gen.time;

import casca.hdl.Bundle;
import casca.hdl.Signal;

/** What the core tells the blocks that keep time and touch the bus. */
public final class Orders extends Bundle {
    /** Levels: the node is in normal operation; it sends by its schedule; it must drive nothing. */
    public final Signal normal = forward(1);

    public final Signal sending = forward(1);
    public final Signal passive = forward(1);
    /** The core is being reset. */
    public final Signal halted = forward(1);

    /** One-clock strobes that say which register {@code data} is for. */
    public final Signal correct = forwardRegister(1);

    public final Signal send = forwardRegister(1);
    public final Signal follow = forwardRegister(1);
    public final Signal coldStart = forwardRegister(1);
    public final Signal data = forward(32);
}
