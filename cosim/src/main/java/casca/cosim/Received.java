package casca.cosim;

import casca.cosim.hosts.Driver;
import java.util.HexFormat;

/** What a host finds in a mailbox. */
public final class Received {
    private final Driver.Mail mail;

    /** As in {@code casca.h}. */
    public enum Freshness {
        /** Nothing has ever arrived. */
        NEVER,
        OLD,
        /** It arrived since the last call. */
        FRESH
    }

    Received(Driver.Mail mail) {
        this.mail = mail;
    }

    public Freshness freshness() {
        return mail.freshness();
    }

    public boolean isFresh() {
        return freshness() == Freshness.FRESH;
    }

    /** All zero while nothing has arrived. */
    public byte[] data() {
        return mail.data().clone();
    }

    /** Whether the replicas had no majority in their latest vote; the data is then the last agreed value. */
    public boolean disputed() {
        return mail.disputed();
    }

    public GlobalTime arrival() {
        return mail.arrival();
    }

    @Override
    public String toString() {
        return freshness() + " " + HexFormat.of().formatHex(data()) + (disputed() ? " disputed" : "");
    }
}
