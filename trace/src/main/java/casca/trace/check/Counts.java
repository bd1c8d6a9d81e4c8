package casca.trace.check;

import casca.cluster.io.Json;
import casca.trace.log.Frame.Kind;
import java.util.Arrays;

/** The frames of each kind. */
final class Counts {
    private final long[] byKind = new long[Kind.values().length];

    void add(Kind kind) {
        byKind[kind.ordinal()]++;
    }

    long of(Kind kind) {
        return byKind[kind.ordinal()];
    }

    long total() {
        return Arrays.stream(byKind).sum();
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
        return of(Kind.DATA) + " data frames, " + others();
    }
}
