package casca.gen.node;

import casca.firmware.Layout;
import casca.gen.time.TimeBase;
import casca.hdl.Module;
import casca.hdl.Signal;

/**
 * Stamps each SOF, and offers the stamp as {@code REG_START} from the clock after the identifier is in. A glitch, which
 * has no identifier, so never replaces a reading.
 */
final class SofStamp extends Module {
    final Signal now;
    final Signal cellName = input(TimeBase.IDENTIFIER_BITS);
    final Signal started = input(1);
    final Signal identified = input(1);
    final Signal identifier = input(TimeBase.IDENTIFIER_BITS);
    final Signal extended = input(1);
    final Signal fitsGuardian = input(1);
    final Signal reading = output(32);

    private final Signal latest;
    private final Signal stamp;
    private final Signal namesThisSlot = register(1);
    private final Signal wasExtended = register(1);
    private final Signal fittedGuardian = register(1);

    SofStamp(TimeBase base) {
        now = input(base.stampBits());
        latest = register(base.stampBits());
        stamp = register(base.stampBits());
        when(started, () -> latest.set(now));
        when(identified, () -> {
            stamp.set(latest);
            namesThisSlot.set(identifier.eq(cellName));
            wasExtended.set(extended);
            fittedGuardian.set(fitsGuardian);
        });
        reading.set(anyOf(
                stamp.zeroExtend(32).shiftLeft(Layout.value("FRACTION_BITS")),
                Fields.flag("START_NAMES_THIS_SLOT", namesThisSlot),
                Fields.flag("START_EXTENDED", wasExtended),
                Fields.flag("START_FITS_GUARDIAN", fittedGuardian)));
    }
}
