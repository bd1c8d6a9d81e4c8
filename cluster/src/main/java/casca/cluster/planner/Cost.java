package casca.cluster.planner;

import casca.cluster.file.Pace;
import casca.cluster.planner.Workload.Group;
import casca.cluster.timing.Timing;
import java.util.List;

/** How much worse than ideal a schedule is. Only the order of the sums matters; docs/planning.md explains it. */
final class Cost {
    /** 32 full slots at 1 Mbit/s. A longer round adds no room, and costs precision and start-up time. */
    static final long LONGEST_GOOD_ROUND = 5_000_000;

    /** Spare bus time goes to events until their bound is this short. */
    static final long FIRST_AIM = 5_000_000;

    private static final double SEVERAL_CELLS_IN_A_ROUND = 3;
    private static final double HOME_CELLS_TAKEN = 0.6;
    private static final double TOO_TIGHT_FOR_24_MHZ = 0.3;
    private static final double ANY_PERIOD_SHORTENED = 0.25;
    private static final double ROUND_DOUBLED = 0.25;
    private static final double PERIODS_HALVED = 0.07;
    private static final double AIM_DOUBLED = 0.06;
    private static final double SILENCE_DOUBLED = 0.05;
    private static final double FRAMES_A_PERIOD_APART = 0.05;
    private static final double EVENT_TWICE_IN_A_ROUND = 0.05;
    private static final double TOO_TIGHT_FOR_12_MHZ = 0.03;
    private static final double ROUND_HALVED = 0.02;
    private static final double EACH_ROUND_OF_THE_CYCLE = 0.0001;

    private Cost() {}

    /** What the round's length and the number of rounds cost; {@code mostRounds} has an entry for each group. */
    static double ofCycle(Workload workload, long round, int rounds, List<Integer> mostRounds) {
        double periodic = 0;
        double shortened = 0;
        double halvings = 0;
        long ideal = LONGEST_GOOD_ROUND;
        boolean severalInARound = false;
        for (int i = 0; i < mostRounds.size(); i++) {
            Group group = workload.groups.get(i);
            Pace pace = group.demand().pace();
            ideal = Math.min(ideal, pace.tightestNanos());
            severalInARound |= mostRounds.get(i) == 0;
            if (pace.periodic()) {
                periodic += group.messages().size();
                long scheduled = round * Divisors.largest(rounds, mostRounds.get(i));
                boolean exact = scheduled == 0
                        ? round % pace.interval().nanos() == 0
                        : scheduled == pace.interval().nanos();
                if (!exact) {
                    shortened += group.messages().size();
                    halvings += group.messages().size()
                            * Math.abs(log2((double) pace.interval().nanos() / Math.max(round, scheduled)));
                }
            }
        }
        double periods = shortened == 0 ? 0 : ANY_PERIOD_SHORTENED + (shortened + PERIODS_HALVED * halvings) / periodic;
        double doublings = log2((double) round / ideal);
        return periods
                + (doublings > 0 ? ROUND_DOUBLED * doublings : -ROUND_HALVED * doublings)
                + (severalInARound ? SEVERAL_CELLS_IN_A_ROUND : 0)
                + EACH_ROUND_OF_THE_CYCLE * rounds;
    }

    static double ofSilence(int silence) {
        return silence == 1 ? 0 : HOME_CELLS_TAKEN + SILENCE_DOUBLED * log2(silence);
    }

    /** {@code doublings} counts from {@link #FIRST_AIM}. */
    static double ofAim(int doublings) {
        return AIM_DOUBLED * doublings;
    }

    /** Boards run the same schedule on slower clocks. */
    static double ofSlots(Timing timing) {
        return (isTooTight(timing, 24_000_000) ? TOO_TIGHT_FOR_24_MHZ : 0)
                + (isTooTight(timing, 12_000_000) ? TOO_TIGHT_FOR_12_MHZ : 0);
    }

    /** The frames of a long or replicated message should be within a round, and a shorter round beats two cells in one. */
    static double ofCells(Schedule schedule) {
        double widest = 0;
        boolean twice = false;
        for (int index = 0; index < schedule.spans.length; index++) {
            twice |= schedule.intervals[index] > 0 && schedule.intervals[index] < schedule.layout.roundNanos();
            if (schedule.spans[index] >= schedule.layout.roundNanos()) {
                widest = Math.max(widest, (double) schedule.spans[index] / schedule.intervals[index]);
            }
        }
        return FRAMES_A_PERIOD_APART * widest + (twice ? EVENT_TWICE_IN_A_ROUND : 0);
    }

    private static boolean isTooTight(Timing timing, long hertz) {
        Timing slower = timing.withClock(hertz);
        return slower.physics().problem().isEmpty() && slower.slotNanos() < slower.shortestSlotNanos();
    }

    private static double log2(double value) {
        return StrictMath.log(value) / StrictMath.log(2);
    }
}
