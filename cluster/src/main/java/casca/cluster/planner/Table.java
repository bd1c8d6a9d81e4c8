package casca.cluster.planner;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The cells of a system cycle while they are given out. A cell's position is {@code round * slots + slot}. Whatever is
 * placed recurs every {@code stride} positions, so it has no jitter.
 */
final class Table {
    static final int FREE = -1;
    static final int WINDOW = -2;

    /** In place of a home slot, for an event window. */
    static final int NOBODY = -1;

    final int slots;
    final int rounds;

    private final Set<Integer> homes;
    private final boolean[] isHome;
    private final BitSet closed = new BitSet();
    private final int silence;
    private final int[] messageAt;
    private final int[] frameAt;
    private final int[] freeInSlot;

    /** Each node keeps its home cell in every {@code silence}-th round, counted from round 0. */
    Table(int slots, int rounds, Set<Integer> homes, int silence) {
        this.slots = slots;
        this.rounds = rounds;
        this.homes = homes;
        isHome = new boolean[slots];
        homes.forEach(home -> isHome[home] = true);
        this.silence = silence;
        messageAt = new int[slots * rounds];
        frameAt = new int[slots * rounds];
        freeInSlot = new int[slots];
        Arrays.fill(messageAt, FREE);
        Arrays.fill(freeInSlot, rounds);
    }

    Table copy() {
        Table copy = new Table(slots, rounds, homes, silence);
        copy.closed.or(closed);
        System.arraycopy(messageAt, 0, copy.messageAt, 0, size());
        System.arraycopy(frameAt, 0, copy.frameAt, 0, size());
        System.arraycopy(freeInSlot, 0, copy.freeInSlot, 0, slots);
        return copy;
    }

    int size() {
        return messageAt.length;
    }

    /** A message's index, {@link #FREE} or {@link #WINDOW}. */
    int messageAt(int position) {
        return messageAt[Math.floorMod(position, size())];
    }

    int frameAt(int position) {
        return frameAt[position];
    }

    int freeIn(int slot) {
        return freeInSlot[slot];
    }

    boolean isHome(int slot) {
        return isHome[slot];
    }

    /** Nothing new is placed there. */
    void close(int position) {
        closed.set(position);
    }

    void closeSlot(int slot) {
        for (int position = slot; position < size(); position += slots) {
            close(position);
        }
    }

    /** Whether no window follows another, or has the cell of a cold start. */
    boolean windowsAreApart() {
        return Arrays.stream(positionsOf(WINDOW))
                .noneMatch(position -> messageAt(position + 1) == WINDOW || homes.contains(position));
    }

    /** Whether the node with that home slot may have this position and all its recurrences. */
    boolean fits(int first, int stride, int home) {
        for (int position = first; position < messageAt.length; position += stride) {
            if (messageAt[position] != FREE || closed.get(position)) {
                return false;
            }
            int slot = position % slots;
            if (isHome[slot] && slot != home && position / slots % silence == 0) {
                return false;
            }
        }
        return true;
    }

    void put(int first, int stride, int message, int frame) {
        for (int position = first; position < messageAt.length; position += stride) {
            messageAt[position] = message;
            frameAt[position] = frame;
            freeInSlot[position % slots]--;
        }
    }

    void remove(int message) {
        for (int position : positionsOf(message)) {
            messageAt[position] = FREE;
            frameAt[position] = 0;
            freeInSlot[position % slots]++;
        }
    }

    /** The position of each frame if the first is at {@code first} and the rest follow closely; none if they cannot. */
    int[] nearestCells(int first, int stride, List<Integer> homes) {
        int[] cells = new int[homes.size()];
        int position = first;
        for (int frame = 0; frame < cells.length; frame++, position++) {
            while (frame > 0 && position < stride && !fits(position, stride, homes.get(frame))) {
                position++;
            }
            if (position >= stride || !fits(position, stride, homes.get(frame))) {
                return new int[0];
            }
            cells[frame] = position;
        }
        return cells;
    }

    int[] positionsOf(int message) {
        return IntStream.range(0, size())
                .filter(position -> messageAt[position] == message)
                .toArray();
    }

    /** Gives a message of one frame its cells: in the home slot, else in a shared slot, else in another's home slot. */
    boolean placeOne(int message, int stride, int home) {
        if (placeInSlot(message, stride, home, home)) {
            return true;
        }
        for (int step = 0; step < slots; step++) {
            if (placeInSlot(message, stride, home, (homes.size() + step) % slots)) {
                return true;
            }
        }
        return false;
    }

    /** Gives a message of several frames the cells that are in order and closest together. */
    boolean placeSeveral(int message, int stride, List<Integer> homes) {
        int[][] nextFit = new int[homes.size()][];
        for (int frame = 0; frame < homes.size(); frame++) {
            boolean sameSender = frame > 0 && homes.get(frame).equals(homes.get(0));
            nextFit[frame] = sameSender ? nextFit[0] : nextFit(stride, homes.get(frame));
        }
        int bestFirst = FREE;
        int bestSpan = stride;
        for (int first = nextFit[0][0]; first < stride; first = nextFit[0][first + 1]) {
            int last = first;
            for (int frame = 1; frame < homes.size(); frame++) {
                last = nextFit[frame][last + 1];
            }
            if (last < stride && last - first < bestSpan) {
                bestFirst = first;
                bestSpan = last - first;
            }
        }
        for (int frame = 0, position = bestFirst; bestFirst != FREE && frame < homes.size(); frame++, position++) {
            position = nextFit[frame][position];
            put(position, stride, message, frame);
        }
        return bestFirst != FREE;
    }

    private boolean placeInSlot(int message, int stride, int home, int slot) {
        if (freeInSlot[slot] == 0 || slot >= stride) {
            return false;
        }
        for (int round : Divisors.byResidue(Math.max(1, stride / slots))) {
            if (fits(round * slots + slot, stride, home)) {
                put(round * slots + slot, stride, message, 0);
                return true;
            }
        }
        return false;
    }

    /** For each position, the first that fits from there on; {@code stride} when there is none. */
    private int[] nextFit(int stride, int home) {
        int[] next = new int[stride + 2];
        next[stride] = stride;
        next[stride + 1] = stride;
        for (int position = stride - 1; position >= 0; position--) {
            next[position] = fits(position, stride, home) ? position : next[position + 1];
        }
        return next;
    }
}
