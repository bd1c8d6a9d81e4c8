package casca.test.host;

import casca.cosim.BlockSim;

/** A mode 0 master on the ports {@code spi_*}, at the fastest rate allowed: an eighth of the clock. */
public record SpiMaster(BlockSim design) {
    private static final int HALF_PERIOD = 4;

    /** Exchanges the low {@code count} bits under one select. */
    public long transfer(long bits, int count) {
        long answer = 0;
        design.set("spi_cs_n", 0);
        for (int bit = count - 1; bit >= 0; bit--) {
            design.set("spi_sck", 0).set("spi_mosi", bits >> bit & 1).tick(HALF_PERIOD);
            answer = answer << 1 | design.get("spi_miso");
            design.set("spi_sck", 1).tick(HALF_PERIOD);
        }
        design.set("spi_sck", 0).set("spi_cs_n", 1).tick(2 * HALF_PERIOD);
        return answer;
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
