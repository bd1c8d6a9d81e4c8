package casca.gen.time;

import casca.hdl.Bundle;
import casca.hdl.Signal;

/** The TDMA clock as the core and the host see it. */
public final class ClockTime extends Bundle {
    /** As {@code REG_TIME}. */
    public final Signal now = forward(TdmaClock.TIME_BITS);

    public final Signal synced = forwardRegister(1);

    /** High in the first clock of a macrotick, a slot and a round, synced or not. */
    public final Signal macrotickStarts = forwardRegister(1);

    public final Signal slotStarts = forward(1);
    public final Signal roundStarts = forwardRegister(1);

    /** The same, while synced. */
    public final Signal slotPulse = forwardRegister(1);

    public final Signal roundPulse = forwardRegister(1);
}
