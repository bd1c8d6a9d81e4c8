package casca.examples.duplex;

import casca.cosim.Host;
import casca.cosim.Received;
import java.nio.ByteBuffer;
import java.util.EnumSet;
import java.util.Set;

/** Drives the output from agreed commands alone, and referees between the controllers. */
final class Actuator {
    static final short SAFE_OUTPUT = 0;
    static final int LONGEST_HOLD_ROUNDS = 12;

    private final Host host;
    private Order order = Order.RUN;
    private short output = SAFE_OUTPUT;
    private int heldRounds;
    /** An old dispute stands until the next vote, so after a recovery only an agreed command ends the hold. */
    private boolean resuming;

    Actuator(Host host) {
        this.host = host;
    }

    /** Call once a round. */
    void step(short setPoint) {
        Received command = host.receive("command");
        if (order == Order.RUN) {
            follow(command);
        } else if (order == Order.TEST) {
            referee();
        }
        if (++heldRounds > LONGEST_HOLD_ROUNDS || order == Order.STOP) {
            order = Order.STOP;
            output = SAFE_OUTPUT;
        }
        host.send("order", new Tagged<>(order, setPoint).bytes());
    }

    private void follow(Received command) {
        if (command.isFresh()) {
            output = ByteBuffer.wrap(command.data()).getShort();
            heldRounds = 0;
            resuming = false;
        }
        if (command.disputed() && !resuming) {
            order = Order.TEST;
        }
    }

    private void referee() {
        Set<Health> reports = EnumSet.of(health("left_report"), health("right_report"));
        if (reports.equals(EnumSet.of(Health.PASSED, Health.RECOVERED))) {
            order = Order.RUN;
            resuming = true;
        } else if (reports.equals(EnumSet.of(Health.PASSED)) || reports.equals(EnumSet.of(Health.FAILED))) {
            order = Order.STOP;
        }
    }

    private Health health(String report) {
        return Tagged.of(host.receive(report), Health.class).tag();
    }

    short output() {
        return output;
    }

    Order order() {
        return order;
    }
}
