package casca.gen.node;

import casca.gen.can.BitStreamProcessor;
import casca.gen.guard.Gate;
import casca.gen.guard.Guardian;
import casca.gen.time.FrameTimer;
import casca.gen.time.TdmaClock;
import casca.hdl.Signal;
import org.jspecify.annotations.Nullable;

/** The blocks that one CAN channel has to itself, and the wires among them. */
record Channel(
        BitStreamProcessor bsp,
        FrameBuffers buffers,
        Dispatcher dispatcher,
        SofStamp stamp,
        FrameTimer timer,
        @Nullable Gate gate) {

    void connect(TdmaClock clock) {
        bsp.fetched.set(buffers.fetched);
        buffers.slotStarts.set(clock.slotStarts);
        buffers.fetchPosition.set(bsp.fetchPosition);
        buffers.store.set(bsp.store);
        buffers.position.set(bsp.position);
        buffers.level.set(bsp.level);
        buffers.received.set(bsp.received);

        bsp.send.set(dispatcher.send);
        bsp.adopt.set(dispatcher.adopt);
        dispatcher.slotStarts.set(clock.slotStarts);
        dispatcher.sendNow.set(clock.sendNow);
        dispatcher.shadowNow.set(clock.shadowNow);
        dispatcher.coldStart.set(clock.setForColdStart);
        dispatcher.accepted.set(bsp.accepted);
        dispatcher.identified.set(bsp.identified);
        dispatcher.sent.set(bsp.sent);
        dispatcher.arbitrationLost.set(bsp.arbitrationLost);
        dispatcher.failed.set(bsp.failed);

        stamp.now.set(clock.stamp);
        stamp.cellName.set(clock.cellName);
        stamp.started.set(bsp.started);
        stamp.identified.set(bsp.identified);
        stamp.identifier.set(bsp.identifier);
        stamp.extended.set(bsp.extended);

        timer.started.set(bsp.started);
        timer.own.set(bsp.transmitting);
    }

    /** Puts the gate between the BSP and the pin. */
    void submitTo(Guardian guardian, Signal foreignEvent) {
        Gate own = guarded();
        dispatcher.permitted.set(guardian.permits);
        dispatcher.stopped.set(own.stops);
        stamp.fitsGuardian.set(own.agrees);
        own.permits.set(guardian.permits);
        own.cellName.set(guardian.cellName);
        own.sofExpected.set(guardian.sofExpected);
        own.ownIdentifier.set(guardian.ownIdentifier);
        own.ownExtended.set(guardian.ownExtended);
        own.ownLongest.set(guardian.ownLongest);
        own.cutOff.set(guardian.cutOff);
        own.foreignEvent.set(foreignEvent);

        own.wanted.set(bsp.canTx);
        own.accepted.set(bsp.accepted);
        own.transmitting.set(bsp.transmitting);
        own.acknowledging.set(bsp.acknowledging);
        own.started.set(bsp.started);
        own.identified.set(bsp.identified);
        own.sized.set(bsp.sized);
        own.identifier.set(bsp.identifier);
        own.extended.set(bsp.extended);
        own.length.set(bsp.length);
    }

    Signal canTx() {
        return gate == null ? bsp.canTx : gate.canTx;
    }

    /** Another node's standard frame was valid. */
    Signal frameHeard() {
        return bsp.received.andNot(bsp.extended);
    }

    Signal agreesWithGuardian() {
        return guarded().agrees;
    }

    /** Another node's standard identifier has just confirmed the guardian's time. */
    Signal confirmsGuardian() {
        return bsp.identified.andNot(bsp.extended).andNot(bsp.transmitting).and(agreesWithGuardian());
    }

    /** Its bits of {@code REG_PENDING}, in channel A's places. */
    Signal sources() {
        return Fields.flag("IRQ_START", bsp.identified)
                .or(Fields.flag("IRQ_RECEIVED", bsp.received))
                .or(Fields.flag("IRQ_ERROR", bsp.error.any()));
    }

    Gate guarded() {
        if (gate == null) {
            throw new IllegalStateException("this cluster has no guardian");
        }
        return gate;
    }
}
