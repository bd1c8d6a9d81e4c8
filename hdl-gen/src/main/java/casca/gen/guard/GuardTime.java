package casca.gen.guard;

import casca.gen.time.TimeBase;
import casca.hdl.Bundle;
import casca.hdl.Signal;

/** The guardian's own time, as its {@link Permissions} see it. */
final class GuardTime extends Bundle {
    /** The slot, then the round. */
    final Signal cellName = forward(TimeBase.IDENTIFIER_BITS);
    /** High in the last clock of a slot. */
    final Signal slotEnds = forward(1);

    /** The instant of an owner's SOF, or of an event's, is near. */
    final Signal onTime = forward(1);

    /** The instant of a shadow's SOF is near. */
    final Signal shadowTime = forward(1);
    /** A SOF reported now belongs to this time. */
    final Signal sofExpected = forward(1);
    /** One reported now is not far from this time, and is on time by the node's clock. */
    final Signal sofTolerated = forward(1);

    /** The guardian has a time. */
    final Signal isSet = forward(1);

    /** It trusts that time: a second frame has borne it out, or none has contradicted it for long. */
    final Signal trusted = forward(1);
    /** It has no time, and has heard no cluster for long enough to start one. */
    final Signal quiet = forward(1);

    /** A pulse: the time is taken from another node's frame. */
    final Signal follows = forward(1);

    /** A pulse: the time is taken from the node's own cold start. */
    final Signal leads = forward(1);

    /** The node's latest frame was a cold start. */
    final Signal coldStarting = backward(1);

    /** A pulse: a cold start begins now. */
    final Signal coldStartBegins = backward(1);
}
