package casca.gen.node;

import casca.firmware.Layout;
import casca.gen.can.FrameBits;
import casca.gen.can.FrameFetch;
import casca.gen.can.FrameImage;
import casca.gen.host.WordBus;
import casca.gen.time.SlotTicks;
import casca.gen.time.TimeBase;
import casca.hdl.Memory;
import casca.hdl.Module;
import casca.hdl.Signal;

/**
 * What lies between one channel's BSP and the core: the frame to send and the frames received.
 *
 * <p>The core fills the next slot's frame while this slot's is on the wire. Received frames go round a ring.
 */
final class FrameBuffers extends Module {
    static final int RING_BITS = Layout.value("RING_BITS");
    private static final int BIT_IN_WORD_BITS = 5;

    /** As a slot starts, the frame that the core has filled becomes the one to send. */
    final SlotTicks clock;

    /** A bit comes two clocks later. */
    final FrameFetch fetch;

    final FrameBits bits;
    /** A pulse: the frame that was stored last is good, and is to be kept. */
    final Signal received = input(1);

    final WordBus core;
    /** The ring's place that holds the latest good frame. */
    final Signal latest = outputRegister(RING_BITS);

    /** Two frames to send: the one on the wire, and the one that the core is filling. */
    private final Memory outgoing;

    /** The ring of received frames. */
    private final Memory incoming;

    private final Signal answers = register(1);
    private final Signal onTheWire = register(1);
    private final Signal fetched = register(1);
    private final Signal fetchedBit = register(BIT_IN_WORD_BITS);

    FrameBuffers(TimeBase base) {
        boolean fd = base.isFd();
        clock = sink(() -> new SlotTicks(base));
        fetch = sink(() -> new FrameFetch(FrameImage.positionBits(fd)));
        bits = sink(() -> new FrameBits(FrameImage.positionBits(fd)));
        core = sink(() -> new WordBus(addressBits(fd)));
        outgoing = memory(32, 2 << wordBits(fd));
        incoming = memory(32, 1 << addressBits(fd));

        when(clock.slotStarts, () -> onTheWire.set(onTheWire.not()));
        outgoing.write(concat(onTheWire.not(), core.address.low(wordBits(fd))), core.writeData, core.write);
        fetchedBit.set(bitOf(fetch.position));
        fetched.set(outgoing.read(concat(onTheWire, wordOf(fetch.position))).bit(fetchedBit));
        fetch.level.set(fetched);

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

    /** The width of a word's number in a frame. */
    static int wordBits(boolean fd) {
        return FrameImage.positionBits(fd) - BIT_IN_WORD_BITS;
    }

    static int addressBits(boolean fd) {
        return RING_BITS + wordBits(fd);
    }

    private static Signal wordOf(Signal position) {
        return position.bits(position.width() - 1, BIT_IN_WORD_BITS);
    }

    /** Header words start at their highest bit. Data words hold the first byte lowest, as the host's bytes lie. */
    private static Signal bitOf(Signal position) {
        Signal inData = position.msb();
        return concat(
                position.bits(4, 3).xor(inData.not().repeat(2)), position.low(3).not());
    }
}
