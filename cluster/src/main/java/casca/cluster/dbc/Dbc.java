package casca.cluster.dbc;

import casca.cluster.Signal.ByteOrder;
import casca.cluster.Signal.Multiplexing;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/**
 * What a DBC file says, with the file's own names. Signals' further facts are keyed by {@link #key}.
 *
 * @param comments of messages and signals
 * @param floats the signals that are IEEE numbers
 * @param multiplexing what {@code SG_MUL_VAL_} says, which overrides the marks on the signals
 * @param unended the lines of the comments that lack their semicolon
 * @param unused the statements for which a cluster file has no place, as they were written
 */
public record Dbc(
        List<String> nodes,
        List<Message> messages,
        Map<Long, List<String>> furtherSenders,
        Attributes attributes,
        Optional<BigDecimal> bitsPerSecond,
        Map<String, String> comments,
        Set<String> floats,
        Map<String, Multiplexing> multiplexing,
        Map<String, Map<BigInteger, String>> valueNames,
        List<Integer> unended,
        List<Unused> unused) {
    /** Stands for "no node". */
    public static final String NOBODY = "Vector__XXX";

    /** In an identifier as the file writes it, the mark of an extended frame. */
    public static final long EXTENDED = 1L << 31;

    /** A {@code BO_} statement and the {@code SG_} statements after it. */
    public record Message(long id, String name, long bytes, String sender, List<Signal> signals, String original) {}

    /**
     * An {@code SG_} statement.
     *
     * @param selects whether it is marked as a multiplexer
     * @param page the multiplexer's value for which it is there, if it is multiplexed
     */
    public record Signal(
            String name,
            boolean selects,
            OptionalLong page,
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
