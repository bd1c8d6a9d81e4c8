package casca.gen.host;

import casca.cluster.CascaException;
import casca.cluster.Plan;
import casca.cluster.PlannedMessage;
import casca.firmware.Layout;
import java.util.List;

/** Where the host finds each message's mailbox. {@link HostRegister} has the rest. All offsets are in bytes. */
public final class HostMap {
    /** The health words, then the mailboxes. */
    public static final int MEMORY = 0x4000;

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

    public static final int STATUS_STATE_MASK = 0x7;
    public static final int STATUS_SYNCED = 0x8;
    public static final int STATUS_ADDRESS_SHIFT = 8;
    /** By the value of the state field. */
    public static final List<String> STATES = List.of("init", "listen", "cold_start", "integrate", "normal");

    public static final int TIME_SLOT_SHIFT = Layout.value("TIME_SLOT_SHIFT");
    public static final int TIME_ROUND_SHIFT = Layout.value("TIME_ROUND_SHIFT");
    public static final int ALARM_EVERY_ROUND = 1 << 30;

    /** A mailbox is whole granules, and one holds a message of up to eight bytes. */
    static final int GRANULE_BYTES = 16;

    static final int HEALTH_GRANULES = Layout.value("HEALTH_WORDS") * Integer.BYTES / GRANULE_BYTES;
    private static final int ADDRESS_SPACE = 0x10000;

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

    /** Changes with the mailboxes and the schedule, so that a driver can tell that it was made for this node. */
    public int identity() {
        StringBuilder text = new StringBuilder(plan.round().nanos() + " " + plan.slots() + " " + plan.rounds());
        plan.messages()
                .forEach(message ->
                        text.append(' ').append(message.name()).append(' ').append(message.bytes()));
        return 1 + Math.floorMod(text.toString().hashCode(), 0xFFFE);
    }

    int firstGranule(PlannedMessage message) {
        return firstGranules[message.index()];
    }

    int granules() {
        return granules;
    }

    static int granulesOf(PlannedMessage message) {
        return (MAILBOX_DATA + message.bytes() + GRANULE_BYTES - 1) / GRANULE_BYTES;
    }
}
