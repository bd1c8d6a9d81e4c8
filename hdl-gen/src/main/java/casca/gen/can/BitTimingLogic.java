package casca.gen.can;

import casca.cluster.timing.BitTiming;
import casca.hdl.Module;
import casca.hdl.Signal;

/**
 * The BTL: filters the bus and keeps bit time.
 *
 * <p>{@code phase} counts from the bit's start at the pin, not behind the synchroniser, so the input's latency costs no
 * cable length. {@code sample} is high for the one clock in which {@code level} is the bit's value. {@code bitEnd}, at
 * least one clock later, is high in the clock before the next bit starts.
 */
final class BitTimingLogic extends Module {
    /** The phase in which an edge at the very start of a bit shows in {@code level}. */
    private static final int EDGE_PHASE = 3;

    /** {@code level} is centred on the pin's value this many clocks ago. */
    static final int FILTER_DELAY = 2;

    final Signal canRx = input(1);
    /** Between frames any falling edge starts a bit. */
    final Signal hardSync = input(1);
    /** The node's own SOF goes out on the next clock. */
    final Signal restart = input(1);

    final Signal sendingDominant = input(1);
    final Signal lastBit = input(1);
    final Signal level = output(1);
    final Signal sample = output(1);
    final Signal bitEnd = output(1);
    /** A port only in proofs, where the BSP's induction speaks of it. */
    final Signal phase;

    /** Bit 0 is the synchroniser's first stage; the others vote, which removes one-clock spikes. */
    private final Signal history = synchroniser(4, 0xF);

    private final Signal levelBefore = register(1, 1);
    private final Signal synchronised = register(1);

    BitTimingLogic(BitTiming timing) {
        int lastPhase = timing.clocksPerBit() - 1;
        int samplePhase = timing.samplePoint() + FILTER_DELAY;
        int jumpWidth = timing.clocksPerBit() - timing.samplePoint();
        phase = formal() ? outputRegister(bitsFor(lastPhase)) : register(bitsFor(lastPhase));

        history.set(history.shiftIn(canRx));
        level.set(anyOf(
                history.bits(3, 2).all(),
                history.bits(2, 1).all(),
                history.bit(3).and(history.bit(1))));
        levelBefore.set(level);

        Signal falling = named("falling", levelBefore.andNot(level));
        Signal hardEdge = named("hardEdge", falling.and(hardSync));
        Signal softEdge = named("softEdge", falling.and(lastBit).andNot(synchronised));
        Signal afterSample = named("afterSample", phase.gt(samplePhase));
        Signal early = named("early", afterSample.or(phase.lt(EDGE_PHASE)));
        Signal late = named("late", allOf(softEdge, early.not(), sendingDominant.not()));

        // An edge at the sample point puts the sample off, or a receiver that early would stay so.
        // It is not early there, and leaving that comparison out shortens the longest path of the whole node.
        sample.set(phase.eq(samplePhase).andNot(hardEdge.or(softEdge.andNot(sendingDominant))));
        bitEnd.set(phase.eq(lastPhase).or(softEdge.and(afterSample)));

        phase.set(phase.eq(lastPhase).select(0, phase.add(1)));
        when(restart, () -> phase.set(0))
                .elseWhen(hardEdge.or(softEdge.and(early)), () -> phase.set(EDGE_PHASE + 1))
                .elseWhen(late, () -> {
                    Signal withinJump = phase.le(Math.min(lastPhase, EDGE_PHASE + jumpWidth));
                    phase.set(withinJump.select(EDGE_PHASE + 1, phase.sub(jumpWidth - 1)));
                });

        when(sample.or(restart), () -> synchronised.set(0)).elseWhen(falling, () -> synchronised.set(1));
        prove(phase.le(lastPhase));
    }
}
