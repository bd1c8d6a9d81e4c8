package casca.cosim;

import casca.cluster.PlannedMessage;
import casca.cosim.hosts.SignalCodec;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A value that a host puts together from signals: {@code sim.host("imu").compose("pose").set("pitch", 1.5,
 * "deg").send()}. Bits that are not set are 0. A name, a unit or a value that the signal does not have throws an {@link
 * IllegalArgumentException}.
 */
public final class Outgoing {
    private final SignalCodec codec;
    private final Predicate<byte[]> sender;
    private final byte[] data;
    private final Set<String> given = new LinkedHashSet<>();

    Outgoing(PlannedMessage message, Predicate<byte[]> sender) {
        this.sender = sender;
        codec = new SignalCodec(message);
        data = new byte[message.bytes()];
    }

    /** Sets a signal to a physical value, rounded to its scale. Where signals overlap, the last one set wins. */
    public Outgoing set(String signal, double value) {
        codec.write(data, signal, value);
        given.add(signal);
        return this;
    }

    /** As {@link #set(String, double)}, and checks that the cluster file gives the signal this unit. */
    public Outgoing set(String signal, double value, String unit) {
        codec.requireUnit(signal, unit);
        return set(signal, value);
    }

    /** Sets a signal to one of its named {@code values}. */
    public Outgoing set(String signal, String valueName) {
        codec.writeNamed(data, signal, valueName);
        given.add(signal);
        return this;
    }

    /**
     * As {@link Host#send}.
     *
     * @throws IllegalStateException if a signal was set that its multiplexer does not select
     */
    public boolean send() {
        given.forEach(signal -> codec.requirePresent(data, signal));
        return sender.test(data);
    }
}
