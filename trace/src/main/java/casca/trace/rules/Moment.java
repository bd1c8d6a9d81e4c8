package casca.trace.rules;

/** The frame that is being judged, and the events of which it is an occurrence. Reused for each frame of a bus. */
final class Moment {
    final String bus;
    final boolean[] occurs;
    long nanos;
    long line;

    Moment(String bus, int events) {
        this.bus = bus;
        occurs = new boolean[events];
    }

    boolean is(Rule.Term term) {
        return occurs[term.event()];
    }
}
