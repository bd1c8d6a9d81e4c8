package casca.gen.host;

import casca.firmware.Layout;
import java.util.Locale;

/** The words that a host reads and writes, mailboxes aside. Hardware, driver and reference all come from this list. */
public enum HostRegister {
    IDENTITY(
            0x00,
            "R",
            "A 16-bit hash of the schedule and the mailboxes; equal to CASCA_IDENTITY in the matching casca.h."),
    STATUS(
            0x04,
            "R",
            "Bits 2:0 the state (0 init, 1 listen, 2 cold start, 3 integrate, 4 normal); bit 3 synced;"
                    + " bits 12:8 the node's address."),
    TIME(0x08, "R", "Global time: bits 29:24 the round, 22:18 the slot, 17:0 the macrotick in that slot."),
    ALARM(0x0C, "W", "The time of the alarm interrupt, as in TIME. With bit 30 set it rings in every round."),
    IRQ_PENDING(
            0x10,
            "R/W",
            "Bit 0 a round began; 1 the alarm rang; 2 a mailbox with notification on changed; 3 membership changed;"
                    + " 4 an event failed. Write 1 to clear a bit."),
    IRQ_ENABLE(0x14, "R/W", "The pending bits that raise irq."),
    MEMBERSHIP("One bit an address: that node was heard in its latest cell."),
    RESTARTS("Restarts since reset, by the watchdog or by the minority rule."),
    FRAMES_A("Good frames received on channel A."),
    FRAMES_B("Good frames received on channel B."),
    ERRORS_A("Bad frames on channel A, the node's own included."),
    ERRORS_B("Bad frames on channel B, the node's own included."),
    MISSED("Cells of other nodes in which no good frame came."),
    UNSENT("Own cells in which no frame went out: the bus was busy, or the guardian refused."),
    REFUSED("Frames that the guardian refused."),
    REJECTED("Clock readings outside the receive window."),
    OVERRUNS("Events dropped because this host had not emptied their queue."),
    MISMATCHES("Frames that differed between the channels, with merge: compare."),
    EVENT_FAILURES("Own events that met an error or were not acknowledged."),
    FAILED_EVENT("The message number of the latest of those.");

    private final int offset;
    private final String access;
    private final String meaning;

    HostRegister(int offset, String access, String meaning) {
        this.offset = offset;
        this.access = access;
        this.meaning = meaning;
    }

    /** A word that the firmware keeps. */
    HostRegister(String meaning) {
        this.offset = HostMap.MEMORY + Integer.BYTES * Layout.value("HEALTH_" + name());
        this.access = "R";
        this.meaning = meaning;
    }

    public int offset() {
        return offset;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    String access() {
        return access;
    }

    String meaning() {
        return meaning;
    }
}
