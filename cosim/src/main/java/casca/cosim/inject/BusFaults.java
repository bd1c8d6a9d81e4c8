package casca.cosim.inject;

import casca.cosim.Fault;
import casca.cosim.check.Checker;
import casca.cosim.check.Circumstances;
import casca.cosim.check.Grid;
import casca.cosim.engine.Engine;
import casca.cosim.engine.Femto;
import casca.cosim.engine.Force;
import casca.cosim.scenario.Scenario;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Glitches, noise, stuck wires and cut cables. */
final class BusFaults {
    private static final long GLITCH = 200 * Femto.NANOSECOND;
    private static final int BITS_BETWEEN_NOISE_PULSES = 300;

    private final Grid grid;
    private final Engine engine;
    private final Checker checker;
    private final Scenario scenario;
    private final Cable cable;

    BusFaults(Grid grid, Engine engine, Checker checker, Scenario scenario) {
        this.grid = grid;
        this.engine = engine;
        this.checker = checker;
        this.scenario = scenario;
        cable = new Cable(engine, grid.plan().cluster(), scenario.delayError());
    }

    void begin(Fault fault, long end) {
        for (int channel = 0; channel < grid.channels(); channel++) {
            if (fault.channel().isEmpty() || (fault.channel().get() == Fault.Channel.A) == (channel == 0)) {
                begin(fault, channel, end);
            }
        }
    }

    private void begin(Fault fault, int channel, long end) {
        long witnesses = fault.witnesses().isEmpty() ? Cable.EVERYONE : addresses(fault.witnesses());
        switch (fault.kind()) {
            case GLITCH -> {
                Cable.Defect pulse = new Cable.Defect(channel, witnesses, force(fault, Fault.Level.DOMINANT));
                apply(pulse, fault.duration().isPresent() ? end : engine.now() + GLITCH);
            }
            case NOISE -> {
                Cable.Defect pulse = new Cable.Defect(channel, witnesses, force(fault, Fault.Level.INVERTED));
                nextPulse(fault, pulse, end, scenario.random("noise at " + fault.start() + " on " + channel));
            }
            case STUCK_DOMINANT -> apply(new Cable.Defect(channel, witnesses, Force.DOMINANT), end);
            case STUCK_RECESSIVE -> apply(new Cable.Defect(channel, witnesses, Force.RECESSIVE), end);
            default -> apply(new Cable.Defect(channel, addresses(fault.nodes()), Force.NONE), end);
        }
    }

    private void nextPulse(Fault noise, Cable.Defect pulse, long end, SplittableRandom random) {
        double meanGap =
                Femto.SECOND / noise.rate().orElse((double) Femto.SECOND / grid.bit() / BITS_BETWEEN_NOISE_PULSES);
        long start =
                engine.now() + (long) Math.min(Femto.NEVER / 2.0, -meanGap * StrictMath.log(1 - random.nextDouble()));
        long width = 1 + random.nextLong(noise.size().map(Femto::of).orElse(grid.bit() * 3 / 2));
        if (start < end) {
            engine.at(start, () -> {
                apply(pulse, Math.min(start + width, end));
                nextPulse(noise, pulse, end, random);
            });
        }
    }

    private void apply(Cable.Defect defect, long end) {
        Circumstances circumstances = checker.circumstances();
        boolean cut = defect.force() == Force.NONE;
        for (int node = 0; node < grid.nodes().size(); node++) {
            if (cut || Cable.holds(defect.stations(), node)) {
                circumstances.disturb(node, defect.channel(), engine.now(), end);
            }
        }
        cable.add(defect);
        engine.at(end, () -> cable.remove(defect));
        // Whatever its name, a disturbance shorter than a slot is a glitch, and a longer one takes the channel away.
        // So does any cut during start-up: it can hide a whole cold-start frame, and leave two leaders.
        if (end - engine.now() >= grid.slot() || (cut && anyNodeIsStarting())) {
            int rounds = cut ? Circumstances.AFTER_SPLIT_ROUNDS : Circumstances.AFTER_STUCK_BUS_ROUNDS;
            circumstances.channelFault(defect.channel(), engine.now(), true, rounds);
            engine.at(end, () -> {
                circumstances.channelFault(defect.channel(), end, false, rounds);
                checker.expectRecoveryBy(end + rounds * grid.silence());
            });
        }
    }

    private boolean anyNodeIsStarting() {
        return IntStream.range(0, grid.nodes().size())
                .anyMatch(node ->
                        engine.hasPower(node) && !checker.circumstances().synced(node, engine.now(), engine.now()));
    }

    private static Force force(Fault fault, Fault.Level otherwise) {
        return Force.valueOf(fault.level().orElse(otherwise).name());
    }

    private long addresses(List<String> names) {
        return names.stream()
                .mapToLong(name -> 1L << grid.plan().cluster().node(name).address())
                .reduce(0, (a, b) -> a | b);
    }
}
