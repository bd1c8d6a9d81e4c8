package casca.cluster.dbc;

import casca.cluster.Signal.ByteOrder;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a DBC file says, with the file's own names. Signals' further facts are keyed by {@link #key}.
 *
 * @param comments of messages and signals
 * @param floats the signals that are IEEE numbers
 * @param unused the statements for which a cluster file has no place, as they were written
 */
public record Dbc(
        List<String> nodes,
        List<Message> messages,
        Map<Long, List<String>> furtherSenders,
        Map<Long, BigDecimal> cycleMillis,
        BigDecimal defaultCycleMillis,
        Optional<BigDecimal> bitsPerSecond,
        Map<String, String> comments,
        Set<String> floats,
        List<Unused> unused) {

    /** Stands for "no node". */
    public static final String NOBODY = "Vector__XXX";

    /** In an identifier as the file writes it, the mark of an extended frame. */
    public static final long EXTENDED = 1L << 31;

    /** A {@code BO_} statement and the {@code SG_} statements after it. */
    public record Message(long id, String name, long bytes, String sender, List<Signal> signals, String original) {}

    /** An {@code SG_} statement. A multiplexed signal is there only for one value of another. */
    public record Signal(
            String name,
            boolean multiplexed,
            Layout layout,
            String range,
            String unit,
            List<String> receivers,
            String original) {}

    /** Where a signal's bits are and what they mean. */
    public record Layout(int start, int bits, ByteOrder byteOrder, boolean signed, double scale, double offset) {}

    /** A statement that was read but not interpreted. */
    public record Unused(String keyword, String original) {}

    /** The key of a message's signal, or with an empty name, of the message itself. */
    public static String key(long id, String signal) {
        return id + " " + signal;
    }
}
