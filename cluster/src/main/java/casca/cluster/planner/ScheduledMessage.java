package casca.cluster.planner;

import casca.cluster.Node;
import casca.cluster.PlannedMessage;
import casca.cluster.Signal;
import casca.cluster.Time;
import casca.cluster.file.MessageSpec;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A message together with what the schedule gives it. */
record ScheduledMessage(
        int index,
        int number,
        MessageSpec spec,
        Optional<Time> period,
        OptionalInt windowPriority,
        Time latencyBound,
        Optional<Turn> turn)
        implements PlannedMessage {

    @Override
    public String name() {
        return spec.name();
    }

    @Override
    public List<Node> senders() {
        return spec.senders();
    }

    @Override
    public List<Node> receivers() {
        return spec.receivers();
    }

    @Override
    public int bytes() {
        return spec.bytes();
    }

    @Override
    public Optional<Time> requestedPeriod() {
        return period.map(scheduled -> spec.pace().interval());
    }

    @Override
    public Optional<Time> minGap() {
        return spec.pace().periodic()
                ? Optional.empty()
                : Optional.of(spec.pace().interval());
    }

    @Override
    public Optional<Time> deadline() {
        return spec.pace().deadline();
    }

    @Override
    public boolean queued() {
        return spec.delivery().queued();
    }

    @Override
    public boolean repeats() {
        return spec.delivery().repeats();
    }

    @Override
    public int retries() {
        return spec.delivery().retries();
    }

    @Override
    public Optional<Time> writeBy() {
        return turn.map(own -> Time.ofNanos(own.nextBegin(0)));
    }

    @Override
    public Optional<Time> ready() {
        return turn.map(own -> Time.ofNanos(own.nextBegin(0) + own.length()));
    }

    @Override
    public List<Signal> signals() {
        return Collections.unmodifiableList(spec.signals());
    }

    @Override
    public String comment() {
        return spec.comment();
    }

    /** Messages are often map keys, and a record would hash every signal. */
    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public String toString() {
        return name();
    }
}
