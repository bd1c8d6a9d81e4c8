package casca.trace.schedule;

import casca.cluster.Cell;
import casca.cluster.Node;
import casca.cluster.Plan;
import casca.cluster.PlannedMessage;
import casca.cluster.view.PlanFacts;
import casca.trace.log.Frame;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Finds a frame's cell by its identifier. Cells are known by their place in {@link Plan#cells()}. */
final class CellIndex {
    static final int NONE = -1;

    private static final int EXTENSION_BITS = 18;

    final Plan plan;
    final long cycleNanos;

    private final int[] cellById = new int[1 << 11];
    private final List<PlannedMessage> eventsByPriority;
    private final List<String> names;

    CellIndex(Plan plan) {
        this.plan = plan;
        cycleNanos = PlanFacts.cycle(plan).nanos();
        Arrays.fill(cellById, NONE);
        for (int cell = 0; cell < size(); cell++) {
            cellById[cell(cell).identifier()] = cell;
        }
        eventsByPriority = plan.messages().stream()
                .filter(message -> message.windowPriority().isPresent())
                .sorted(Comparator.comparingInt(
                        message -> message.windowPriority().orElseThrow()))
                .toList();
        names = plan.cells().stream()
                .map(cell -> Frame.name(cell.identifier(), false) + " "
                        + (cell.kind() == Cell.Kind.SYNC ? "sync" : PlanFacts.content(cell)))
                .toList();
    }

    int size() {
        return plan.cells().size();
    }

    Cell cell(int cell) {
        return plan.cells().get(cell);
    }

    /** From the start of the cycle to the start of the cell. */
    long nanos(int cell) {
        return cell(cell).round() * plan.round().nanos()
                + cell(cell).slot() * plan.slot().nanos();
    }

    /** The address of the cell's owner; {@link #NONE} for an event window. */
    int owner(int cell) {
        return cell(cell).sender().isPresent() ? cell(cell).sender().get().address() : NONE;
    }

    /** Fills in a sighting as if it were in cycle 0. False when the plan has no such frame. */
    boolean locate(Frame frame, Sighting found) {
        found.cell =
                frame.kind == Frame.Kind.DATA ? cellById[frame.extended ? frame.id >> EXTENSION_BITS : frame.id] : NONE;
        if (found.cell == NONE) {
            return false;
        }
        Cell cell = cell(found.cell);
        int extension = frame.extended ? frame.id % (1 << EXTENSION_BITS) : NONE;
        found.frame.copy(frame);
        found.cycle = 0;
        found.plannedNanos = nanos(found.cell);
        if (cell.kind() == Cell.Kind.EVENT) {
            if (extension == NONE || extension >= eventsByPriority.size()) {
                return false;
            }
            found.message = eventsByPriority.get(extension).index();
            found.sender = eventsByPriority.get(extension).senders().get(0).address();
            return true;
        }
        found.message = cell.message().isPresent() ? cell.message().get().index() : NONE;
        found.sender = frame.extended ? extension : owner(found.cell);
        found.plannedNanos += frame.extended ? plan.timing().shadowWaitNanos() : 0;
        return !frame.extended
                || (found.message != NONE && isShadow(extension, cell.sender().orElseThrow()));
    }

    /** The data bytes of a fresh frame. */
    int bytes(Sighting sighting) {
        return isWindow(sighting.cell)
                ? plan.messages().get(sighting.message).bytes()
                : cell(sighting.cell).bytes();
    }

    boolean isWindow(int cell) {
        return cell(cell).kind() == Cell.Kind.EVENT;
    }

    /** A cold-start frame is a node's home cell of round 0. */
    boolean mayBeColdStart(Sighting sighting) {
        Cell cell = cell(sighting.cell);
        return cell.round() == 0
                && !sighting.frame.extended
                && plan.homeSlot(cell.sender().orElseThrow()).orElse(NONE) == cell.slot();
    }

    /** From the start of a cell to the start of the next slot. */
    long slotNanos(int cell) {
        long slot = plan.slot().nanos();
        return cell(cell).slot() == plan.slots() - 1 ? plan.round().nanos() - (plan.slots() - 1) * slot : slot;
    }

    /** A short name that exists already. */
    String label(Sighting sighting) {
        return isWindow(sighting.cell) ? plan.messages().get(sighting.message).name() : names.get(sighting.cell);
    }

    String describe(int cell) {
        return names.get(cell) + " (round " + cell(cell).round() + ", slot "
                + cell(cell).slot()
                + cell(cell).sender().map(sender -> ", from " + sender.name()).orElse("") + ")";
    }

    private boolean isShadow(int address, Node partner) {
        List<Node> nodes = plan.cluster().nodes();
        return address < nodes.size()
                && nodes.get(address).shadowOf().filter(partner.name()::equals).isPresent();
    }
}
