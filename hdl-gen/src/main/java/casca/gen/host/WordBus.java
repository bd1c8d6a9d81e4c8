package casca.gen.host;

import casca.hdl.Bundle;
import casca.hdl.Signal;

/** The core's way to one memory or peripheral. It holds the address and the data until the access is over. */
public final class WordBus extends Bundle {
    /** In words. */
    public final Signal address;

    /** One-clock strobes. */
    public final Signal read = forward(1);

    public final Signal write = forward(1);
    public final Signal writeData = forward(32);
    /** Valid for one clock, which for all but the mailboxes is the next, and zero at other times. */
    public final Signal readData = backward(32);

    public WordBus(int addressBits) {
        address = forward(addressBits);
    }
}
