package casca.gen.node;

import java.util.Arrays;

/** The check values that {@link ProgramMemory} holds its contents to. */
final class Seal {
    /** Three such lanes cover a word, and one LUT folds three bits into the signature. */
    static final int BITS = 11;

    private static final long MASK = (1 << BITS) - 1;

    private Seal() {}

    static long[] parities(long[] words) {
        return Arrays.stream(words).map(word -> Long.bitCount(word) % 2).toArray();
    }

    /** Sets the word before {@code end} so that the signature of all from {@code first} to there is zero. */
    static void close(long[] words, int first, int end) {
        long signature = 0;
        for (int i = first; i < end - 1; i++) {
            signature = rotated(signature) ^ ((words[i] ^ (words[i] >> BITS) ^ (words[i] >> (2 * BITS))) & MASK);
        }
        words[end - 1] = rotated(signature);
    }

    private static long rotated(long signature) {
        return ((signature << 1) | (signature >> (BITS - 1))) & MASK;
    }
}
