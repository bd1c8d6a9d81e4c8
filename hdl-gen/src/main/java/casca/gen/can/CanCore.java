package casca.gen.can;

import casca.cluster.timing.BitTiming;
import casca.hdl.Module;
import casca.hdl.Signal;
import casca.hdl.Verilog;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The BSP and BTL alone, with a whole frame on parallel ports. docs/can-core.md gives each port's timing. Identifiers
 * are right-aligned, and the first data byte on the wire is bits 7 to 0.
 */
public final class CanCore extends Module {
    public static final String NAME = "casca_can";

    private static final int BYTES = 8;
    private static final int EXTENSION_BITS = 18;

    public final Signal canRx = input(1);
    public final Signal canTx = output(1);

    /** While high, the frame is sent whenever the bus is free. The other {@code tx} inputs must hold meanwhile. */
    public final Signal txRequest = input(1);

    public final Signal txId = input(29);
    public final Signal txExtended = input(1);
    public final Signal txRemote = input(1);
    public final Signal txDlc = input(4);
    public final Signal txData = input(64);
    public final Signal txActive = output(1);
    public final Signal txSent = output(1);
    public final Signal txLost = output(1);
    public final Signal txFailed = output(1);

    public final Signal rxStart = output(1);
    /** One clock. The other {@code rx} outputs hold until the next {@code rxStart}. */
    public final Signal rxValid = output(1);

    public final Signal rxId = output(29);
    public final Signal rxExtended = output(1);
    public final Signal rxRemote = output(1);
    public final Signal rxDlc = output(4);
    public final Signal rxData = output(64);
    /** A {@link CanError}, for one clock. */
    public final Signal error = output(CanError.BITS);

    private final BitStreamProcessor bsp;
    private final Signal nextBit = plainRegister(1);
    private final Signal identifier = plainRegister(29);
    private final Signal remote = plainRegister(1);
    private final List<Signal> bytes = new ArrayList<>();

    public CanCore(BitTiming timing) {
        bsp = child(() -> new BitStreamProcessor(timing));
        bsp.canRx.set(canRx);
        canTx.set(bsp.canTx);
        error.set(bsp.error);
        unused(
                bsp.fate.accepted,
                bsp.fate.acknowledging,
                bsp.header.identifier,
                bsp.header.identified,
                bsp.header.sized);
        transmit();
        receive();
    }

    /** The text of {@code casca_can.v}. */
    public static String verilog(BitTiming timing) {
        return Verilog.of(NAME, () -> new CanCore(timing));
    }

    private void transmit() {
        bsp.send.set(txRequest.and(bsp.bitEnd));
        bsp.adopt.set(txRequest);
        txActive.set(bsp.fate.transmitting);
        txSent.set(bsp.fate.sent);
        txLost.set(bsp.fate.arbitrationLost);
        txFailed.set(bsp.fate.failed);

        Signal header = named(
                "header",
                concat(
                        txExtended.select(txId.bits(28, EXTENSION_BITS), txId.low(11)),
                        txExtended.or(txRemote),
                        txExtended,
                        txId.low(EXTENSION_BITS),
                        txRemote,
                        constant(2, 0),
                        txDlc,
                        constant(FrameImage.DATA - FrameImage.LENGTH_END - 1, 0)));
        Signal place = bsp.fetchPosition;
        Signal dataBit = txData.bit(concat(place.bits(5, 3), place.low(3).not()));
        nextBit.set(place.msb().select(dataBit, header.bit(place.low(6).not())));
        bsp.fetched.set(nextBit);
    }

    private void receive() {
        Signal place = bsp.bits.position;
        Signal isRemoteBit = place.eq(FrameImage.STANDARD_RTR).or(place.eq(FrameImage.EXTENDED_RTR));
        Signal inIdentifier = allOf(place.lt(FrameImage.R0 - 1), isRemoteBit.not(), place.ne(FrameImage.IDE));
        when(bsp.bits.store.and(isRemoteBit), () -> remote.set(bsp.bits.level));
        collect(identifier, inIdentifier);
        for (int i = 0; i < BYTES; i++) {
            bytes.add(plainRegister(8));
            collect(bytes.get(i), place.bits(6, 3).eq(FrameImage.DATA / 8 + i));
        }
        List<Signal> lastFirst = new ArrayList<>(bytes);
        Collections.reverse(lastFirst);

        rxStart.set(bsp.header.started);
        rxValid.set(bsp.fate.received);
        rxId.set(identifier);
        rxExtended.set(bsp.header.extended);
        rxRemote.set(remote);
        rxDlc.set(bsp.header.length);
        rxData.set(concat(lastFirst));
    }

    private void collect(Signal field, Signal selected) {
        when(
                bsp.header.started.or(bsp.bits.store.and(selected)),
                () -> field.set(bsp.header.started.select(0, field.shiftIn(bsp.bits.level))));
    }
}
