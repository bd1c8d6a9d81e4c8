package casca.gen.node;

import casca.gen.can.FrameBits;
import casca.gen.can.FrameImage;
import casca.gen.host.WordBus;
import casca.hdl.Memory;
import casca.hdl.Module;
import casca.hdl.Signal;

/**
 * What lies between one channel's BSP and the core: the frame to send and the frames received.
 *
 * <p>The core fills the next slot's frame while this slot's is on the wire. Received frames go round a ring.
 */
final class FrameBuffers extends Module {
    static final int RING_BITS = 3;
    static final int WORD_BITS = 2;
    static final int ADDRESS_BITS = RING_BITS + WORD_BITS;

    final Signal slotStarts = input(1);
    final Signal fetchPosition = input(FrameImage.POSITION_BITS);
    final Signal fetched = outputRegister(1);
    final FrameBits bits = sink(FrameBits::new);
    final Signal received = input(1);

    final WordBus core = sink(() -> new WordBus(ADDRESS_BITS));
    /** The ring's place that holds the latest good frame. */
    final Signal latest = outputRegister(RING_BITS);

    private final Memory outgoing = memory(32, 2 << WORD_BITS);
    private final Memory incoming = memory(32, 1 << ADDRESS_BITS);
    private final Signal answers = register(1);
    private final Signal onTheWire = register(1);
    private final Signal fetchedBit = register(5);

    FrameBuffers() {
        when(slotStarts, () -> onTheWire.set(onTheWire.not()));
        outgoing.write(concat(onTheWire.not(), core.address.low(WORD_BITS)), core.writeData, core.write);
        fetchedBit.set(bitOf(fetchPosition));
        fetched.set(outgoing.read(concat(onTheWire, wordOf(fetchPosition))).bit(fetchedBit));

        Signal filling = named("filling", latest.add(1));
        when(received, () -> latest.set(filling));
        incoming.write(
                concat(filling, wordOf(bits.position)),
                bits.level.repeat(32),
                bits.store,
                bitOf(bits.position).oneHot());
        answers.set(core.read);
        core.readData.set(incoming.read(core.address, core.read).gate(answers));
    }

    private static Signal wordOf(Signal position) {
        return position.bits(6, 5);
    }

    /** Header words start at their highest bit. Data words hold the first byte lowest, as the host's bytes lie. */
    private static Signal bitOf(Signal position) {
        Signal inData = position.msb();
        return concat(
                position.bits(4, 3).xor(inData.not().repeat(2)), position.low(3).not());
    }
}
