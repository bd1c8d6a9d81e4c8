package casca.cosim.hosts;

import casca.cluster.Node;
import casca.cluster.Plan;
import casca.cluster.PlannedMessage;
import casca.cosim.GlobalTime;
import casca.cosim.NodeState;
import casca.cosim.Received.Freshness;
import casca.cosim.check.Violations;
import casca.cosim.engine.Access;
import casca.cosim.engine.Engine;
import casca.cosim.engine.Reply;
import casca.gen.host.HostMap;
import casca.gen.host.HostRegister;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** What {@code casca.h} does, on a simulated Wishbone port. Calls take their turn, as on a host with one thread. */
public final class Driver {
    public static final Access READ_TIME = Access.read(HostRegister.TIME.offset());
    public static final Access READ_MEMBERSHIP = Access.read(HostRegister.MEMBERSHIP.offset());

    private final Engine engine;
    private final HostMap map;
    private final Node node;
    private final Violations violations;
    private final Deque<Runnable> calls = new ArrayDeque<>();

    /** How a send ended. */
    public enum SendOutcome {
        ACCEPTED,
        /** Not this node's message, or its queue is full. */
        REFUSED,
        NO_ANSWER
    }

    /** The end of a send, at the instant of its last access. */
    public record Sending(SendOutcome outcome, long time) {}

    /**
     * What a mailbox held.
     *
     * @param arrival the node's time word
     * @param readAt when its status was read
     */
    @SuppressWarnings("ArrayRecordComponent") // mail is never compared
    public record Mail(Freshness freshness, byte[] data, boolean disputed, int arrival, long readAt) {}

    public Driver(Plan plan, Engine engine, Node node, Violations violations) {
        this.engine = engine;
        this.map = HostMap.of(plan);
        this.node = node;
        this.violations = violations;
    }

    public static GlobalTime globalTime(int word) {
        int inRound = word & ((1 << HostMap.TIME_ROUND_SHIFT) - 1);
        return new GlobalTime(
                word >>> HostMap.TIME_ROUND_SHIFT,
                inRound >>> HostMap.TIME_SLOT_SHIFT,
                word & ((1 << HostMap.TIME_SLOT_SHIFT) - 1));
    }

    public int address() {
        return node.address();
    }

    public void access(List<Access> accesses, Consumer<Reply> then) {
        call(() -> transfer(accesses, reply -> finish(then, reply)));
    }

    public void state(Consumer<NodeState> then) {
        access(List.of(Access.read(HostRegister.STATUS.offset())), reply -> {
            int state = reply.done() ? reply.word(0) & HostMap.STATUS_STATE_MASK : 0;
            // A runaway core can write a number that is no state.
            String name = HostMap.STATES.get(state < HostMap.STATES.size() ? state : 0);
            then.accept(reply.done() ? NodeState.valueOf(name.toUpperCase(Locale.ROOT)) : NodeState.OFF);
        });
    }

    public void send(PlannedMessage message, byte[] data, Consumer<Sending> then) {
        call(() -> transfer(List.of(readStatus(message)), status -> {
            if (!status.done() || (status.word(0) & (HostMap.OURS | HostMap.FULL)) != HostMap.OURS) {
                finish(then, new Sending(status.done() ? SendOutcome.REFUSED : SendOutcome.NO_ANSWER, status.time()));
                return;
            }
            ByteBuffer words = littleEndian(Arrays.copyOf(data, wordsOf(message) * Integer.BYTES));
            List<Access> writes = new ArrayList<>();
            while (words.hasRemaining()) {
                writes.add(
                        Access.write(map.mailbox(message) + HostMap.MAILBOX_DATA + words.position(), words.getInt()));
            }
            writes.add(command(message, HostMap.SWAP));
            transfer(
                    writes,
                    end -> finish(
                            then, new Sending(end.done() ? SendOutcome.ACCEPTED : SendOutcome.NO_ANSWER, end.time())));
        }));
    }

    public void receive(PlannedMessage message, Consumer<Mail> then) {
        call(() -> transfer(List.of(readStatus(message)), reply -> {
            int status = reply.done() && (reply.word(0) & HostMap.OURS) == 0 ? reply.word(0) : 0;
            boolean disputed = (status & HostMap.DISPUTED) != 0;
            Mail nothing = new Mail(Freshness.NEVER, new byte[message.bytes()], disputed, 0, reply.time());
            if ((status & HostMap.EVER) == 0) {
                finish(then, nothing);
                return;
            }
            boolean fresh = (status & HostMap.WAITING) != 0;
            List<Access> accesses = new ArrayList<>(fresh ? List.of(command(message, HostMap.SWAP)) : List.of());
            int first = accesses.size();
            accesses.add(Access.read(map.mailbox(message) + HostMap.MAILBOX_ARRIVAL));
            for (int word = 0; word < wordsOf(message); word++) {
                accesses.add(Access.read(map.mailbox(message) + HostMap.MAILBOX_DATA + word * Integer.BYTES));
            }
            Freshness freshness = fresh ? Freshness.FRESH : Freshness.OLD;
            transfer(
                    accesses,
                    end -> finish(
                            then,
                            end.done()
                                    ? new Mail(
                                            freshness,
                                            bytes(end, first + 1, message),
                                            disputed,
                                            end.word(first),
                                            reply.time())
                                    : nothing));
        }));
    }

    /** Whether a value that this host wrote has not been taken by the node yet. */
    void isWaiting(PlannedMessage message, Consumer<Boolean> then) {
        access(
                List.of(readStatus(message)),
                reply -> then.accept(reply.done() && (reply.word(0) & HostMap.WAITING) != 0));
    }

    Access readStatus(PlannedMessage message) {
        return Access.read(map.mailbox(message) + HostMap.MAILBOX_CONTROL);
    }

    Access command(PlannedMessage message, int command) {
        return Access.write(map.mailbox(message) + HostMap.MAILBOX_CONTROL, command);
    }

    private void call(Runnable start) {
        calls.addLast(start);
        if (calls.size() == 1) {
            start.run();
        }
    }

    private <T> void finish(Consumer<T> then, T result) {
        then.accept(result);
        calls.removeFirst();
        if (!calls.isEmpty()) {
            calls.getFirst().run();
        }
    }

    private void transfer(List<Access> accesses, Consumer<Reply> then) {
        engine.transfer(node.address(), accesses, reply -> {
            if (reply.outcome() == Reply.Outcome.UNANSWERED) {
                violations.add(reply.time(), Violations.Promise.HOST_BUS, node.name() + " did not answer its host");
            }
            then.accept(reply);
        });
    }

    private static byte[] bytes(Reply reply, int firstWord, PlannedMessage message) {
        byte[] data = new byte[wordsOf(message) * Integer.BYTES];
        reply.words().subList(firstWord, reply.words().size()).forEach(littleEndian(data)::putInt);
        return Arrays.copyOf(data, message.bytes());
    }

    private static int wordsOf(PlannedMessage message) {
        return (message.bytes() + Integer.BYTES - 1) / Integer.BYTES;
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
