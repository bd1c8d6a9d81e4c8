package casca.trace.check;

import casca.cluster.BitRate;
import casca.cluster.Plan;
import casca.cluster.Time;
import casca.trace.log.Stamps;
import casca.trace.rules.RuleSet;
import java.util.Optional;

/**
 * What a log is judged by.
 *
 * @param bus the one bus to read; all when empty
 * @param bitrate for the bus load, where no plan gives it
 * @param stampJitter the logger's jitter; fitted when empty
 * @param stamps what the stamps mean; told from the log when empty
 */
public record CheckOptions(
        RuleSet rules,
        Optional<Plan> plan,
        Optional<String> bus,
        Optional<BitRate> bitrate,
        Optional<Time> stampJitter,
        Optional<Stamps> stamps) {
    public CheckOptions(
            RuleSet rules,
            Optional<Plan> plan,
            Optional<String> bus,
            Optional<BitRate> bitrate,
            Optional<Time> stampJitter) {
        this(rules, plan, bus, bitrate, stampJitter, Optional.empty());
    }

    public static CheckOptions of(RuleSet rules, Optional<Plan> plan) {
        return new CheckOptions(rules, plan, Optional.empty(), Optional.empty(), Optional.empty());
    }

    boolean judges() {
        return plan.isPresent() || !rules.rules().isEmpty();
    }

    Optional<BitRate> knownBitrate() {
        return bitrate.or(() -> plan.map(known -> known.cluster().bitrate()));
    }
}
