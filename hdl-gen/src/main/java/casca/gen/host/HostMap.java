package casca.gen.host;

import casca.cluster.CascaException;
import casca.cluster.Plan;
import casca.cluster.PlannedMessage;
import casca.cluster.frames.Meaning;
import casca.firmware.Layout;
import casca.hdl.Module;
import java.util.List;

/** Where the host finds each message's mailbox. {@link HostRegister} has the rest. All offsets are in bytes. */
public final class HostMap {
    /** Health word 0. A few health words lie before it, and the mailboxes follow the last. */
    public static final int HEALTH = 0x4000;

    /** Where the memory that host and core share begins. */
    public static final int MEMORY = HEALTH + Layout.value("HEALTH_FIRST") * Integer.BYTES;

    /** The birth time of a mailbox's value is read at the mailbox's offset divided by this. */
    public static final int BIRTH_DIVISOR = 4;

    public static final int UPTIME_SHIFT = Layout.value("UPTIME_SHIFT");
    public static final int UPTIME_UNIT_FRACTION_BITS = 20;

    public static final int MAILBOX_CONTROL = 0;
    public static final int MAILBOX_ARRIVAL = 4;
    public static final int MAILBOX_DATA = 8;

    public static final int WAITING = Layout.value("MAILBOX_WAITING");
    public static final int EVER = Layout.value("MAILBOX_EVER");
    public static final int OURS = Layout.value("MAILBOX_OURS");
    public static final int FULL = Layout.value("MAILBOX_FULL");
    public static final int DISPUTED = Layout.value("MAILBOX_DISPUTED");
    public static final int SWAP = Layout.value("MAILBOX_SWAP");
    public static final int NOTIFY_ON = Layout.value("MAILBOX_NOTIFY_ON");
    public static final int NOTIFY_OFF = Layout.value("MAILBOX_NOTIFY_OFF");

    public static final int IRQ_ROUND = Layout.value("HOST_IRQ_ROUND");
    public static final int IRQ_ALARM = Layout.value("HOST_IRQ_ALARM");
    public static final int IRQ_MESSAGE = Layout.value("HOST_IRQ_MESSAGE");
    public static final int IRQ_MEMBERSHIP = Layout.value("HOST_IRQ_MEMBERSHIP");
    public static final int IRQ_EVENT_FAILED = Layout.value("HOST_IRQ_EVENT_FAILED");

    public static final int IRQ_FRAME_REFUSED = Layout.value("HOST_IRQ_FRAME_REFUSED");
    public static final int IRQ_PASSIVE = Layout.value("HOST_IRQ_PASSIVE");

    public static final int STATUS_STATE_MASK = 0x7;
    public static final int STATUS_SYNCED = 0x8;
    public static final int STATUS_REASON_SHIFT = Layout.value("STATE_REASON_SHIFT");
    public static final int STATUS_REASON_MASK = 0x7 << STATUS_REASON_SHIFT;
    public static final int STATUS_ADDRESS_SHIFT = 8;
    /** By the value of the state field. */
    public static final List<String> STATES = List.of("init", "listen", "cold_start", "integrate", "normal", "passive");
    /** Why a node is passive, by the value of the reason field. */
    public static final List<String> REASONS =
            List.of("none", "no_echo", "not_heard", "keeps_restarting", "address_in_use", "unknown_address", "damaged");

    public static final int TIME_SLOT_SHIFT = Layout.value("TIME_SLOT_SHIFT");
    public static final int TIME_ROUND_SHIFT = Layout.value("TIME_ROUND_SHIFT");
    public static final int ALARM_EVERY_ROUND = 1 << 30;

    /** A mailbox is whole granules, and one holds a message of up to eight bytes. */
    static final int GRANULE_BYTES = 16;

    static final int HEALTH_GRANULES =
            (Layout.value("HEALTH_WORDS") - Layout.value("HEALTH_FIRST")) * Integer.BYTES / GRANULE_BYTES;
    /** Birth times end where the memory begins. */
    private static final int ADDRESS_SPACE = BIRTH_DIVISOR * MEMORY;

    private final Plan plan;
    private final int[] firstGranules;
    private final int granules;

    private HostMap(Plan plan) {
        this.plan = plan;
        firstGranules = new int[plan.messages().size()];
        int next = HEALTH_GRANULES;
        for (PlannedMessage message : plan.messages()) {
            firstGranules[message.index()] = next;
            next += granulesOf(message);
        }
        granules = next;
        if (MEMORY + granules * GRANULE_BYTES > ADDRESS_SPACE) {
            throw new CascaException(
                    CascaException.Kind.NO,
                    "the mailboxes need " + granules * GRANULE_BYTES + " bytes of host addresses, and there are "
                            + (ADDRESS_SPACE - MEMORY) + "; use fewer messages");
        }
    }

    public static HostMap of(Plan plan) {
        return new HostMap(plan);
    }

    public int mailbox(PlannedMessage message) {
        return MEMORY + firstGranule(message) * GRANULE_BYTES;
    }

    /** Changes with all that a host relies on; in format 1, only with the round and the mailboxes. */
    public int identity() {
        return Meaning.identity(plan);
    }

    int firstGranule(PlannedMessage message) {
        return firstGranules[message.index()];
    }

    /** The width of a word's address in the shared memory. */
    public int wordBits() {
        return Module.bitsFor(granules - 1) + 2;
    }

    int granules() {
        return granules;
    }

    static int granulesOf(PlannedMessage message) {
        return (MAILBOX_DATA + message.bytes() + GRANULE_BYTES - 1) / GRANULE_BYTES;
    }
}
