package casca.cosim.scenario;

import casca.cluster.Drift;
import casca.cluster.Frequency;
import casca.cluster.Time;
import java.util.Optional;

/**
 * One node's oscillator and power. A drift or power-on time that is left open is drawn from the scenario's seed.
 *
 * @param clock another frequency than the cluster file's
 */
public record NodeSetup(Optional<Drift> drift, Optional<Ramp> ramp, Optional<Time> powerOn, Optional<Frequency> clock) {
    public static final NodeSetup OPEN =
            new NodeSetup(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    /** The drift moves evenly to {@code to}, from the start of the run until {@code over} has passed. */
    public record Ramp(Drift to, Time over) {}

    public NodeSetup withDrift(Drift value) {
        return new NodeSetup(Optional.of(value), ramp, powerOn, clock);
    }

    public NodeSetup withRamp(Ramp value) {
        return new NodeSetup(drift, Optional.of(value), powerOn, clock);
    }

    public NodeSetup withPowerOn(Time value) {
        return new NodeSetup(drift, ramp, Optional.of(value), clock);
    }

    public NodeSetup withClock(Frequency value) {
        return new NodeSetup(drift, ramp, powerOn, Optional.of(value));
    }
}
