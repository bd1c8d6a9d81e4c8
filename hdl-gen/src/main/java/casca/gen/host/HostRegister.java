package casca.gen.host;

import casca.firmware.Layout;
import java.util.Locale;

/** The words that a host reads and writes, mailboxes aside. Hardware, driver and reference all come from this list. */
public enum HostRegister {
    IDENTITY(0x00, "R", "A hash of the plan; equal to CASCA_IDENTITY in the matching casca.h."),
    STATUS(
            0x04,
            "R",
            "Bits 2:0 the state (0 init, 1 listen, 2 cold start, 3 integrate, 4 normal, 5 passive); bit 3 synced;"
                    + " bits 6:4 why it is passive (1 no echo, 2 not heard, 3 keeps restarting, 4 address in use,"
                    + " 5 unknown address, 6 damaged);"
                    + " bits 12:8 the node's address."),
    TIME(0x08, "R", "Global time: bits 29:24 the round, 22:18 the slot, 17:0 the macrotick in that slot."),
    ALARM(0x0C, "W", "The time of the alarm interrupt, as in TIME. With bit 30 set it rings in every round."),
    IRQ_PENDING(
            0x10,
            "R/W",
            "Bit 0 a round began; 1 the alarm rang; 2 a mailbox with notification on changed; 3 membership changed;"
                    + " 4 an event failed; 5 a frame was refused; 6 the node became passive. Write 1 to clear a bit."),
    IRQ_ENABLE(0x14, "R/W", "The pending bits that raise irq."),
    UPTIME(
            0x18,
            "R",
            "Bits 31:5 count units of time since reset, and wrap after 134 s or more. No restart moves them."),
    UPTIME_UNIT(0x1C, "R", "That unit in microseconds, with 20 fraction bits."),
    MEMBERSHIP("One bit an address: that node was heard in its latest cell."),
    RESTARTS("Restarts since reset, whether the core was reset or the node left normal operation."),
    FRAMES_A("Good frames of this cluster received on channel A."),
    FRAMES_B("Good frames of this cluster received on channel B."),
    ERRORS_A("Bad frames on channel A, the node's own included."),
    ERRORS_B("Bad frames on channel B, the node's own included."),
    MISSED("Cells of other nodes in which no good frame came."),
    UNSENT("Own cells in which no frame went out: the bus was busy, or the guardian refused."),
    REFUSED("Frames that the guardian refused."),
    REJECTED("Clock readings outside the receive window."),
    OVERRUNS("Events dropped because this host had not emptied their queue."),
    MISMATCHES("Frames that differed between the channels, with merge: compare."),
    EVENT_FAILURES("Own events that met an error or were not acknowledged."),
    FAILED_EVENT("The message number of the latest of those."),
    FOREIGN_FRAMES("Good frames that were not delivered because they are of no cell, or of another time."),
    WRONG_FRAMES("Frames that were not delivered because their tag or length is not the plan's."),
    WRONG_MESSAGE("The number of the message that the latest of those should have carried."),
    RECENT_RESTARTS("Restarts that still count towards a back-off; at most 2.");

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
        this.offset = HostMap.HEALTH + Integer.BYTES * Layout.value("HEALTH_" + name());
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
