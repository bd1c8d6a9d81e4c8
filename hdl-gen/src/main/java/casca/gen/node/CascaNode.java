package casca.gen.node;

import casca.cluster.Plan;
import casca.firmware.Layout;
import casca.gen.core.Core;
import casca.gen.host.HostMap;
import casca.gen.host.HostPort;
import casca.gen.host.Mailboxes;
import casca.gen.time.TimeBase;
import casca.hdl.Module;
import casca.hdl.Signal;

/** The top module: the soft core between the host's side and the bus's. docs/host-interface.md describes its ports. */
public final class CascaNode extends Module {
    public static final String NAME = "casca_node";

    public final Signal nodeId = input(5);
    public final Signal canRx;
    public final Signal canTx;
    public final Signal wbCyc = input(1);
    public final Signal wbStb = input(1);
    public final Signal wbWe = input(1);
    public final Signal wbAdr = input(16);
    public final Signal wbDatW = input(32);
    public final Signal wbDatR = output(32);
    public final Signal wbAck = output(1);
    public final Signal irq = output(1);
    public final Signal synced = output(1);
    public final Signal slotPulse = output(1);
    public final Signal roundPulse = output(1);
    public final Signal uartTx = output(1);

    private final Watchdog watchdog = child(Watchdog::new);
    private final Core core;
    private final ProgramMemory firmware;
    private final CoreRegisters registers;
    private final BusSide busSide;
    private final Mailboxes mailboxes;
    private final HostPort host;
    private final Uart uart;
    private final Signal firmwareAnswers = register(1);

    public CascaNode(Plan plan) {
        int channels = plan.cluster().channels();
        MemoryImage image = MemoryImage.of(plan);
        HostMap map = HostMap.of(plan);
        int codeBytes = Layout.value("MAP_RESET") + image.firmware().words().length * Integer.BYTES;
        canRx = input(channels);
        canTx = output(channels);
        core = resetWhen(
                watchdog.restart,
                () -> new Core(
                        Layout.value("MAP_ADDRESS_BITS"),
                        bitsFor(codeBytes - 1),
                        Layout.value("MAP_RESET"),
                        Layout.value("MAP_TRAP")));
        firmware = child(() -> new ProgramMemory(image));
        registers = child(() -> new CoreRegisters(channels));
        busSide = child(() -> new BusSide(plan));
        mailboxes = child(() -> new Mailboxes(plan, map));
        host = child(() -> new HostPort(map, timeBits(plan)));
        uart = child(() -> new Uart(plan.timing().physics().clockHertz()));

        connectCore();
        connectBus();
        connectHost();
        watchdog.fault.set(core.fault);
        watchdog.slotStarts.set(busSide.slotStarts);
        watchdog.alive.set(registers.alive);
        uart.write.set(registers.uart);
        uart.data.set(core.writeData.low(uart.data.width()));
        uartTx.set(uart.tx);
    }

    private static long timeBits(Plan plan) {
        return ((1L << bitsFor(plan.rounds() - 1)) - 1) << HostMap.TIME_ROUND_SHIFT
                | ((1L << bitsFor(plan.slots() - 1)) - 1) << HostMap.TIME_SLOT_SHIFT
                | ((1L << TimeBase.of(plan).macrotickBits()) - 1);
    }

    private void connectCore() {
        Signal word = named("word", core.address.bits(core.address.width() - 1, 2));
        Signal inPeripherals = core.address.msb();
        Signal aboveMemory = core.address.bit(Layout.bit("MAP_MAILBOXES"));
        Signal inRegisters = core.address.bit(Layout.bit("MAP_REGISTERS"));
        Signal toFirmware = named("toFirmware", inPeripherals.or(aboveMemory).not());
        Signal toMailboxes = named("toMailboxes", aboveMemory.andNot(inPeripherals));
        Signal toRegisters = named("toRegisters", inPeripherals.and(inRegisters));
        Signal toFrames = named("toFrames", inPeripherals.andNot(inRegisters));
        unused(core.address, word, core.sleeping, core.pc);

        firmware.address.set(word.low(firmware.address.width()));
        firmware.read.set(core.read);
        firmware.write.set(core.write.and(toFirmware));
        firmware.writeData.set(core.writeData);
        firmware.writeMask.set(core.writeMask);
        firmwareAnswers.set(core.read.and(toFirmware));

        registers.address.set(word.low(CoreRegisters.ADDRESS_BITS));
        registers.read.set(core.read.and(toRegisters));
        registers.write.set(core.write.and(toRegisters));
        registers.writeData.set(core.writeData.low(registers.writeData.width()));

        busSide.frameAddress.set(word.low(BusSide.FRAME_ADDRESS_BITS));
        busSide.frameRead.set(core.read.and(toFrames));
        busSide.frameWrite.set(core.write.and(toFrames));
        busSide.writeData.set(core.writeData);

        mailboxes.coreAddress.set(word.low(mailboxes.coreAddress.width()));
        mailboxes.coreRead.set(core.read.and(toMailboxes));
        mailboxes.coreWrite.set(core.write.and(toMailboxes));
        mailboxes.coreWriteData.set(core.writeData);

        core.readData.set(anyOf(
                firmware.readData.gate(firmwareAnswers),
                registers.readData,
                busSide.frameReadData,
                mailboxes.coreReadData));
        core.ready.set(mailboxes.coreWaits.not());
        core.irq.set(registers.irq);
    }

    private void connectBus() {
        busSide.nodeId.set(nodeId);
        busSide.canRx.set(canRx);
        canTx.set(busSide.canTx);
        synced.set(busSide.synced);
        slotPulse.set(busSide.slotPulse);
        roundPulse.set(busSide.roundPulse);

        busSide.normal.set(registers.nodeState.eq(Layout.value("STATE_NORMAL")));
        busSide.restart.set(watchdog.restart);
        busSide.correct.set(registers.correct);
        busSide.send.set(registers.send);
        busSide.follow.set(registers.follow);
        busSide.coldStart.set(registers.coldStart);
        registers.restart.set(watchdog.restart);
        registers.nodeId.set(nodeId);
        registers.followed.set(busSide.followed);
        registers.globalTime.set(busSide.globalTime);
        registers.sources.set(busSide.sources);
        for (int channel = 0; channel < busSide.starts.size(); channel++) {
            registers.starts.get(channel).set(busSide.starts.get(channel));
            registers.latestFrames.get(channel).set(busSide.latestFrames.get(channel));
        }
    }

    private void connectHost() {
        host.wbCyc.set(wbCyc);
        host.wbStb.set(wbStb);
        host.wbWe.set(wbWe);
        host.wbAdr.set(wbAdr);
        host.wbDatW.set(wbDatW);
        wbDatR.set(host.wbDatR);
        wbAck.set(host.wbAck);
        irq.set(host.irq);

        host.nodeId.set(nodeId);
        host.nodeState.set(registers.nodeState);
        host.synced.set(busSide.synced);
        host.globalTime.set(busSide.globalTime);
        host.macrotickStarts.set(busSide.macrotickStarts);
        host.roundPulse.set(busSide.roundPulse);
        host.firmwareIrqs.set(core.writeData
                .low(HostPort.IRQ_BITS)
                .and(HostMap.IRQ_MEMBERSHIP | HostMap.IRQ_EVENT_FAILED)
                .gate(registers.notify));

        mailboxes.nodeId.set(nodeId);
        mailboxes.poweredUp.set(registers.poweredUp);
        mailboxes.hostRequest.set(host.mailboxRequest);
        mailboxes.hostWrites.set(wbWe);
        mailboxes.hostAddress.set(host.mailboxAddress);
        mailboxes.hostWriteData.set(wbDatW);
        host.mailboxServed.set(mailboxes.hostServed);
        host.mailboxReadData.set(mailboxes.hostReadData);
        host.mailboxNotifies.set(mailboxes.notifies);
    }
}
