package casca.gen.node;

import casca.firmware.Layout;
import casca.gen.host.HostMap;
import casca.gen.host.HostPort;
import casca.gen.host.NodeStatus;
import casca.gen.host.WordBus;
import casca.gen.time.ClockTime;
import casca.gen.time.Orders;
import casca.gen.time.Uptime;
import casca.hdl.Module;
import casca.hdl.Signal;
import java.util.ArrayList;
import java.util.List;

/**
 * The core's registers for the peripherals, and its interrupt line. A write gives a one-clock strobe on the next clock, while the
 * core still holds its data.
 */
final class CoreRegisters extends Module {
    static final int ADDRESS_BITS = 3;

    final WordBus core = sink(() -> new WordBus(ADDRESS_BITS));
    /** The core's interrupt: high while any bit of {@code REG_PENDING} is set. */
    final Signal irq = outputRegister(1);
    /** A pulse: the core has read {@code REG_PENDING}, which feeds the watchdog. */
    final Signal alive = outputRegister(1);
    /** The core is being reset. */
    final Signal halted = input(1);
    /** The core's memory has failed its check, which makes the node passive. */
    final Signal damaged = input(1);

    /** The node's address: its place in the cluster file, from 0. */
    final Signal nodeId = input(5);

    final ClockTime time = sink(ClockTime::new);
    final Uptime.Count uptime = sink(Uptime.Count::new);
    final BusStatus bus;
    final Orders orders = source(Orders::new);
    final NodeStatus status = source(NodeStatus::new);
    final UartRecord uart = source(UartRecord::new);

    private final Signal pending;
    private final Signal answer = register(32);
    private final Signal notifies = register(1);
    private final Signal settled = register(1);
    private final Signal wasPassive = register(1);

    CoreRegisters(int channels) {
        bus = sink(() -> new BusStatus(channels));
        pending = register(Layout.bit("IRQ_FOREIGN") + 1);

        Signal readsPending = named("readsPending", core.read.and(selects("REG_PENDING", 0)));
        // The mask shows synthesis that the bits of a missing channel stay 0.
        pending.set(pending.gate(readsPending.not())
                .or(bus.sources.low(pending.width()))
                .and(sourceBits(channels)));
        irq.set(pending.any());
        alive.set(readsPending);
        answerReads(channels);

        orders.correct.set(written("REG_CORRECT"));
        orders.send.set(written("REG_SEND"));
        orders.follow.set(written("REG_FOLLOW"));
        orders.coldStart.set(written("REG_COLD_START"));
        orders.data.set(core.writeData);
        notifies.set(written("REG_NOTIFY"));
        uart.valid.set(written("REG_UART"));
        uart.data.set(core.writeData.low(uart.data.width()));
        keepTheState();
    }

    private static long sourceBits(int channels) {
        int ofOneChannel = Layout.value("IRQ_START") | Layout.value("IRQ_RECEIVED") | Layout.value("IRQ_ERROR");
        long all = 2L * Layout.value("IRQ_FOREIGN") - 1;
        return channels == 1 ? all & ~((long) ofOneChannel << Layout.value("IRQ_CHANNEL_B_SHIFT")) : all;
    }

    private void answerReads(int channels) {
        Signal node = anyOf(
                nodeId.zeroExtend(32),
                Fields.flag("NODE_FOLLOWED", bus.followed),
                Fields.flag("NODE_POWERED_UP", status.booted.not()));
        List<Signal> choices = new ArrayList<>(List.of(
                pending.zeroExtend(32).gate(selects("REG_PENDING", 0)),
                time.now.zeroExtend(32).gate(selects("REG_TIME", 0)),
                node.gate(selects("REG_NODE", 0)),
                HostPort.uptimeWord(uptime).gate(selects("REG_UPTIME", 0))));
        for (int channel = 0; channel < channels; channel++) {
            choices.add(bus.starts.get(channel).gate(selects("REG_START", channel)));
            choices.add(bus.latestFrames.get(channel).gate(selects("REG_LATEST_FRAME", channel)));
        }
        answer.set(anyOf(choices).gate(core.read));
        core.readData.set(answer);
    }

    private void keepTheState() {
        when(damaged, () -> become("STATE_PASSIVE", Layout.value("REASON_DAMAGED")))
                .elseWhen(halted, () -> become("STATE_INIT", 0))
                .elseWhen(written("REG_STATE"), () -> {
                    status.state.set(core.writeData.low(status.state.width()));
                    status.reason.set(core.writeData
                            .shiftRight(Layout.value("STATE_REASON_SHIFT"))
                            .low(status.reason.width()));
                    settled.set(Fields.isSet("STATE_SETTLED", core.writeData));
                    status.booted.set(1);
                });
        orders.normal.set(status.state.eq(Layout.value("STATE_NORMAL")));
        orders.passive.set(status.state.eq(Layout.value("STATE_PASSIVE")));
        orders.settled.set(settled);
        orders.halted.set(halted);
        status.halted.set(halted);

        wasPassive.set(orders.passive);
        Signal fromFirmware = core.writeData
                .low(HostPort.IRQ_BITS)
                .and(HostMap.IRQ_MEMBERSHIP | HostMap.IRQ_EVENT_FAILED | HostMap.IRQ_FRAME_REFUSED)
                .gate(notifies);
        status.irqs.set(fromFirmware.or(orders.passive
                .andNot(wasPassive)
                .zeroExtend(HostPort.IRQ_BITS)
                .shiftLeft(Layout.bit("HOST_IRQ_PASSIVE"))));
    }

    private void become(String state, int reason) {
        status.state.set(Layout.value(state));
        status.reason.set(reason);
        settled.set(0);
    }

    private Signal selects(String register, int channel) {
        return core.address.eq(Layout.value(register) + channel);
    }

    private Signal written(String register) {
        return core.write.and(selects(register, 0));
    }
}
