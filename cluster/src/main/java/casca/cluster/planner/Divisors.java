package casca.cluster.planner;

import casca.cluster.file.ClusterReader;
import java.util.stream.IntStream;

/** Arithmetic on the numbers of rounds and slots, which never exceed 64. */
final class Divisors {
    static final int MAX_ROUNDS = ClusterReader.MAX_ROUNDS;

    private static final int[][] LARGEST = new int[MAX_ROUNDS + 1][MAX_ROUNDS + 1];
    private static final int[][] RESIDUES = new int[MAX_ROUNDS + 1][];

    static {
        RESIDUES[1] = new int[] {0};
        for (int n = 1; n <= MAX_ROUNDS; n++) {
            for (int most = 1; most <= MAX_ROUNDS; most++) {
                LARGEST[n][most] = n % most == 0 ? most : LARGEST[n][most - 1];
            }
            if (n > 1) {
                int prime = of(n)[1];
                int[] rest = RESIDUES[n / prime];
                RESIDUES[n] = IntStream.range(0, n)
                        .map(i -> i / rest.length + prime * rest[i % rest.length])
                        .toArray();
            }
        }
    }

    private Divisors() {}

    /** In rising order. */
    static int[] of(int n) {
        return IntStream.rangeClosed(1, n).filter(divisor -> n % divisor == 0).toArray();
    }

    /** The greatest common divisor, of any two positive numbers. */
    static long common(long a, long b) {
        return b == 0 ? a : common(b, a % b);
    }

    /** The largest divisor of {@code n} that is at most {@code most}. */
    static int largest(int n, long most) {
        return LARGEST[n][(int) Math.min(most, MAX_ROUNDS)];
    }

    /**
     * The numbers below {@code n}, one residue class after the other: 0, 2, 1, 3 for 4. Taking rounds in this order
     * keeps whole classes free, such as all odd rounds, and only those suit a message with another period.
     */
    static int[] byResidue(int n) {
        return RESIDUES[n];
    }
}
