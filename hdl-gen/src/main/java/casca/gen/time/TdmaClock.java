package casca.gen.time;

import casca.firmware.Layout;
import casca.hdl.Module;
import casca.hdl.Signal;

/**
 * The node's global time.
 *
 * <p>A correction is worked off a microtick at a time, and never near the SOF, where it would move the frame against its
 * slot. So while {@code synced}, time never steps back, and no macrotick is skipped or repeated. Only a node that is not
 * synced can be set: by the next valid frame after {@code follow}, or to the slot before its cold start.
 */
public final class TdmaClock extends Module {
    public static final int TIME_BITS = Layout.value("TIME_ROUND_SHIFT") + TimeBase.ROUND_FIELD_BITS;

    /** {@code synced} follows {@code normal} when the next slot starts. */
    public final Orders orders = sink(Orders::new);

    public final FrameTime frame;
    /** A SOF leaves the pin this many clocks early, so that it is on the bus on time. */
    public final Signal lead;

    public final ClockTime time = source(ClockTime::new);
    public final SlotTicks ticks;
    /** A frame has set the time since {@code follow}. */
    public final Signal followed = outputRegister(1);

    private final Signal synced = time.synced;
    private final Signal cellName;
    private final Signal stamp;
    private final SlotCounter counter;
    private final Signal following = register(1);
    private final Signal coldStarting = register(1);
    private final Signal owed;
    private final Signal adjusting = register(1);

    public TdmaClock(TimeBase base, int rounds) {
        frame = sink(() -> new FrameTime(base));
        lead = input(base.loopBits());
        ticks = source(() -> new SlotTicks(base));
        cellName = ticks.cellName;
        stamp = ticks.stamp;
        owed = register(base.correctionBits());
        counter = child(() -> new SlotCounter(base, rounds));

        cellName.set(counter.cellName);
        Signal macrotick = counter.phase.bits(base.phaseBits() - 1, base.microtickBits());
        int slotShift = Layout.value("TIME_SLOT_SHIFT");
        time.now.set(concat(
                cellName.low(TimeBase.ROUND_FIELD_BITS),
                cellName.bits(TimeBase.IDENTIFIER_BITS - 1, TimeBase.ROUND_FIELD_BITS)
                        .zeroExtend(Layout.value("TIME_ROUND_SHIFT") - slotShift),
                macrotick.zeroExtend(slotShift)));

        synced.set(orders.normal.and(synced.or(counter.slotEnds)));
        time.slotPulse.set(orders.normal.and(counter.slotEnds));
        time.roundPulse.set(orders.normal.and(counter.roundEnds));
        time.macrotickStarts.set(counter.macrotickEnds);
        ticks.slotStarts.set(counter.slotEnds);
        time.roundStarts.set(counter.roundEnds);
        time.slotStarts.set(ticks.slotStarts);
        ticks.sendNow.set(sendsNext(base));
        ticks.shadowNow.set(counter.phase.eq(base.phaseOf(base.shadowInstant() - 2)));

        workOffCorrections(base);
        setTime();
        if (formal()) {
            proveThatTimeOnlyCounts(base, rounds, macrotick);
        }
    }

    private Signal sendsNext(TimeBase base) {
        int instant = base.sendInstant() - 2;
        if (!base.timing().physics().measuresDelay()) {
            unused(lead);
            return counter.phase.eq(base.phaseOf(instant));
        }
        // No correction is worked off this early in a slot, so the stamp counts as the phase does.
        Signal sendStamp = named("sendStamp", register(stamp.width(), instant));
        sendStamp.set(constant(stamp.width(), instant).sub(lead.zeroExtend(stamp.width())));
        return stamp.eq(sendStamp);
    }

    private void workOffCorrections(TimeBase base) {
        // Signed microticks; positive brings the next slot sooner.
        Signal correction =
                orders.data.shiftRight(Layout.value("FRACTION_BITS")).low(base.correctionBits());
        Signal pastTheWindow = named("pastTheWindow", stamp.eq(base.lateStamp()));
        when(ticks.setByFrame, () -> stamp.set(base.lateStamp()))
                .elseWhen(counter.slotEnds, () -> stamp.set(0))
                .elseWhen(pastTheWindow.not(), () -> stamp.set(stamp.add(1)));

        // At most every other clock is adjusted, so a macrotick changes by less than a macrotick.
        adjusting.set(allOf(owed.any(), pastTheWindow, adjusting.not(), orders.correct.not()));
        Signal adjusts = named("adjusts", allOf(adjusting, pastTheWindow, counter.adjustable, orders.correct.not()));
        counter.hold.set(adjusts.and(owed.msb()));
        counter.skip.set(adjusts.andNot(owed.msb()));
        Signal towardsZero = concat(owed.msb().not().repeat(owed.width() - 1), constant(1, 1));
        when(orders.correct.or(adjusts), () -> owed.set(owed.add(orders.correct.select(correction, towardsZero))));
    }

    private void setTime() {
        Signal coldStartCell = concat(
                orders.data.shiftRight(Layout.value("TIME_SLOT_SHIFT")).low(TimeBase.SLOT_FIELD_BITS),
                orders.data.shiftRight(Layout.value("TIME_ROUND_SHIFT")).low(TimeBase.ROUND_FIELD_BITS));
        Signal settable = named("settable", following.andNot(synced));
        ticks.setByFrame.set(settable.and(frame.heard));
        ticks.setForColdStart.set(settable.and(orders.coldStart).andNot(frame.heard));
        // An acknowledged cold start makes this node the leader. After a collision its SOF may have been a loser's,
        // and that is the edge from which all others, and its own guardian, have taken the time.
        Signal leads = named("leads", allOf(settable, coldStarting, frame.ownSent));
        counter.loadPhase.set(ticks.setByFrame.or(leads));
        counter.newPhase.set(frame.phase);
        counter.loadCell.set(ticks.setByFrame.or(ticks.setForColdStart));
        counter.newCell.set(frame.heard.select(frame.cellName, coldStartCell));

        when(ticks.setForColdStart, () -> coldStarting.set(1));
        when(orders.normal.or(leads), () -> following.set(0));
        when(ticks.setByFrame, () -> {
            following.set(0);
            followed.set(1);
        });
        when(orders.follow, () -> {
            following.set(1);
            followed.set(0);
            coldStarting.set(0);
            owed.set(0);
            adjusting.set(0);
        });
    }

    /** Whatever corrections are written, a synced clock's time stays or counts one on, and soon does the latter. */
    private void proveThatTimeOnlyCounts(TimeBase base, int rounds, Signal macrotick) {
        Signal microtick = counter.phase.low(base.microtickBits());
        Signal round = cellName.low(TimeBase.ROUND_FIELD_BITS);
        Signal slot = cellName.shiftRight(TimeBase.ROUND_FIELD_BITS);
        // A frame timer's microtick is always one that exists.
        assume(frame.phase.low(base.microtickBits()).le(base.microticks() - 1));
        prove(microtick.le(base.microticks() - 1));

        Signal lastSlot = slot.ge(base.slots() - 1);
        Signal endOfSlot =
                lastSlot.select(macrotick.eq(base.lastSlotMacroticks() - 1), macrotick.eq(base.slotMacroticks() - 1));
        Signal nextRound = round.ge(rounds - 1).select(0, round.add(1)).zeroExtend(cellName.width());
        Signal nextCell = lastSlot.select(nextRound, cellName.add(1 << TimeBase.ROUND_FIELD_BITS));
        Signal now = concat(cellName, macrotick);
        Signal following =
                endOfSlot.select(concat(nextCell, constant(macrotick.width(), 0)), concat(cellName, macrotick.add(1)));
        Signal counts = now.ne(past(now));
        prove(allOf(past(synced), past(reset()).not(), counts).implies(now.eq(past(following))));

        Signal age = named("age", register(base.microtickBits() + 2));
        age.set(counter.macrotickEnds.or(counter.loadPhase).select(0, age.add(1)));
        Signal held = past(counter.hold).andNot(past(reset())).zeroExtend(age.width());
        prove(age.le(microtick.zeroExtend(age.width()).shiftLeft(1).add(held)));
        prove(age.lt(2L * base.microticks()));
        prove(past(counter.macrotickEnds.and(synced).andNot(reset())).implies(counts));
        cover(synced.and(counter.hold));
        cover(synced.and(counter.skip));
    }
}
