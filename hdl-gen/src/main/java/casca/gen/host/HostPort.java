package casca.gen.host;

import casca.gen.time.TdmaClock;
import casca.hdl.Module;
import casca.hdl.Signal;

/**
 * The Wishbone slave: the {@link HostRegister}s and the way into the {@link Mailboxes}. Every access is answered, a
 * register on the next clock. An address that holds nothing reads as zero.
 */
public final class HostPort extends Module {
    public static final int IRQ_BITS = 5;

    public final Signal wbCyc = input(1);
    public final Signal wbStb = input(1);
    public final Signal wbWe = input(1);
    public final Signal wbAdr = input(16);
    public final Signal wbDatW = input(32);
    public final Signal wbDatR = output(32);
    public final Signal wbAck = outputRegister(1);
    public final Signal irq = outputRegister(1);

    public final Signal mailboxRequest = output(1);
    public final Signal mailboxAddress;
    public final Signal mailboxServed = input(1);
    public final Signal mailboxReadData = input(32);
    public final Signal mailboxNotifies = input(1);

    public final Signal nodeId = input(5);
    public final Signal nodeState = input(3);
    public final Signal synced = input(1);
    public final Signal globalTime = input(TdmaClock.TIME_BITS);
    public final Signal macrotickStarts = input(1);
    public final Signal roundPulse = input(1);
    /** Pulses, in their places in {@link HostRegister#IRQ_PENDING}. */
    public final Signal firmwareIrqs = input(IRQ_BITS);

    private final Signal registerData = register(32);
    private final Signal pending = register(IRQ_BITS);
    private final Signal enabled = register(IRQ_BITS);
    private final Signal alarm = register(TdmaClock.TIME_BITS);
    private final Signal alarmSet = register(1);
    private final Signal alarmEveryRound = register(1);
    private final Signal request = wire(1);

    /** @param timeBits the bits of the time that this cluster uses */
    public HostPort(HostMap map, long timeBits) {
        mailboxAddress = output(bitsFor(map.granules() - 1) + 2);
        Signal offset = named("offset", wbAdr.sub(HostMap.MEMORY));
        Signal inMemory = named("inMemory", offset.lt((long) map.granules() * HostMap.GRANULE_BYTES));
        request.set(wbCyc.and(wbStb).andNot(wbAck));
        mailboxRequest.set(request.and(inMemory));
        mailboxAddress.set(offset.shiftRight(2).low(mailboxAddress.width()));
        wbAck.set(mailboxServed.or(request.andNot(inMemory)));
        wbDatR.set(registerData.or(mailboxReadData));
        unused(wbAdr, wbDatW);

        Signal status = anyOf(
                nodeState.zeroExtend(32),
                placed(synced, HostMap.STATUS_SYNCED, 32),
                nodeId.zeroExtend(32).shiftLeft(HostMap.STATUS_ADDRESS_SHIFT));
        registerData.set(anyOf(
                constant(32, map.identity()).gate(selects(HostRegister.IDENTITY)),
                status.gate(selects(HostRegister.STATUS)),
                globalTime.zeroExtend(32).gate(selects(HostRegister.TIME)),
                pending.zeroExtend(32).gate(selects(HostRegister.IRQ_PENDING)),
                enabled.zeroExtend(32).gate(selects(HostRegister.IRQ_ENABLE))));

        when(written(HostRegister.IRQ_ENABLE), () -> enabled.set(wbDatW.low(IRQ_BITS)));
        when(written(HostRegister.ALARM), () -> {
            alarm.set(wbDatW.low(alarm.width()).and(timeBits));
            alarmEveryRound.set(wbDatW.bit(Integer.numberOfTrailingZeros(HostMap.ALARM_EVERY_ROUND)));
            alarmSet.set(1);
        });
        Signal cleared = wbDatW.low(IRQ_BITS).gate(written(HostRegister.IRQ_PENDING));
        pending.set(anyOf(
                pending.andNot(cleared),
                placed(roundPulse, HostMap.IRQ_ROUND, IRQ_BITS),
                placed(alarmRings(), HostMap.IRQ_ALARM, IRQ_BITS),
                placed(mailboxNotifies, HostMap.IRQ_MESSAGE, IRQ_BITS),
                firmwareIrqs));
        irq.set(pending.and(enabled).any());
    }

    private Signal alarmRings() {
        Signal differs = named("differs", globalTime.xor(alarm));
        Signal rightRound =
                differs.bits(differs.width() - 1, HostMap.TIME_ROUND_SHIFT).isZero();
        Signal rightInRound = differs.low(HostMap.TIME_ROUND_SHIFT).isZero();
        return allOf(alarmSet, synced, macrotickStarts, rightInRound, rightRound.or(alarmEveryRound));
    }

    private Signal selects(HostRegister register) {
        return wbAdr.bits(15, 2).eq(register.offset() / Integer.BYTES);
    }

    private Signal written(HostRegister register) {
        return allOf(request, wbWe, selects(register));
    }

    private static Signal placed(Signal bit, int mask, int width) {
        return bit.zeroExtend(width).shiftLeft(Integer.numberOfTrailingZeros(mask));
    }
}
