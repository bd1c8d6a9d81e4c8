package casca.cluster.frames;

import casca.cluster.Cell;
import casca.cluster.Cluster;
import casca.cluster.Node;
import casca.cluster.Plan;
import casca.cluster.PlannedMessage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The identifier of every frame that a plan allows. With tagged frames, the 18 bits behind the cell's name are:
 *
 * <pre>
 * the cell's own sender   0, the bus's code (3 bits), a hash of the meaning (14 bits)
 * its shadow              1, the same 17 bits
 * an event in a window    1, its rank (5 bits or more), a hash of the meaning (the rest)
 * </pre>
 *
 * <p>An event with retries gives the last two bits of its hash to a mark: one flips from each event to the next, and the
 * last is set in all tries but the first. The methods give the identifier whose mark is 0, unless they say otherwise.
 */
public final class Identifiers {
    /** Set in a tagged frame whose start gives no clock reading. */
    public static final int STAND_IN = 1 << (Identifier.EXTENSION_BITS - 1);

    public static final int CODE_BITS = 3;
    public static final int HASH_BITS = Identifier.EXTENSION_BITS - 1 - CODE_BITS;

    private static final int MARKS = 4;
    private static final int AGAIN = 1;

    /** So that the events' tags stay as they are while a cluster grows to 32 of them. */
    private static final int FEWEST_RANK_BITS = 5;

    private final Plan plan;
    private final int busCode;
    private final int rankBits;
    private final Map<List<Integer>, Integer> hashes = new ConcurrentHashMap<>();

    private Identifiers(Plan plan) {
        this.plan = plan;
        // Never all zeros or all ones, which other equipment likes to send.
        busCode = 1 + Integer.remainderUnsigned(Meaning.ofTiming(plan).value(), (1 << CODE_BITS) - 2);
        int lastRank = plan.messages().stream()
                .mapToInt(message -> message.windowPriority().orElse(0))
                .max()
                .orElse(0);
        rankBits = Math.max(FEWEST_RANK_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(lastRank));
    }

    public static Identifiers of(Plan plan) {
        return new Identifiers(plan);
    }

    public boolean tagged() {
        return plan.cluster().frames() == Cluster.Frames.TAGGED;
    }

    /** A short hash of the bus's timing, by which hardware tells the cluster's frames from others. */
    public int busCode() {
        return busCode;
    }

    /** The bits of an event's extension below its rank. */
    public int rankShift() {
        return tagged() ? Identifier.EXTENSION_BITS - 1 - rankBits : 0;
    }

    /** What the owner of a cell sends there, fresh or stale. An event window has no owner. */
    public Identifier ofOwner(Cell cell) {
        return tagged() ? Identifier.extended(cell.identifier(), tag(cell)) : Identifier.standard(cell.identifier());
    }

    /** What a shadow sends in its partner's cell. */
    public Identifier ofShadow(Cell cell, Node shadow) {
        return Identifier.extended(cell.identifier(), tagged() ? STAND_IN | tag(cell) : shadow.address());
    }

    public Identifier ofEvent(Cell window, PlannedMessage event) {
        return Identifier.extended(window.identifier(), extensionOf(event));
    }

    /** The low 18 bits of an event's identifier, which are the same in every window. */
    public int extensionOf(PlannedMessage event) {
        int rank = event.windowPriority().orElseThrow();
        if (!tagged()) {
            return rank;
        }
        int hash = hashes.computeIfAbsent(
                List.of(event.index()), key -> Meaning.ofMessage(plan, event).bits(rankShift()));
        return STAND_IN | rank << rankShift() | withRoomForMark(hash, event);
    }

    /** A frame of the message with each mark that it can have, starting with the identifier itself. */
    public static List<Identifier> withEachMark(Identifier unmarked, PlannedMessage message) {
        return IntStream.range(0, message.retries() > 0 ? MARKS : 1)
                .mapToObj(mark -> new Identifier(unmarked.value() | mark, unmarked.extended()))
                .toList();
    }

    /** What a receiver compares, if it takes this for an event with retries. */
    public static Identifier withoutMark(Identifier identifier) {
        return new Identifier(identifier.value() & -MARKS, identifier.extended());
    }

    /** Whether this frame of the message is a try other than the first. */
    public static boolean isRetry(Identifier identifier, PlannedMessage message) {
        return message.retries() > 0 && (identifier.value() & AGAIN) != 0;
    }

    /** All that the owner of a cell may send there. */
    public List<Identifier> allOfOwner(Cell cell) {
        Identifier unmarked = ofOwner(cell);
        return cell.message().map(message -> withEachMark(unmarked, message)).orElse(List.of(unmarked));
    }

    /** The shadow that may send in this cell. */
    public Optional<Node> shadowIn(Cell cell) {
        return plan.cluster().nodes().stream()
                .filter(node -> cell.message().isPresent())
                .filter(node -> node.shadowOf().equals(cell.sender().map(Node::name)))
                .findFirst();
    }

    private int tag(Cell cell) {
        List<Integer> content = List.of(
                cell.message().map(PlannedMessage::index).orElse(-1),
                cell.part(),
                cell.sender().orElseThrow().address());
        int hash = hashes.computeIfAbsent(
                content, key -> Meaning.ofCell(plan, cell).bits(HASH_BITS));
        return busCode << HASH_BITS
                | cell.message().map(message -> withRoomForMark(hash, message)).orElse(hash);
    }

    private static int withRoomForMark(int hash, PlannedMessage message) {
        return message.retries() > 0 ? hash & -MARKS : hash;
    }
}
