package casca.cosim.inject;

import casca.cluster.Cluster;
import casca.cluster.Node;
import casca.cluster.Time;
import casca.cosim.engine.Engine;
import casca.cosim.engine.Femto;
import casca.cosim.engine.Force;
import java.util.ArrayList;
import java.util.List;

/** The line delays, and the sum of everything that is wrong with the wires. Sets of nodes have one bit an address. */
final class Cable {
    static final long EVERYONE = -1;

    private final Engine engine;
    private final List<Defect> defects = new ArrayList<>();

    /**
     * One thing wrong with one channel.
     *
     * @param stations those that see {@code force}; with {@link Force#NONE}, the nodes on one side of a cut
     */
    record Defect(int channel, long stations, Force force) {}

    Cable(Engine engine, Cluster cluster, Time delayError) {
        this.engine = engine;
        for (Node from : cluster.nodes()) {
            for (int station = 0; station <= engine.probe(); station++) {
                Time delay = cluster.delay(from, cluster.nodes().get(placeOf(station)));
                engine.rig().setDelay(from.address(), station, Femto.of(delay.plus(delayError)));
            }
        }
    }

    void add(Defect defect) {
        defects.add(defect);
        apply(defect.channel());
    }

    void remove(Defect defect) {
        defects.remove(defect);
        apply(defect.channel());
    }

    private void apply(int channel) {
        for (int station = 0; station <= engine.probe(); station++) {
            long audible = EVERYONE;
            Force force = Force.NONE;
            for (Defect defect : defects) {
                if (defect.channel() == channel && defect.force() == Force.NONE) {
                    audible &= holds(defect.stations(), placeOf(station)) ? defect.stations() : ~defect.stations();
                } else if (defect.channel() == channel && holds(defect.stations(), station)) {
                    force = stronger(force, defect.force());
                }
            }
            engine.rig().disturb(station, channel, audible, force);
        }
    }

    /** The probe is beside the first node. */
    private int placeOf(int station) {
        return station == engine.probe() ? 0 : station;
    }

    static boolean holds(long stations, int station) {
        return (stations >> station & 1) != 0;
    }

    /** Dominant wins over recessive, and both over a mere inversion. */
    private static Force stronger(Force present, Force added) {
        return present == Force.NONE || added.compareTo(present) < 0 ? added : present;
    }
}
