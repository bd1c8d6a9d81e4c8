package casca.cluster.timing;

/** The clocks that the firmware may spend on one slot. A test measures the real firmware against these. */
final class FirmwareBudget {
    private static final int PLAIN = 2100;
    private static final int FULL = 2600;
    private static final int SECOND_CHANNEL = 800;
    private static final int EACH_WINDOW_EVENT = 50;
    private static final int RETRIES = 500;
    private static final int EACH_WINDOW_EVENT_WITH_RETRIES = 30;

    private FirmwareBudget() {}

    static int clocks(BusPhysics physics, ScheduleShape shape) {
        if (physics.channels() == 1 && shape.plain()) {
            return PLAIN;
        }
        int retries = shape.retries() ? RETRIES + shape.windowEvents() * EACH_WINDOW_EVENT_WITH_RETRIES : 0;
        return FULL + (physics.channels() - 1) * SECOND_CHANNEL + shape.windowEvents() * EACH_WINDOW_EVENT + retries;
    }
}
