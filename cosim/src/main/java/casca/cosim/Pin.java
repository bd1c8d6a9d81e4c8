package casca.cosim;

import casca.cluster.Time;
import casca.cosim.engine.Pins;

/** An output of a node. */
public enum Pin {
    CAN_TX_A(1),
    /** Always high in a cluster with one channel. */
    CAN_TX_B(2),
    SYNCED(Pins.SYNCED),
    SLOT_PULSE(Pins.SLOT_PULSE),
    ROUND_PULSE(Pins.ROUND_PULSE),
    IRQ(Pins.IRQ),
    UART_TX(Pins.UART_TX);

    private final int mask;

    Pin(int mask) {
        this.mask = mask;
    }

    boolean isHighIn(int pins) {
        return (pins & mask) != 0;
    }

    /** Hears of edges in time order. It may take notes, but may not run the simulation or use a host. */
    public interface Listener {
        void edge(String node, Pin pin, boolean high, Time time);
    }
}
