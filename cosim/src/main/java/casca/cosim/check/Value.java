package casca.cosim.check;

import casca.cosim.engine.Femto;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.SplittableRandom;

/** One value of a message, and what became of it. Its first byte tells it from the values around it. */
public final class Value {
    /** The low bits of the first byte count the values; the two above them tell the replicas' wrong versions apart. */
    static final int DISTINCT = 64;

    final long number;
    final BitSet rightWriters = new BitSet();
    final BitSet wrongWriters = new BitSet();
    final BitSet deliveredTo = new BitSet();
    final BitSet missedBy = new BitSet();
    /** The receivers for which it has been counted as judged or not. */
    final BitSet countedFor = new BitSet();

    long written = Femto.NEVER;
    /** Whether a host wrote it that does not keep in step with the message's other writers. */
    boolean ofStranger;
    /** The station that wrote it, if that is none of the message's senders. */
    OptionalInt impostor = OptionalInt.empty();

    private final byte[] data;

    Value(long number, int bytes, SplittableRandom random) {
        this.number = number;
        data = new byte[bytes];
        random.nextBytes(data);
        data[0] = (byte) ((data[0] & -DISTINCT) | (int) (number % DISTINCT));
    }

    public byte[] data() {
        return data.clone();
    }

    /** What the host of this replica computes when it is faulty. */
    public byte[] wrongData(int replica) {
        byte[] wrong = data();
        // The last byte alone differs, which a comparison that skips a word or a part would miss.
        wrong[wrong.length - 1] ^= (byte) ((replica + 1) * DISTINCT);
        return wrong;
    }
}
