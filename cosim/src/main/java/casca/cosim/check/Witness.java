package casca.cosim.check;

import casca.cluster.PlannedChain;
import casca.cluster.PlannedMessage;
import casca.cosim.Fault;
import casca.cosim.Report;

/** Is told what the checker measures, as it happens, so that a page can be drawn of the run. */
public interface Witness {
    Witness NONE = new Witness() {};

    /** How far apart the sound nodes started one slot. */
    default void spread(long time, long spread) {}

    default void latency(PlannedMessage message, long latency) {}

    default void latency(PlannedChain chain, long latency) {}

    default void fault(Fault fault, String label, long start, long end) {}

    default void violation(Report.Violation violation) {}
}
