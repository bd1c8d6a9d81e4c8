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

    /** The firmware is in normal operation. {@code synced} follows when the next slot starts. */
    public final Signal normal = input(1);

    public final Signal correct = input(1);
    /** Signed microticks; positive brings the next slot sooner. */
    public final Signal correction;

    public final Signal follow = input(1);
    public final Signal frameHeard = input(1);
    public final Signal frameCell = input(TimeBase.IDENTIFIER_BITS);
    public final Signal framePhase;
    public final Signal coldStart = input(1);
    public final Signal coldStartCell = input(TimeBase.IDENTIFIER_BITS);
    public final Signal ownFrameSent = input(1);

    /** High in the clock in which a frame sets the time. */
    public final Signal setByFrame = output(1);
    /** A frame has set the time since {@code follow}. */
    public final Signal followed = outputRegister(1);
    /** High with {@code coldStart}, unless a frame came first. */
    public final Signal setForColdStart = output(1);

    public final Signal synced = outputRegister(1);
    public final Signal slotPulse = outputRegister(1);
    public final Signal roundPulse = outputRegister(1);
    /** High in the first clock of a macrotick, a slot and a round, synced or not. */
    public final Signal macrotickStarts = outputRegister(1);

    public final Signal slotStarts = outputRegister(1);
    public final Signal roundStarts = outputRegister(1);
    /** High in the clock before a SOF is due. */
    public final Signal sendNow = outputRegister(1);

    public final Signal shadowNow = outputRegister(1);

    public final Signal globalTime = output(TIME_BITS);
    public final Signal cellName = output(TimeBase.IDENTIFIER_BITS);
    /** Clocks since the slot began, until no SOF of this time base can come any more. */
    public final Signal stamp;

    private final SlotCounter counter;
    private final Signal following = register(1);
    private final Signal coldStarting = register(1);
    private final Signal owed;
    private final Signal adjusting = register(1);

    public TdmaClock(TimeBase base, int rounds) {
        correction = input(base.correctionBits());
        framePhase = input(base.phaseBits());
        stamp = outputRegister(base.stampBits());
        owed = register(base.correctionBits());
        counter = child(() -> new SlotCounter(base, rounds));

        cellName.set(counter.cellName);
        Signal macrotick = counter.phase.bits(base.phaseBits() - 1, base.microtickBits());
        int slotShift = Layout.value("TIME_SLOT_SHIFT");
        globalTime.set(concat(
                cellName.low(TimeBase.ROUND_FIELD_BITS),
                cellName.bits(TimeBase.IDENTIFIER_BITS - 1, TimeBase.ROUND_FIELD_BITS)
                        .zeroExtend(Layout.value("TIME_ROUND_SHIFT") - slotShift),
                macrotick.zeroExtend(slotShift)));

        synced.set(normal.and(synced.or(counter.slotEnds)));
        slotPulse.set(normal.and(counter.slotEnds));
        roundPulse.set(normal.and(counter.roundEnds));
        macrotickStarts.set(counter.macrotickEnds);
        slotStarts.set(counter.slotEnds);
        roundStarts.set(counter.roundEnds);
        sendNow.set(counter.phase.eq(base.phaseOf(base.sendInstant() - 2)));
        shadowNow.set(counter.phase.eq(base.phaseOf(base.shadowInstant() - 2)));

        workOffCorrections(base);
        setTime();
        if (formal()) {
            proveThatTimeOnlyCounts(base, rounds, macrotick);
        }
    }

    private void workOffCorrections(TimeBase base) {
        Signal pastTheWindow = named("pastTheWindow", stamp.eq(base.lateStamp()));
        when(setByFrame, () -> stamp.set(base.lateStamp()))
                .elseWhen(counter.slotEnds, () -> stamp.set(0))
                .elseWhen(pastTheWindow.not(), () -> stamp.set(stamp.add(1)));

        // At most every other clock is adjusted, so a macrotick changes by less than a macrotick.
        adjusting.set(allOf(owed.any(), pastTheWindow, adjusting.not(), correct.not()));
        Signal adjusts = named("adjusts", allOf(adjusting, pastTheWindow, counter.adjustable, correct.not()));
        counter.hold.set(adjusts.and(owed.msb()));
        counter.skip.set(adjusts.andNot(owed.msb()));
        Signal towardsZero = concat(owed.msb().not().repeat(owed.width() - 1), constant(1, 1));
        when(correct.or(adjusts), () -> owed.set(owed.add(correct.select(correction, towardsZero))));
    }

    private void setTime() {
        Signal settable = named("settable", following.andNot(synced));
        setByFrame.set(settable.and(frameHeard));
        setForColdStart.set(settable.and(coldStart).andNot(frameHeard));
        // An acknowledged cold start makes this node the leader. After a collision its SOF may have been a loser's,
        // and that is the edge from which all others, and its own guardian, have taken the time.
        Signal leads = named("leads", allOf(settable, coldStarting, ownFrameSent));
        counter.loadPhase.set(setByFrame.or(leads));
        counter.newPhase.set(framePhase);
        counter.loadCell.set(setByFrame.or(setForColdStart));
        counter.newCell.set(frameHeard.select(frameCell, coldStartCell));

        when(setForColdStart, () -> coldStarting.set(1));
        when(normal.or(leads), () -> following.set(0));
        when(setByFrame, () -> {
            following.set(0);
            followed.set(1);
        });
        when(follow, () -> {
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
        assume(framePhase.low(base.microtickBits()).le(base.microticks() - 1));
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
        prove(allOf(past(synced), past(reset()).not(), counts, now.ne(past(following)))
                .not());

        Signal age = named("age", register(base.microtickBits() + 2));
        age.set(counter.macrotickEnds.or(counter.loadPhase).select(0, age.add(1)));
        Signal held = past(counter.hold).andNot(past(reset())).zeroExtend(age.width());
        prove(age.le(microtick.zeroExtend(age.width()).shiftLeft(1).add(held)));
        prove(age.lt(2L * base.microticks()));
        prove(past(counter.macrotickEnds.and(synced).andNot(reset()))
                .andNot(counts)
                .not());
        cover(synced.and(counter.hold));
        cover(synced.and(counter.skip));
    }
}
