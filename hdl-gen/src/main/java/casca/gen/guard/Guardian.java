package casca.gen.guard;

import casca.cluster.Cell;
import casca.cluster.Node;
import casca.cluster.Plan;
import casca.cluster.timing.Windows;
import casca.gen.time.SlotCounter;
import casca.gen.time.TimeBase;
import casca.hdl.Module;
import casca.hdl.Signal;
import casca.hdl.State;
import java.util.ArrayList;
import java.util.List;

/**
 * Decides when the node may start a frame, and what that frame must be. Each channel's {@link Gate} enforces it.
 *
 * <p>It keeps its own time, from other nodes' frames. The core can only hold it back from a long step, or make it
 * {@code forget}, which shuts it until two frames have agreed again or the bus has been quiet for the listening time.
 */
public final class Guardian extends Module {
    private enum Lock {
        /** No time. */
        NONE,
        /** Set from a frame in the slot now under way; the other channel's copy of it proves nothing. */
        JUST_SET,
        /** Set from one frame, and waiting for a second. */
        SET,
        RUNNING,
        /** Running, but the latest frame from another node was of another time. */
        CONTESTED
    }

    public final Signal nodeId = input(5);
    public final Signal forget = input(1);
    /** The TDMA clock's count of clocks since its slot began. */
    public final Signal clockStamp;

    /** Another node's standard identifier has just been heard, and it fits the guardian's time. */
    public final Signal confirmed = input(1);
    /** Another node's standard frame was valid. */
    public final Signal frameHeard = input(1);

    public final Signal frameAgrees = input(1);
    public final Signal frameCell = input(TimeBase.IDENTIFIER_BITS);
    public final Signal framePhase;
    public final Signal ownFrameStarts = input(1);
    public final Signal ownFrameSent = input(1);

    /** A frame may start now. */
    public final Signal permits = output(1);

    public final Signal cellName = output(TimeBase.IDENTIFIER_BITS);
    /** A SOF reported now belongs to the guardian's time. */
    public final Signal sofExpected = output(1);

    public final Signal ownIdentifier = output(TimeBase.IDENTIFIER_BITS);
    public final Signal ownExtended = output(1);
    public final Signal ownLongest = output(4);
    public final Signal inWindow = output(1);
    /** The slot is over. */
    public final Signal cutOff = output(1);

    private final TimeBase base;
    private final SlotCounter counter;
    private final Ownership ownership;
    private final State<Lock> lock = state(Lock.NONE);
    private final Signal running = wire(1);
    private final Signal coldStarting = register(1);
    /** Without a lock: slots since a running cluster was heard. Contested: slots since the first dissent. */
    private final Signal waited;

    private final Signal waitedEnough = wire(1);
    private final Signal slotBefore;
    private final Signal coldStartBefore = register(1);

    public Guardian(Plan plan) {
        base = TimeBase.of(plan);
        clockStamp = input(base.stampBits());
        framePhase = input(base.phaseBits());
        counter = child(() -> new SlotCounter(base, plan.rounds()));
        ownership = child(() -> new Ownership(plan));
        int listeningSlots = 2 * base.silenceSlots();
        waited = register(bitsFor(listeningSlots));
        slotBefore = register(bitsFor(base.slots() - 1));

        ownership.nodeId.set(nodeId);
        ownership.cellName.set(counter.cellName);
        cellName.set(counter.cellName);
        counter.hold.set(0);
        counter.skip.set(0);
        counter.newPhase.set(framePhase);
        counter.newCell.set(frameCell);
        unused(counter.adjustable, counter.macrotickEnds, counter.roundEnds);

        running.set(lock.is(Lock.RUNNING, Lock.CONTESTED));
        waitedEnough.set(waited.eq(listeningSlots));
        when(counter.slotEnds.andNot(waitedEnough), () -> waited.set(waited.add(1)));
        when(lock.is(Lock.RUNNING), () -> waited.set(0));

        permit(plan.timing().shape().shadowFrameBits() > 0);
        expectFrames(plan.timing().windows());
        followFrames(plan);
        when(forget, () -> coldStarting.set(0));
        when(ownFrameStarts, () -> {
            coldStarting.set(running.not());
            when(running.not(), () -> waited.set(listeningSlots - base.slots()));
        });
        if (formal()) {
            proveItsLeave(plan);
        }
    }

    private void permit(boolean hasShadows) {
        Signal onTime = window("onTime", base.sendInstant(), opens());
        Signal inCell = onTime.and(ownership.own.or(ownership.window));
        if (hasShadows) {
            inCell = inCell.or(
                    window("shadowTime", base.shadowInstant(), opens()).and(ownership.shadowed));
        }
        permits.set(running.select(inCell, waitedEnough.and(ownership.hasHome)));

        Signal coldStartIdentifier = concat(ownership.homeSlot, constant(TimeBase.ROUND_FIELD_BITS, 0));
        ownIdentifier.set(coldStarting.select(coldStartIdentifier, counter.cellName));
        ownExtended.set(ownership.window.or(ownership.shadowed).andNot(coldStarting));
        inWindow.set(ownership.window);
        ownLongest.set(ownership.longest.gate(coldStarting.not()));
        cutOff.set(counter.slotEnds.andNot(coldStarting));
    }

    /**
     * After one frame that it could not follow, it looks further, since it may be the one that was misled. But only where
     * the node's clock looks too: a faulty sender's second frame would pull it so far that it shut out its own node.
     */
    private void expectFrames(Windows windows) {
        int instant = base.typicalStamp();
        int reach = Math.min(base.wholeClocks(windows.guardianFollows()), base.agreementWindow());
        Signal near = window("near", instant, reach);
        Signal far = window("far", instant, base.agreementWindow());
        Signal nearTheClock = clockStamp.ge(instant - reach).and(clockStamp.le(instant + reach));
        sofExpected.set(near.or(far.and(running.not().or(lock.is(Lock.CONTESTED).and(nearTheClock)))));
    }

    /** How far from its instant a frame may start. It stays clear of the slot's start, where the table is read. */
    private int opens() {
        return Math.min(base.wholeClocks(base.timing().windows().guardianOpens()), base.sendInstant() - 2);
    }

    /** High from {@code halfWidth} before an instant until as long after it, or until the time is set. */
    private Signal window(String name, int instant, int halfWidth) {
        Signal open = named(name, register(1));
        when(counter.phase.eq(base.phaseOf(instant - halfWidth - 1)), () -> open.set(1));
        when(counter.phase.eq(base.phaseOf(instant + halfWidth)).or(counter.loadPhase), () -> open.set(0));
        prove(open.andNot(within(instant, halfWidth)).not());
        return open;
    }

    private void followFrames(Plan plan) {
        Signal leads = named("leads", allOf(ownFrameSent, coldStarting, lock.is(Lock.NONE)));
        Signal first = named("first", frameHeard.and(lock.is(Lock.NONE)));
        Signal second = named("second", allOf(frameHeard, frameAgrees, lock.is(Lock.SET)));
        Signal step = named("step", confirmed.and(running));
        counter.loadCell.set(first.or(leads));
        counter.loadPhase.set(anyOf(first, leads, second, step));

        when(counter.slotEnds.and(lock.is(Lock.JUST_SET)), () -> lock.go(Lock.SET));
        when(first, () -> lock.go(Lock.JUST_SET));
        when(anyOf(leads, second, step), () -> lock.go(Lock.RUNNING));
        // A time that nobody has shared for the listening time, while others keep another, is given up.
        Signal dissent = named("dissent", allOf(frameHeard, frameAgrees.not(), running));
        when(dissent, () -> lock.go(Lock.CONTESTED));
        when(forget.or(dissent.and(waitedEnough)), () -> {
            lock.go(Lock.NONE);
            when(running, () -> waited.set(0));
        });

        when(running, () -> coldStartBefore.set(0));
        // One cold-start frame, however often it is repeated, is no running cluster.
        Signal slot = frameCell.bits(TimeBase.IDENTIFIER_BITS - 1, TimeBase.ROUND_FIELD_BITS);
        Signal round = frameCell.low(TimeBase.ROUND_FIELD_BITS);
        Signal scheduled = slot.le(base.slots() - 1).and(round.le(plan.rounds() - 1));
        when(frameHeard.and(scheduled), () -> {
            slotBefore.set(slot.low(slotBefore.width()));
            coldStartBefore.set(round.isZero());
            Signal news = anyOf(
                    coldStartBefore.not(),
                    round.any(),
                    slot.low(slotBefore.width()).ne(slotBefore));
            when(news.andNot(running), () -> waited.set(0));
        });
    }

    private Signal within(int instant, int halfWidth) {
        return counter.phase
                .ge(base.phaseOf(instant - halfWidth))
                .and(counter.phase.le(base.phaseOf(instant + halfWidth)));
    }

    /** Against the plan itself: a frame starts only at the instant of a cell open to the node, or once a round cold. */
    private void proveItsLeave(Plan plan) {
        assume(nodeId.eq(anyConstant(nodeId.width())));
        assume(framePhase.low(base.microtickBits()).le(base.microticks() - 1));
        prove(counter.phase.low(base.microtickBits()).le(base.microticks() - 1));
        List<Signal> open = new ArrayList<>();
        for (Cell cell : plan.cells()) {
            Signal here = counter.cellName.eq(cell.identifier());
            Signal mine =
                    cell.sender().map(sender -> nodeId.eq(sender.address())).orElseGet(() -> constant(1, 1));
            open.add(allOf(here, mine, within(base.sendInstant(), opens())));
            plan.cluster().nodes().stream()
                    .filter(node -> cell.message().isPresent())
                    .filter(node -> node.shadowOf().equals(cell.sender().map(Node::name)))
                    .forEach(node ->
                            open.add(allOf(here, nodeId.eq(node.address()), within(base.shadowInstant(), opens()))));
        }
        prove(allOf(permits, running, anyOf(open).not()).not());

        cover(permits.and(running));

        int width = waited.width() + 1;
        Signal sinceColdStart = named("sinceColdStart", register(width, base.slots()));
        when(counter.slotEnds.and(sinceColdStart.lt(base.slots())), () -> sinceColdStart.set(sinceColdStart.add(1)));
        when(ownFrameStarts.andNot(running), () -> sinceColdStart.set(0));
        prove(sinceColdStart.le(base.slots()).and(waited.le(2L * base.silenceSlots())));
        prove(waited.zeroExtend(width).le(sinceColdStart.add(2L * base.silenceSlots() - base.slots())));
        prove(allOf(permits, running.not(), sinceColdStart.lt(base.slots())).not());
    }
}
