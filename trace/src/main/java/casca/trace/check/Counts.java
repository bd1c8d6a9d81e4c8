package casca.trace.check;

import casca.cluster.io.Json;
import casca.cluster.io.Numbers;
import casca.trace.log.Frame.Kind;
import java.util.EnumMap;
import java.util.Map;

/** The frames of each kind. */
final class Counts {
    private final Map<Kind, long[]> byKind = new EnumMap<>(Kind.class);

    void add(Kind kind) {
        byKind.computeIfAbsent(kind, absent -> new long[1])[0]++;
    }

    long of(Kind kind) {
        return byKind.getOrDefault(kind, new long[1])[0];
    }

    long total() {
        return byKind.keySet().stream().mapToLong(this::of).sum();
    }

    Json putInto(Json json) {
        return json.put("frames", of(Kind.DATA))
                .put("remote_frames", of(Kind.REMOTE))
                .put("error_frames", of(Kind.ERROR))
                .put("fd_frames", of(Kind.FD));
    }

    String others() {
        return of(Kind.REMOTE) + " remote, " + of(Kind.ERROR) + " error, " + of(Kind.FD) + " CAN FD";
    }

    @Override
    public String toString() {
        return Numbers.count(of(Kind.DATA), "data frame") + ", " + others();
    }
}
