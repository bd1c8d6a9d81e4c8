package casca.examples.duplex;

import casca.cosim.Host;
import casca.cosim.Received;
import java.nio.ByteBuffer;

/** One of the two controllers: a low-pass filter whose state is guarded by a check word. */
final class Controller {
    private final Host host;
    private final String report;
    private final String partnersReport;
    private Health health = Health.RUNNING;
    private short state;
    private short check = ~0;

    Controller(Host host, String name, String partner) {
        this.host = host;
        report = name + "_report";
        partnersReport = partner + "_report";
    }

    /** Call once a round. */
    void step() {
        Received received = host.receive("order");
        if (received.isFresh()) {
            Tagged<Order> input = Tagged.of(received, Order.class);
            if (input.tag() == Order.RUN) {
                compute(input.value());
            } else if (input.tag() == Order.TEST) {
                testAndRecover();
            }
        }
        host.send(report, new Tagged<>(health, state).bytes());
    }

    private void compute(short setPoint) {
        health = Health.RUNNING;
        int change = (setPoint - state) / 4;
        state = (short) (state + change);
        check = (short) (check - change);
        host.send("command", ByteBuffer.allocate(2).putShort(state).array());
    }

    private void testAndRecover() {
        Received received = host.receive(partnersReport);
        Tagged<Health> partner = Tagged.of(received, Health.class);
        if (health == Health.RUNNING) {
            health = check == (short) ~state ? Health.PASSED : Health.FAILED;
        } else if (health == Health.FAILED && received.isFresh() && partner.tag() == Health.PASSED) {
            store(partner.value());
            health = Health.RECOVERED;
        }
    }

    Health health() {
        return health;
    }

    /** A fault that the self-test finds: bits of the state flip in memory. */
    void upset(int bits) {
        state = (short) (state ^ bits);
    }

    /** A fault that it cannot find: a wrong result is stored with a matching check word. */
    void miscalculate(int error) {
        store((short) (state + error));
    }

    private void store(short value) {
        state = value;
        check = (short) ~value;
    }
}
