package casca.cluster.timing;

/**
 * What timing needs to know of a schedule.
 *
 * @param silenceRounds the most rounds from one frame of a sender to its next; 1 when all send in every round
 * @param frameBits the longest frame, event windows included, by {@link Timing#frameBits}
 * @param shadowFrameBits the longest frame that a shadow sends; 0 without shadows
 * @param plain true when every message has one sender and at most 8 bytes, and there is no event queue, event window
 *     or shadow
 * @param windowEvents the most messages that one node sends in event windows
 * @param tagged true when every frame has an extended identifier
 * @param retries true when an event is sent more than once
 */
public record ScheduleShape(
        long roundNanos,
        int slots,
        int silenceRounds,
        int frameBits,
        int shadowFrameBits,
        boolean plain,
        int windowEvents,
        boolean tagged,
        boolean retries) {
    /** This shape with time for such a frame, for more than the plain firmware, and for so many window events. */
    public ScheduleShape allowing(int bits, boolean staysPlain, int events) {
        return new ScheduleShape(
                roundNanos,
                slots,
                silenceRounds,
                Math.max(frameBits, bits),
                shadowFrameBits,
                plain && staysPlain,
                Math.max(windowEvents, events),
                tagged,
                retries);
    }
}
