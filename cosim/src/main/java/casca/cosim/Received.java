package casca.cosim;

import casca.cluster.PlannedMessage;
import casca.cosim.hosts.Driver;
import casca.cosim.hosts.SignalCodec;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What a host finds in a mailbox: {@code sim.host("controller").receive("pose").value("pitch", "deg")}. Asking for the
 * bytes or a signal of a message that has never arrived throws a {@link SimulationException}.
 */
public final class Received {
    private final Driver.Mail mail;
    private final PlannedMessage message;
    private final String node;
    private final Consumer<String> warnings;
    private boolean freshnessKnown;

    /** As in {@code casca.h}. */
    public enum Freshness {
        /** Nothing has ever arrived. */
        NEVER,
        OLD,
        /** It arrived since the last call. */
        FRESH
    }

    Received(Driver.Mail mail, PlannedMessage message, String node, Consumer<String> warnings) {
        this.message = message;
        this.node = node;
        this.warnings = warnings;
        this.mail = mail;
    }

    public Freshness freshness() {
        freshnessKnown = true;
        return mail.freshness();
    }

    public boolean isFresh() {
        return freshness() == Freshness.FRESH;
    }

    public byte[] bytes() {
        if (mail.freshness() == Freshness.NEVER) {
            throw new SimulationException(neverReceived() + "; run for longer, or check that it was sent");
        }
        return mail.data().clone();
    }

    /**
     * A signal's physical value, with its scale and offset applied.
     *
     * @throws IllegalStateException if its multiplexer does not select it
     */
    public double value(String signal) {
        return new SignalCodec(message).read(bytes(), signal);
    }

    /** As {@link #value(String)}, and checks that the cluster file gives the signal this unit. */
    public double value(String signal, String unit) {
        new SignalCodec(message).requireUnit(signal, unit);
        return value(signal);
    }

    /** The name that the signal's {@code values} give its value; empty if they give none. */
    public Optional<String> valueName(String signal) {
        return new SignalCodec(message).readNamed(bytes(), signal);
    }

    /** As {@link #bytes}, but all zero while nothing has arrived. That is warned of, unless the freshness was asked first. */
    public byte[] data() {
        if (mail.freshness() == Freshness.NEVER && !freshnessKnown) {
            warnings.accept(neverReceived() + ", so data() gave zeros; bytes() would have thrown");
        }
        return mail.data().clone();
    }

    /** Whether the replicas had no majority in their latest vote; the data is then the last agreed value. */
    public boolean disputed() {
        return mail.disputed();
    }

    public GlobalTime arrival() {
        return mail.arrival();
    }

    @Override
    public String toString() {
        return mail.freshness() + " " + HexFormat.of().formatHex(mail.data()) + (disputed() ? " disputed" : "");
    }

    private String neverReceived() {
        return node + " has never received " + message.name();
    }
}
