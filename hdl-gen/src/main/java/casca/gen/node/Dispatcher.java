package casca.gen.node;

import casca.gen.can.FrameFate;
import casca.gen.can.FrameHeader;
import casca.gen.time.Orders;
import casca.gen.time.SlotTicks;
import casca.gen.time.TimeBase;
import casca.hdl.Module;
import casca.hdl.Signal;

/**
 * Starts the frame that the core prepared in the slot before, on the clock that the TDMA clock names, and remembers what
 * became of it until the slot ends. The core can say whether a frame goes, never when. One serves each channel.
 */
final class Dispatcher extends Module {
    final Orders orders = sink(Orders::new);
    final SlotTicks clock;
    final FrameHeader header = sink(FrameHeader::new);
    final FrameFate fate = sink(FrameFate::new);
    /** The guardian lets a frame start now. */
    final Signal permitted = input(1);
    /** A pulse: the gate has cut the node's frame off. */
    final Signal stopped = input(1);

    /** A pulse: start the frame now. */
    final Signal send = output(1);
    /** In an event window: if another node's SOF comes first, join in its arbitration. */
    final Signal adopt = output(1);
    /** The bits of {@code REG_PENDING} that tell the frame's fate, for one clock as the next slot starts. */
    final Signal outcome = output(32);

    /**
     * A slot has started within the node's own frame, so the clock has jumped. The frame must be cut off: its rest would
     * come from the next slot's buffer, under a good CRC.
     */
    final Signal overrun = outputRegister(1);

    private final Signal cancel = wire(1);
    private final Signal wasEchoed = register(1);
    private final Signal wasSent = register(1);
    private final Signal wasBeaten = register(1);
    private final Signal wasBroken = register(1);
    private final Signal wasRefused = register(1);

    Dispatcher(TimeBase base, boolean hasWindows) {
        clock = sink(() -> new SlotTicks(base));
        cancel.set(anyOf(orders.halted, orders.follow, clock.setByFrame));

        Signal due = stage("onTime", ordered("SEND_ON_TIME").or(clock.setForColdStart), fate.accepted)
                .and(clock.sendNow);
        if (base.timing().shape().shadowFrameBits() > 0) {
            due = due.or(stage("asShadow", ordered("SEND_AS_SHADOW"), header.identified)
                    .and(clock.shadowNow));
        }
        due = named("due", due);
        send.set(due.and(permitted));
        adopt.set(
                hasWindows
                        ? stage("joining", ordered("SEND_JOINING"), fate.accepted.or(clock.sendNow))
                                .and(permitted)
                        : constant(1, 0));

        overrun.set(fate.transmitting.and(overrun.or(clock.slotStarts)));

        remember(wasEchoed, header.started.and(fate.transmitting));
        remember(wasSent, fate.sent);
        remember(wasBeaten, fate.arbitrationLost);
        remember(wasBroken, fate.failed);
        remember(wasRefused, due.andNot(permitted).or(stopped));
        outcome.set(anyOf(
                        Fields.flag("IRQ_ECHOED", wasEchoed),
                        Fields.flag("IRQ_SENT", wasSent),
                        Fields.flag("IRQ_ARBITRATION_LOST", wasBeaten),
                        Fields.flag("IRQ_FAILED", wasBroken),
                        Fields.flag("IRQ_REFUSED", wasRefused))
                .gate(clock.slotStarts));
    }

    private Signal ordered(String how) {
        return orders.send.and(Fields.isSet(how, orders.data));
    }

    /** High from the start of the slot after {@code asked} until {@code done}, or that slot's end. */
    private Signal stage(String name, Signal asked, Signal done) {
        Signal next = named(name + "Next", register(1));
        Signal now = named(name, register(1));
        when(done, () -> now.set(0));
        when(clock.slotStarts, () -> {
            now.set(next);
            next.set(0);
        });
        when(asked, () -> next.set(1));
        when(cancel, () -> {
            now.set(0);
            next.set(0);
        });
        return now;
    }

    private void remember(Signal memory, Signal event) {
        memory.set(memory.andNot(clock.slotStarts).or(event));
    }
}
