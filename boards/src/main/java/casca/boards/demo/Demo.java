package casca.boards.demo;

import casca.boards.demo.DemoMessages.Carrier;
import casca.gen.bridge.WishboneMaster;
import casca.gen.host.HostMap;
import casca.gen.host.HostRegister;
import casca.hdl.Signal;
import casca.hdl.State;
import java.util.List;
import java.util.function.Predicate;

/**
 * A host in hardware, which blinks in step with the other boards and shows their buttons.
 *
 * <p>Global time repeats too soon for the eye, so the nodes also share a beat: a count of system cycles. As a cycle
 * starts, each sends its beat and its button. One slot into the next cycle that message has arrived for certain, so a
 * receiver knows its age, and takes over the beat of any lower address. A message that waits a cycle is read as the
 * cycle after that starts.
 */
final class Demo extends WishboneMaster {
    private enum Step {
        WAIT,
        READ_TIME,
        WRITE,
        COMMIT,
        CHOOSE,
        READ_STATUS,
        TAKE,
        READ,
        NEXT
    }

    final Signal nodeId = input(5);
    final Signal synced = input(1);
    final Signal slotPulse = input(1);
    final Signal button = input(1);
    final Signal blink = outputRegister(1);
    final Signal otherButton = outputRegister(1);

    private final List<Carrier> carriers;
    private final State<Step> step = state(Step.WAIT);
    private final Signal secondSlot = register(1);
    private final Signal buttonSeen = register(1);
    private final Signal peer;
    private final Signal beat;

    Demo(DemoMessages messages, int nodes) {
        carriers = messages.carriers();
        peer = register(bitsFor(nodes - 1));
        beat = register(messages.beatBits());
        unused(wbDatR);

        Signal sends = step.is(Step.WRITE, Step.COMMIT);
        Signal owner = named("owner", sends.select(nodeId.low(peer.width()), peer));
        Signal mailbox = anyOf(carriers.stream()
                .map(carrier -> constant(16, carrier.mailbox())
                        .gate(owner.eq(carrier.sender().address())))
                .toList());
        Signal part = step.is(Step.WRITE, Step.READ).select(HostMap.MAILBOX_DATA, HostMap.MAILBOX_CONTROL);
        wbAdr.set(step.is(Step.READ_TIME)
                .select(HostRegister.TIME.offset(), mailbox.zeroExtend(16).or(part)));
        wbDatW.set(step.is(Step.WRITE).select(concat(beat, button).zeroExtend(32), HostMap.SWAP));
        wbWe.set(sends.or(step.is(Step.TAKE)));
        wbStb.set(step.is(Step.WAIT, Step.CHOOSE, Step.NEXT).not());
        step.on(current -> act(current, nodes));
        when(synced.not(), () -> {
            blink.set(0);
            otherButton.set(0);
        });
    }

    private void act(Step current, int nodes) {
        switch (current) {
            case WAIT -> when(slotPulse.and(synced), () -> step.go(Step.READ_TIME));
            case READ_TIME -> when(wbAck, this::beginSlot);
            case WRITE -> when(wbAck, () -> step.go(Step.COMMIT));
            case COMMIT -> when(wbAck, () -> step.go(Step.CHOOSE));
            case CHOOSE -> {
                Signal due = secondSlot.select(
                        carries(peer, carrier -> !carrier.waitsACycle()), carries(peer, Carrier::waitsACycle));
                when(due, () -> step.go(Step.READ_STATUS)).otherwise(() -> step.go(Step.NEXT));
            }
            case READ_STATUS -> {
                Signal arrived = wbDatR.and(HostMap.WAITING | HostMap.OURS).eq(HostMap.WAITING);
                when(wbAck.and(arrived), () -> step.go(Step.TAKE)).elseWhen(wbAck, () -> step.go(Step.NEXT));
            }
            case TAKE -> when(wbAck, () -> step.go(Step.READ));
            case READ -> when(wbAck, this::takeMessage);
            case NEXT -> {
                peer.set(peer.add(1));
                when(peer.eq(nodes - 1), () -> step.go(Step.WAIT)).otherwise(() -> step.go(Step.CHOOSE));
            }
        }
    }

    private void beginSlot() {
        Signal cell = wbDatR.bits(31, HostMap.TIME_SLOT_SHIFT);
        peer.set(0);
        secondSlot.set(cell.lsb());
        step.go(Step.WAIT);
        when(cell.eq(1), () -> step.go(Step.CHOOSE));
        when(cell.isZero(), () -> {
            beat.set(beat.add(1));
            blink.set(beat.msb());
            otherButton.set(buttonSeen);
            buttonSeen.set(0);
            when(carries(nodeId, carrier -> true), () -> step.go(Step.WRITE)).otherwise(() -> step.go(Step.CHOOSE));
        });
    }

    private void takeMessage() {
        when(wbDatR.lsb(), () -> buttonSeen.set(1));
        when(
                peer.zeroExtend(nodeId.width()).lt(nodeId),
                () -> beat.set(wbDatR.bits(beat.width(), 1).add(secondSlot.select(1, 2))));
        step.go(Step.NEXT);
    }

    private Signal carries(Signal address, Predicate<Carrier> kind) {
        return anyOf(carriers.stream()
                .filter(kind)
                .map(carrier -> address.eq(carrier.sender().address()))
                .toList());
    }
}
