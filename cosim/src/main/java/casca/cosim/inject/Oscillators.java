package casca.cosim.inject;

import casca.cluster.Cluster;
import casca.cluster.Drift;
import casca.cluster.Node;
import casca.cosim.engine.Engine;
import casca.cosim.engine.Femto;
import casca.cosim.scenario.NodeSetup;
import casca.cosim.scenario.Scenario;

/** Gives each node its own clock. */
final class Oscillators {
    /** A ramp is a staircase of this many steps, or of steps no longer than {@link #LONGEST_STEP}. */
    private static final int RAMP_STEPS = 200;

    private static final long LONGEST_STEP = Femto.MILLISECOND;

    private final Engine engine;
    private final Cluster cluster;
    private final Scenario scenario;

    Oscillators(Engine engine, Cluster cluster, Scenario scenario) {
        this.engine = engine;
        this.cluster = cluster;
        this.scenario = scenario;
    }

    void start(Node node) {
        NodeSetup setup = scenario.node(node.name());
        double drawn = (2 * scenario.random("drift of " + node.name()).nextDouble() - 1)
                * cluster.drift().ppm();
        double ppm = setup.drift().map(Drift::ppm).orElse(drawn);
        setDrift(node, ppm);
        setup.ramp().ifPresent(ramp -> follow(node, ppm, ramp));
    }

    private void follow(Node node, double from, NodeSetup.Ramp ramp) {
        long length = Femto.of(ramp.over());
        double done = Math.min(1, (double) engine.now() / length);
        setDrift(node, from + done * (ramp.to().ppm() - from));
        if (done < 1) {
            engine.at(engine.now() + Math.min(length / RAMP_STEPS, LONGEST_STEP), () -> follow(node, from, ramp));
        }
    }

    private void setDrift(Node node, double ppm) {
        long hertz = scenario.node(node.name()).clock().orElse(cluster.clock()).hertz();
        engine.rig().setPeriod(node.address(), Math.round(Femto.SECOND / (hertz * (1 + ppm * 1e-6))));
    }
}
