package casca.test.host;

import casca.cosim.BlockSim;

/**
 * A mode 0 master on the ports {@code spi_*}.
 *
 * @param halfPeriod in clocks
 * @param lateness how many clocks after its rising edge it samples; up to {@code halfPeriod}, when its clock falls
 */
public record SpiMaster(BlockSim design, int halfPeriod, int lateness) {
    /** At the fastest rate allowed: an eighth of the clock. */
    public SpiMaster(BlockSim design) {
        this(design, 4, 0);
    }

    /** Exchanges the low {@code count} bits under one select. */
    public long transfer(long bits, int count) {
        long answer = exchange(bits, count);
        deselect();
        return answer;
    }

    /** As {@link #transfer}, but leaves the node selected. */
    long exchange(long bits, int count) {
        long answer = 0;
        design.set("spi_cs_n", 0);
        for (int bit = count - 1; bit >= 0; bit--) {
            design.set("spi_mosi", bits >> bit & 1);
            for (int clock = 1 - halfPeriod; clock <= halfPeriod; clock++) {
                design.set("spi_sck", clock > 0).tick();
                answer = clock == lateness ? answer << 1 | design.get("spi_miso") : answer;
            }
        }
        return answer;
    }

    void deselect() {
        design.set("spi_sck", 0).set("spi_cs_n", 1).tick(2 * halfPeriod);
    }

    public int read(int offset) {
        return (int) transfer(command(3, offset, 0), Long.SIZE);
    }

    public void write(int offset, int value) {
        transfer(command(2, offset, value), Long.SIZE);
    }

    static long command(long code, long offset, int value) {
        return code << 56 | offset << 40 | Integer.toUnsignedLong(value);
    }
}
