package casca.examples.duplex;

import casca.cosim.Received;
import java.nio.ByteBuffer;

/** The shape of the input and of the reports: an enum constant in one byte, then a 16-bit value. */
record Tagged<E extends Enum<E>>(E tag, short value) {
    static <E extends Enum<E>> Tagged<E> of(Received received, Class<E> tags) {
        ByteBuffer bytes = ByteBuffer.wrap(received.data());
        return new Tagged<>(tags.getEnumConstants()[bytes.get()], bytes.getShort());
    }

    @SuppressWarnings("EnumOrdinal") // the ordinal is the wire format
    byte[] bytes() {
        return ByteBuffer.allocate(3).put((byte) tag.ordinal()).putShort(value).array();
    }
}
