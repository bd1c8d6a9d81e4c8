package casca.gen.node;

import casca.firmware.Layout;
import casca.gen.time.TdmaClock;
import casca.hdl.Module;
import casca.hdl.Signal;
import java.util.ArrayList;
import java.util.List;

/**
 * The core's {@code REGISTERS} and its interrupt line. A read is answered on the next clock, and {@code readData} is zero
 * at other times. A write gives a one-clock strobe on the next clock, while the core still holds its data.
 */
final class CoreRegisters extends Module {
    static final int ADDRESS_BITS = 3;
    private static final int STATE_BITS = 3;

    final Signal address = input(ADDRESS_BITS);
    final Signal read = input(1);
    final Signal write = input(1);
    final Signal writeData = input(STATE_BITS);
    final Signal readData = outputRegister(32);

    final Signal restart = input(1);
    final Signal nodeId = input(5);
    final Signal followed = input(1);
    final Signal globalTime = input(TdmaClock.TIME_BITS);
    /** Pulses, in their places in {@code REG_PENDING}. */
    final Signal sources = input(32);

    final List<Signal> starts = new ArrayList<>();
    /** Byte offsets from {@code MAP_RECEIVED_FRAMES}. */
    final List<Signal> latestFrames = new ArrayList<>();

    final Signal irq = outputRegister(1);
    final Signal alive = outputRegister(1);
    final Signal nodeState = outputRegister(STATE_BITS);
    /** The firmware has not reached its first state since reset. */
    final Signal poweredUp = outputRegister(1, 1);

    final Signal correct = strobe("REG_CORRECT");
    final Signal send = strobe("REG_SEND");
    final Signal follow = strobe("REG_FOLLOW");
    final Signal coldStart = strobe("REG_COLD_START");
    final Signal notify = strobe("REG_NOTIFY");
    final Signal uart = strobe("REG_UART");

    private final Signal pending;

    CoreRegisters(int channels) {
        int highestSource = channels == 1
                ? Layout.bit("IRQ_REFUSED")
                : Layout.bit("IRQ_START") + Layout.value("IRQ_CHANNEL_B_SHIFT");
        pending = register(highestSource + 1);
        Signal readsPending = named("readsPending", read.and(selects("REG_PENDING", 0)));
        pending.set(pending.gate(readsPending.not()).or(sources.low(pending.width())));
        irq.set(pending.any());
        alive.set(readsPending);
        unused(sources);

        when(write.and(selects("REG_STATE", 0)), () -> {
            nodeState.set(writeData);
            poweredUp.set(0);
        });
        when(restart, () -> nodeState.set(Layout.value("STATE_INIT")));

        Signal node = anyOf(
                nodeId.zeroExtend(32),
                Fields.flag("NODE_FOLLOWED", followed),
                Fields.flag("NODE_POWERED_UP", poweredUp));
        List<Signal> choices = new ArrayList<>(List.of(
                pending.zeroExtend(32).gate(selects("REG_PENDING", 0)),
                globalTime.zeroExtend(32).gate(selects("REG_TIME", 0)),
                node.gate(selects("REG_NODE", 0))));
        for (int channel = 0; channel < channels; channel++) {
            starts.add(input(32));
            latestFrames.add(input(32));
            choices.add(starts.get(channel).gate(selects("REG_START", channel)));
            choices.add(latestFrames.get(channel).gate(selects("REG_LATEST_FRAME", channel)));
        }
        readData.set(anyOf(choices).gate(read));
    }

    private Signal selects(String register, int channel) {
        return address.eq(Layout.value(register) + channel);
    }

    private Signal strobe(String register) {
        Signal strobe = outputRegister(1);
        strobe.set(write.and(selects(register, 0)));
        return strobe;
    }
}
