package casca.boards;

import static java.util.stream.Collectors.joining;

import casca.cluster.CascaException;
import casca.cluster.Frequency;
import casca.cluster.Plan;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The clocks that a board can make and that give a plan's bit rate exactly. */
final class Clocks {
    private static final int FASTEST_MEGAHERTZ = 400;
    private static final int MOST_LISTED = 4;

    private final Board board;
    private final Plan plan;

    Clocks(Board board, Plan plan) {
        this.board = board;
        this.plan = plan;
    }

    /** The plan at a clock that the user chose. */
    Plan at(Frequency clock) {
        if (!canMake(clock) || !givesBitRate(clock)) {
            long usual = board.maxClock().map(Frequency::hertz).orElse(Long.MAX_VALUE);
            String near = nearestFirst(clock)
                    .filter(other -> other.hertz() <= usual)
                    .limit(MOST_LISTED)
                    .map(Frequency::toString)
                    .collect(joining(", "));
            String cause = canMake(clock)
                    ? clock + " is no whole multiple of " + plan.cluster().bitrate()
                    : board.name() + " cannot make " + clock + " from its "
                            + board.oscillator().frequency();
            throw new CascaException(
                    CascaException.Kind.NO, cause + (near.isEmpty() ? "; choose another bit rate" : "; try " + near));
        }
        return plan.atClock(clock);
    }

    /** The plan at the clock nearest to the cluster's on which it can run, up to a limit. */
    Plan nearest(long limitHertz) {
        List<Frequency> candidates = nearestFirst(plan.cluster().clock())
                .filter(clock -> clock.hertz() <= limitHertz)
                .toList();
        Optional<CascaException> firstRefusal = Optional.empty();
        for (Frequency clock : candidates) {
            try {
                return plan.atClock(clock);
            } catch (CascaException refusal) {
                firstRefusal = firstRefusal.or(() -> Optional.of(refusal));
            }
        }
        String limit = limitHertz == Long.MAX_VALUE ? "" : " up to " + Frequency.ofHertz(limitHertz);
        throw new CascaException(
                CascaException.Kind.NO,
                firstRefusal
                        .map(refusal -> board.name() + " is too slow for this cluster, even at " + candidates.get(0)
                                + ".\n" + refusal.getMessage() + ", or take a faster board.")
                        .orElse(board.name() + " can make no clock" + limit + " that is a whole multiple of "
                                + plan.cluster().bitrate() + "; choose another bit rate."));
    }

    /** Of two that are equally near, the slower comes first: it is easier to meet. */
    private Stream<Frequency> nearestFirst(Frequency wanted) {
        return Stream.concat(
                        Stream.of(plan.cluster().clock()),
                        LongStream.rangeClosed(1, FASTEST_MEGAHERTZ).mapToObj(Frequency::ofMegahertz))
                .distinct()
                .filter(clock -> canMake(clock) && givesBitRate(clock))
                .sorted(Comparator.comparingLong((Frequency clock) -> Math.abs(clock.hertz() - wanted.hertz()))
                        .thenComparingLong(Frequency::hertz));
    }

    private boolean canMake(Frequency clock) {
        return clock.equals(board.oscillator().frequency())
                || board.family().pll(board, clock).isPresent();
    }

    /** A rate such as 83.333 kbit/s divides no clock; there a bit must last just as long as on the cluster's clock. */
    private boolean givesBitRate(Frequency clock) {
        long planned = plan.cluster().clock().hertz();
        return clock.hertz() * plan.timing().physics().bitTiming().clocksPerBit() % planned == 0;
    }
}
