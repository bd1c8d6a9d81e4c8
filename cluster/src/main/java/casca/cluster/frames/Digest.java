package casca.cluster.frames;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** A hash of a list of facts. Boards in the field depend on its values, so it must never change. */
final class Digest {
    private final StringBuilder text = new StringBuilder();

    /** Each fact goes in with its length, so that no two lists give one text. */
    Digest add(Object... facts) {
        for (Object fact : facts) {
            // Java versions print some doubles differently. Adding 0.0 makes one number of both zeros.
            String word = fact instanceof Double number
                    ? Long.toHexString(Double.doubleToLongBits(number + 0.0))
                    : fact.toString();
            text.append(word.length()).append(':').append(word);
        }
        return this;
    }

    int value() {
        try {
            byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
            return ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(bytes))
                    .getInt();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    boolean sameAs(Digest other) {
        return text.compareTo(other.text) == 0;
    }

    int bits(int count) {
        return value() >>> (Integer.SIZE - count);
    }
}
