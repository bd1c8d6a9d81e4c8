package casca.cosim.decode;

import casca.cluster.io.Problems;
import casca.cluster.io.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** The level of one wire over time, kept as the times of its edges. Before the first edge it is recessive. */
public final class Capture {
    private static final int MOST_EDGES = 50_000_000;

    private long[] edges = new long[1024];
    private int count;
    private long firstNanos;
    private long latestNanos = Long.MIN_VALUE;

    Capture() {}

    /** Reads a VCD or CSV file, whatever it is called. {@code signal} picks the wire when there are several. */
    public static Capture read(Path file, Optional<String> signal) {
        Problems problems = new Problems(file.toString());
        try (Lines lines = new Lines(file, problems)) {
            Capture capture =
                    lines.startsLikeVcd() ? new VcdCapture(lines).read(signal) : new CsvCapture(lines).read(signal);
            if (capture.latestNanos == Long.MIN_VALUE) {
                throw lines.problem("the capture holds no sample of the wire; export it again with its data");
            }
            return capture;
        } catch (IOException e) {
            throw TextFiles.cannotRead(file.toString(), e);
        }
    }

    void add(long nanos, boolean recessive, Lines source) {
        if (nanos < latestNanos) {
            throw source.problem("time goes back from " + latestNanos + " ns to " + nanos + " ns; sort by time");
        }
        if (latestNanos == Long.MIN_VALUE) {
            firstNanos = nanos;
        }
        latestNanos = nanos;
        if (recessive != (count % 2 == 0)) {
            append(nanos, source);
        }
    }

    int edgeCount() {
        return count;
    }

    /** Even edges fall. Times before a trigger are negative, and logs cannot say that, so they count from the first. */
    long edge(int index) {
        return edges[index] - Math.min(0, firstNanos);
    }

    private void append(long nanos, Lines source) {
        if (count == MOST_EDGES) {
            throw source.problem("more than the limit of " + MOST_EDGES + " edges; split the capture");
        }
        if (count == edges.length) {
            edges = Arrays.copyOf(edges, Math.min(MOST_EDGES, 2 * count));
        }
        edges[count++] = nanos;
    }
}
