package casca.gen.guard;

import casca.gen.can.FrameFate;
import casca.gen.can.FrameHeader;
import casca.hdl.Module;
import casca.hdl.Signal;

/**
 * The guardian's gate on one channel's {@code can_tx}. It opens for a frame that starts with the {@link Guardian}'s
 * permission, and shuts as soon as that frame shows the wrong identifier, kind, rate or length. Otherwise only the hardware
 * receiver's acknowledge bit passes.
 */
public final class Gate extends Module {
    public final Permit permit = sink(Permit::new);
    public final FrameHeader header = sink(FrameHeader::new);
    public final FrameFate fate = sink(FrameFate::new);
    public final Label label = sink(Label::new);
    /** What the BSP would drive. */
    public final Signal wanted = input(1);
    /** From the {@link EventCheck}: the frame has named an event that is not this node's. */
    public final Signal foreignEvent = input(1);
    /** From the {@link RateCheck}: the frame stays at the nominal bit rate. */
    public final Signal slow = input(1);

    /** What may go to the pin: {@code wanted} while the gate is open, and otherwise recessive. */
    public final Signal canTx = output(1);
    /** The node's own frame is cut off for what it has shown. */
    public final Signal stops = output(1);
    /** From its identifier on: the frame on the bus fits the guardian's time. */
    public final Signal agrees = output(1);
    /** From its identifier on: it misses that time by so little that it is no reason to give the time up. */
    public final Signal tolerable = output(1);

    private final Signal passing = register(1);
    private final Signal punctual = register(1);
    private final Signal nearlyPunctual = register(1);

    public Gate() {
        Signal rightName = named(
                "rightName",
                header.identifier.eq(permit.identifier).and(permit.standIn.select(label.standIn, label.owner)));
        Signal offends = named(
                "offends",
                anyOf(
                        label.known.andNot(rightName),
                        permit.inWindow.and(foreignEvent),
                        slow,
                        header.sized.and(header.length.gt(permit.longest))));
        stops.set(allOf(passing, fate.transmitting, offends));

        when(anyOf(fate.transmitting.not(), stops, permit.cutOff), () -> passing.set(0));
        when(fate.accepted.and(permit.granted), () -> passing.set(1));
        Signal open = named("open", passing.or(fate.acknowledging.and(permit.mayAcknowledge)));
        canTx.set(wanted.or(open.not()));

        when(header.started, () -> {
            punctual.set(permit.sofExpected);
            nearlyPunctual.set(permit.sofTolerated);
        });
        Signal namesTheCell = named("namesTheCell", header.identifier.eq(permit.cellName));
        agrees.set(punctual.and(namesTheCell));
        tolerable.set(nearlyPunctual.and(namesTheCell));
        if (formal()) {
            proveThatThePinObeys();
        }
    }

    /** The pin is dominant only to acknowledge, or in a frame that began with permission and has shown nothing wrong. */
    private void proveThatThePinObeys() {
        Signal wrong = anyOf(
                label.known.and(header.identifier.ne(permit.identifier)),
                allOf(label.known, permit.standIn, label.standIn.not()),
                allOf(label.known, permit.standIn.not(), label.owner.not()),
                permit.inWindow.and(foreignEvent),
                header.sized.and(header.length.gt(permit.longest)),
                slow,
                permit.cutOff);
        Signal licensed = named("licensed", register(1));
        licensed.set(fate.accepted.and(permit.granted).or(allOf(licensed, fate.transmitting, wrong.not())));
        prove(canTx.not().implies(licensed.or(fate.acknowledging)));
        prove(passing.eq(licensed));
        cover(licensed.andNot(canTx));
        cover(fate.acknowledging.andNot(canTx));
    }
}
