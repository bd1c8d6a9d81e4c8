package casca.gen.host;

import casca.hdl.Bundle;
import casca.hdl.Signal;

/** The host's way into the {@link Mailboxes}. It holds a request until it is served. */
public final class MailboxRequest extends Bundle {
    public final Signal valid = forward(1);
    public final Signal writes = forward(1);
    /** It asks for the birth time of the value that the host holds, which lies under a mailbox's status. */
    public final Signal wantsBirth = forward(1);
    /** In words. */
    public final Signal address;

    public final Signal writeData = forward(32);

    /** The answer is in {@code readData} on the next clock, which is zero at other times. */
    public final Signal served = backward(1);

    public final Signal readData = backward(32);
    /** A pulse: the core has changed a mailbox whose host asked to be told. */
    public final Signal notifies = backward(1);

    MailboxRequest(HostMap map) {
        address = forward(map.wordBits());
    }
}
