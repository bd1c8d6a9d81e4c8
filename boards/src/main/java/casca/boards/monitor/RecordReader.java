package casca.boards.monitor;

import casca.gen.node.Diagnostics;
import java.util.Optional;

/** Puts bytes together into records. A record that lost a byte is dropped, and the next marked byte starts afresh. */
final class RecordReader {
    private int bits;
    private int count;
    private long skippedBytes;

    Optional<Diagnostics> take(int value) {
        if ((value & Diagnostics.FIRST_BYTE_MARK) != 0) {
            skippedBytes += count;
            bits = 0;
            count = 0;
        } else if (count == 0) {
            skippedBytes++;
            return Optional.empty();
        }
        bits |= (value & ~Diagnostics.FIRST_BYTE_MARK) << (Diagnostics.BITS_PER_BYTE * count);
        count = (count + 1) % Diagnostics.RECORD_BYTES;
        return count == 0 ? Optional.of(new Diagnostics(bits)) : Optional.empty();
    }

    long skippedBytes() {
        return skippedBytes;
    }
}
