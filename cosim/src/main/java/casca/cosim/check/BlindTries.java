package casca.cosim.check;

import casca.cluster.timing.Timing;
import casca.cosim.engine.Femto;
import java.util.HashMap;
import java.util.Map;

/** Grants {@link Excuse#BLIND_TRY}: each node that sends blindly has a stock of tries, which grows by one a second. */
final class BlindTries {
    /** One frame without an echo, or two, may be a glitch's doing. */
    private static final int FRAMES_TO_NOTICE = 3;
    /** Half of what a stuck bus has to recover in. */
    private static final int ROUNDS_BETWEEN_EAGER_TRIES = 4;

    private final Grid grid;
    private final Waivers waivers;
    private final long longestTry;
    private final Map<Integer, Stock> stocks = new HashMap<>();

    private static final class Stock {
        private long blindUntil;
        /** The stock is kept as the instant at which it was, or will be, empty. */
        private long emptyAt;

        private long tryStart = -Femto.NEVER;
        private boolean granted;
    }

    BlindTries(Grid grid, Waivers waivers) {
        this.grid = grid;
        this.waivers = waivers;
        longestTry = Math.min(grid.slot() - grid.bit(), Timing.frameBits(Byte.SIZE, true) * grid.bit());
    }

    /** The frames that show the fault, the tries while a stuck bus must still recover quickly, and the growing pauses. */
    static int stock(Grid grid) {
        int tries = FRAMES_TO_NOTICE + Allowance.EAGER_ROUNDS / ROUNDS_BETWEEN_EAGER_TRIES;
        for (long pause = Allowance.FIRST_PAUSE_ROUNDS * grid.silence();
                pause < Allowance.LONGEST_BACK_OFF;
                pause *= Allowance.PAUSE_GROWTH) {
            tries++;
        }
        return tries;
    }

    /** The station cannot see in this time whether the bus is free. */
    void allow(int station, int channel, long from, long to) {
        Stock stock = stocks.computeIfAbsent(Waivers.channelOf(station, channel), unused -> new Stock());
        if (stock.blindUntil <= from) {
            stock.emptyAt = from - stock(grid) * Allowance.LONGEST_BACK_OFF;
        }
        stock.blindUntil = Math.max(stock.blindUntil, to);
    }

    /** The station begins a dominant bit. Returns whether the frames that it hits are excused. */
    boolean transmits(int station, int channel, long time) {
        Stock stock = stocks.get(Waivers.channelOf(station, channel));
        if (stock == null || time >= stock.blindUntil) {
            return false;
        }
        if (time - stock.tryStart > longestTry) {
            stock.tryStart = time;
            stock.granted = time - stock.emptyAt >= Allowance.LONGEST_BACK_OFF;
            stock.emptyAt += stock.granted ? Allowance.LONGEST_BACK_OFF : 0;
        }
        for (int each = 0; stock.granted && each < grid.boards().size(); each++) {
            waivers.during(Excuse.BLIND_TRY, Waivers.channelOf(each, channel), time, time + grid.bit());
        }
        return stock.granted;
    }
}
