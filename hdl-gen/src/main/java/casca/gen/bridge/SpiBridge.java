package casca.gen.bridge;

import casca.hdl.Signal;

/**
 * An SPI slave in mode 0, at up to an eighth of the clock. An access is eight bytes under one select, high bit first:
 *
 * <pre>
 * command (2 write, 3 read) | offset, 2 bytes | any byte | word, 4 bytes
 * </pre>
 *
 * <p>The node answers a read during the spare byte, and a write during the next command. Another command, or a write
 * that is cut short, does nothing.
 */
public final class SpiBridge extends WishboneMaster {
    static final int WRITE = 2;
    static final int READ = 3;

    private static final int COMMAND_END = 8;
    private static final int OFFSET_END = 24;
    private static final int WORD_START = 32;
    private static final int WORD_END = 64;

    public final Signal spiCsN = input(1);
    public final Signal spiSck = input(1);
    public final Signal spiMosi = input(1);
    /** Changes just after the rising edge that sampled it, which leaves the host the most time. */
    public final Signal spiMiso = output(1);

    private final Signal csN = register(2, 0b11);
    private final Signal sck = register(3);
    private final Signal mosi = plainRegister(2);
    private final Signal bits = register(bitsFor(WORD_END));
    private final Signal command = plainRegister(8);
    private final Signal offset = plainRegister(16);
    private final Signal word = register(32);
    private final Signal requesting = register(1);
    private final Signal writing = register(1);

    public SpiBridge() {
        csN.set(csN.shiftIn(spiCsN));
        sck.set(sck.shiftIn(spiSck));
        mosi.set(mosi.shiftIn(spiMosi));
        spiMiso.set(word.msb());
        wbStb.set(requesting);
        wbWe.set(writing);
        wbAdr.set(offset);
        wbDatW.set(word);

        when(wbAck, () -> {
            requesting.set(0);
            word.set(wbDatR);
        });
        Signal rises = named("rises", sck.bit(1).andNot(sck.bit(2)));
        when(csN.msb(), () -> bits.set(0)).elseWhen(rises.and(bits.lt(WORD_END)), this::takeBit);
    }

    private void takeBit() {
        bits.set(bits.add(1));
        when(bits.lt(COMMAND_END), () -> command.set(command.shiftIn(mosi.msb())))
                .elseWhen(bits.lt(OFFSET_END), () -> offset.set(offset.shiftIn(mosi.msb())))
                .elseWhen(bits.ge(WORD_START), () -> word.set(word.shiftIn(mosi.msb())));
        Signal reads = bits.eq(OFFSET_END - 1).and(command.eq(READ));
        Signal writes = bits.eq(WORD_END - 1).and(command.eq(WRITE));
        when(reads.or(writes), () -> {
            requesting.set(1);
            writing.set(writes);
        });
    }
}
