package casca.trace.report;

import casca.cluster.io.Json;
import java.util.ArrayList;
import java.util.List;

/** A time that varies over a run, such as the skew between clocks. Its memory is fixed, and no peak is lost. */
public final class Series {
    private final String name;
    private final Buckets buckets = new Buckets();
    private final List<Json> limits = new ArrayList<>();

    public Series(String name) {
        this.name = name;
    }

    /** Draws a line at {@code nanos}. */
    public Series limit(String label, long nanos) {
        limits.add(Json.object().put("label", label).put("value", nanos));
        return this;
    }

    /** {@code atNanos} counts from the start of the run. */
    public void add(long atNanos, long valueNanos) {
        buckets.add(atNanos, valueNanos);
    }

    boolean isEmpty() {
        return buckets.counts().length == 0;
    }

    Json json() {
        return Json.object()
                .put("name", name)
                .put("width", buckets.widthNanos())
                .put("counts", buckets.counts())
                .put("least", buckets.least())
                .put("greatest", buckets.greatest())
                .put("limits", limits);
    }
}
