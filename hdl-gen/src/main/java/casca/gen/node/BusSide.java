package casca.gen.node;

import casca.cluster.Cell;
import casca.cluster.Plan;
import casca.firmware.Layout;
import casca.gen.can.BitStreamProcessor;
import casca.gen.guard.EventCheck;
import casca.gen.guard.Gate;
import casca.gen.guard.Guardian;
import casca.gen.time.FrameTimer;
import casca.gen.time.TdmaClock;
import casca.gen.time.TimeBase;
import casca.hdl.Module;
import casca.hdl.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** All that keeps time or touches the bus: the TDMA clock, the channels and the guardian. Its inputs are the core's. */
final class BusSide extends Module {
    static final int FRAME_ADDRESS_BITS = 1 + FrameBuffers.RING_BITS + FrameBuffers.WORD_BITS;

    final Signal nodeId = input(5);
    final Signal canRx;
    final Signal canTx;

    final Signal normal = input(1);
    final Signal restart = input(1);
    /** Strobes that say which register {@code writeData} is for. */
    final Signal correct = input(1);

    final Signal send = input(1);
    final Signal follow = input(1);
    final Signal coldStart = input(1);
    final Signal writeData = input(32);
    /** In words: the channel, the ring's place, the word. */
    final Signal frameAddress = input(FRAME_ADDRESS_BITS);

    final Signal frameRead = input(1);
    final Signal frameWrite = input(1);
    /** Valid on the clock after {@code frameRead}, and zero at other times. */
    final Signal frameReadData = output(32);

    final Signal sources = output(32);
    final List<Signal> starts = new ArrayList<>();
    final List<Signal> latestFrames = new ArrayList<>();
    final Signal followed = output(1);
    final Signal globalTime = output(TdmaClock.TIME_BITS);
    final Signal synced = output(1);
    final Signal macrotickStarts = output(1);
    final Signal slotStarts = output(1);
    final Signal slotPulse = output(1);
    final Signal roundPulse = output(1);

    private final TdmaClock clock;
    private final @Nullable Guardian guardian;
    private final List<BitStreamProcessor> bsp = new ArrayList<>();
    private final List<FrameBuffers> buffers = new ArrayList<>();
    private final List<Dispatcher> dispatcher = new ArrayList<>();
    private final List<SofStamp> stamp = new ArrayList<>();
    private final List<FrameTimer> timer = new ArrayList<>();
    private final List<Gate> gate = new ArrayList<>();
    private final List<EventCheck> eventCheck = new ArrayList<>();
    private final List<Channel> channels = new ArrayList<>();

    BusSide(Plan plan) {
        TimeBase base = TimeBase.of(plan);
        canRx = input(plan.cluster().channels());
        canTx = output(plan.cluster().channels());
        clock = child(() -> new TdmaClock(base, plan.rounds()));
        guardian = plan.cluster().guardian() ? child(() -> new Guardian(plan)) : null;
        for (int i = 0; i < plan.cluster().channels(); i++) {
            channels.add(newChannel(plan, base));
        }
        connectChannels(plan);

        // The channel that has news for a clock lends it its frame's time.
        Function<Channel, Signal> hasNews = channel -> anyOf(
                channel.frameHeard(),
                channel.bsp().sent,
                guardian == null ? constant(1, 0) : channel.confirmsGuardian());
        Signal frameCell = named("frameCell", first(hasNews, channel -> channel.bsp().identifier));
        Signal framePhase = named("framePhase", first(hasNews, channel -> channel.timer().phase));
        Signal frameHeard = named("frameHeard", first(hasNews, Channel::frameHeard));
        Signal ownFrameSent = named("ownFrameSent", first(hasNews, channel -> channel.bsp().sent));
        connectClock(base);
        clock.frameHeard.set(frameHeard);
        clock.frameCell.set(frameCell);
        clock.framePhase.set(framePhase);
        clock.ownFrameSent.set(ownFrameSent);
        if (guardian != null) {
            guardian.nodeId.set(nodeId);
            guardian.forget.set(follow);
            guardian.clockStamp.set(clock.stamp);
            guardian.confirmed.set(first(hasNews, Channel::confirmsGuardian));
            guardian.frameHeard.set(frameHeard);
            guardian.frameAgrees.set(first(hasNews, Channel::agreesWithGuardian));
            guardian.frameCell.set(frameCell);
            guardian.framePhase.set(framePhase);
            guardian.ownFrameStarts.set(any(channel -> channel.bsp().accepted));
            guardian.ownFrameSent.set(ownFrameSent);
            for (int i = 0; formal() && i < channels.size(); i++) {
                proveThatThePinObeys(guardian, channels.get(i), canTx.bit(i));
            }
        }
        unused(nodeId, writeData, frameAddress);
    }

    private Channel newChannel(Plan plan, TimeBase base) {
        boolean hasShadows = plan.timing().shape().shadowFrameBits() > 0;
        return new Channel(
                added(bsp, child(() -> new BitStreamProcessor(base.bitTiming()))),
                added(buffers, child(FrameBuffers::new)),
                added(dispatcher, child(() -> new Dispatcher(hasWindows(plan), hasShadows))),
                added(stamp, child(() -> new SofStamp(base))),
                added(timer, child(() -> new FrameTimer(base))),
                plan.cluster().guardian() ? added(gate, child(Gate::new)) : null);
    }

    private void connectChannels(Plan plan) {
        List<Signal> pins = new ArrayList<>();
        List<Signal> readData = new ArrayList<>();
        Signal allSources = Fields.flag("IRQ_SLOT", clock.slotStarts).or(Fields.flag("IRQ_ROUND", clock.roundStarts));
        for (int i = 0; i < channels.size(); i++) {
            Channel channel = channels.get(i);
            channel.connect(clock);
            BitStreamProcessor own = channel.bsp();
            if (guardian == null) {
                channel.dispatcher().permitted.set(1);
                channel.dispatcher().stopped.set(0);
                channel.stamp().fitsGuardian.set(0);
                unused(own.acknowledging, own.sized, own.length);
            } else {
                channel.submitTo(guardian, foreignEvent(plan, guardian, own));
                unused(channel.guarded().passing);
            }
            unused(own.bitEnd);
            own.canRx.set(canRx.bit(i));
            // Recessive in reset, even before the first clock.
            pins.add(0, channel.canTx().or(reset()));

            channel.dispatcher().prepare.set(send);
            channel.dispatcher().order.set(writeData);
            channel.dispatcher().cancel.set(anyOf(restart, follow, clock.setByFrame));
            allSources = anyOf(
                    allSources,
                    channel.dispatcher().fate,
                    channel.sources().shiftLeft(i * Layout.value("IRQ_CHANNEL_B_SHIFT")));
            added(starts, output(32)).set(channel.stamp().reading);
            readData.add(connectBuffers(channel.buffers(), i));
        }
        canTx.set(concat(pins.toArray(Signal[]::new)));
        sources.set(allSources);
        frameReadData.set(anyOf(readData));
    }

    private static boolean hasWindows(Plan plan) {
        return plan.cells().stream().anyMatch(cell -> cell.kind() == Cell.Kind.EVENT);
    }

    private Signal foreignEvent(Plan plan, Guardian judge, BitStreamProcessor own) {
        if (!hasWindows(plan)) {
            unused(judge.inWindow);
            return constant(1, 0);
        }
        EventCheck check = added(eventCheck, child(() -> new EventCheck(plan)));
        check.nodeId.set(nodeId);
        check.store.set(own.store);
        check.position.set(own.position);
        check.level.set(own.level);
        return check.foreign.and(judge.inWindow);
    }

    private Signal connectBuffers(FrameBuffers own, int channel) {
        Signal answers = named("answers" + channel, register(1));
        answers.set(
                channels.size() == 1
                        ? frameRead
                        : frameRead.and(frameAddress.msb().eq(channel)));
        own.address.set(frameAddress.low(own.address.width()));
        own.read.set(frameRead);
        own.write.set(frameWrite);
        own.writeData.set(writeData);
        added(latestFrames, output(32))
                .set(concat(constant(1, channel), own.latest, constant(FrameBuffers.WORD_BITS + 2, 0))
                        .zeroExtend(32));
        return own.readData.gate(answers);
    }

    private void connectClock(TimeBase base) {
        int slotShift = Layout.value("TIME_SLOT_SHIFT");
        int roundShift = Layout.value("TIME_ROUND_SHIFT");
        clock.normal.set(normal);
        clock.correct.set(correct);
        clock.correction.set(writeData.shiftRight(Layout.value("FRACTION_BITS")).low(base.correctionBits()));
        clock.follow.set(follow);
        clock.coldStart.set(coldStart);
        clock.coldStartCell.set(concat(
                writeData.shiftRight(slotShift).low(TimeBase.SLOT_FIELD_BITS),
                writeData.shiftRight(roundShift).low(TimeBase.ROUND_FIELD_BITS)));
        followed.set(clock.followed);
        globalTime.set(clock.globalTime);
        synced.set(clock.synced);
        macrotickStarts.set(clock.macrotickStarts);
        slotStarts.set(clock.slotStarts);
        slotPulse.set(clock.slotPulse);
        roundPulse.set(clock.roundPulse);
    }

    /** The pin is dominant only to acknowledge, or in a frame that began with leave and has shown nothing wrong. */
    private static void proveThatThePinObeys(Guardian guardian, Channel channel, Signal pin) {
        BitStreamProcessor bsp = channel.bsp();
        Signal licensed = register(1);
        Signal rightName = bsp.identifier.eq(guardian.ownIdentifier).and(bsp.extended.eq(guardian.ownExtended));
        Signal offends = anyOf(
                channel.guarded().foreignEvent,
                bsp.identified.andNot(rightName),
                bsp.sized.and(bsp.length.gt(guardian.ownLongest)),
                guardian.cutOff);
        licensed.set(bsp.accepted.and(guardian.permits).or(allOf(licensed, bsp.transmitting, offends.not())));
        prove(anyOf(pin, licensed, bsp.acknowledging));
        prove(channel.guarded().passing.eq(licensed));
        cover(licensed.andNot(pin));
        cover(bsp.acknowledging.andNot(pin));
    }

    /** Channel A's value if the condition holds for it, or else the last channel's. */
    private Signal first(Function<Channel, Signal> condition, Function<Channel, Signal> value) {
        Channel a = channels.get(0);
        return channels.size() == 1
                ? value.apply(a)
                : condition.apply(a).select(value.apply(a), value.apply(channels.get(1)));
    }

    private Signal any(Function<Channel, Signal> condition) {
        return anyOf(channels.stream().map(condition).toList());
    }

    private static <T> T added(List<T> list, T item) {
        list.add(item);
        return item;
    }
}
