package casca.gen.guard;

import casca.gen.time.TimeBase;
import casca.hdl.Bundle;
import casca.hdl.Signal;

/** The guardian's own time, as its {@link Permissions} see it. */
final class GuardTime extends Bundle {
    final Signal cellName = forward(TimeBase.IDENTIFIER_BITS);
    final Signal slotEnds = forward(1);

    /** The instant of a SOF is near: an owner's or an event's, or a shadow's. */
    final Signal onTime = forward(1);

    final Signal shadowTime = forward(1);
    /** A SOF reported now belongs to this time. */
    final Signal sofExpected = forward(1);

    /** It has a time; it trusts that time. */
    final Signal isSet = forward(1);

    final Signal trusted = forward(1);
    /** It has no time, and has heard no cluster for long enough to start one. */
    final Signal quiet = forward(1);

    /** Pulses: the time is taken from another node's frame; from the node's own cold start. */
    final Signal follows = forward(1);

    final Signal leads = forward(1);

    /** The node's latest frame was a cold start; such a frame begins now. */
    final Signal coldStarting = backward(1);

    final Signal coldStartBegins = backward(1);
}
