package casca.boards.monitor;

import casca.gen.host.HostMap;
import casca.gen.host.HostRegister;
import casca.gen.node.Diagnostics;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a node has told of itself so far. Each word comes in two records, the high half first. */
final class Health {
    static final List<HostRegister> COUNTERS = Arrays.stream(HostRegister.values())
            .filter(register -> register.offset() >= HostMap.MEMORY
                    && register != HostRegister.MEMBERSHIP
                    && register != HostRegister.FAILED_EVENT
                    && register != HostRegister.WRONG_MESSAGE
                    && register != HostRegister.RECENT_RESTARTS)
            .toList();

    private final Map<Integer, Long> words = new HashMap<>();
    private Optional<Diagnostics> highHalf = Optional.empty();

    /** Returns whether something changed, other than the count of good frames, which always does. */
    boolean take(Diagnostics record) {
        Optional<Diagnostics> high = highHalf.filter(half -> half.index() == record.index());
        highHalf = Optional.of(record).filter(half -> half.kind() == Diagnostics.Kind.HEALTH_HIGH);
        if (record.kind() != Diagnostics.Kind.HEALTH_LOW || high.isEmpty()) {
            return false;
        }
        long value = Integer.toUnsignedLong(high.get().value() << Diagnostics.VALUE_BITS | record.value());
        Long before = words.put(record.index(), value);
        return (before == null ? 0 : before) != value
                && record.index() != Diagnostics.indexOf(HostRegister.FRAMES_A)
                && record.index() != Diagnostics.indexOf(HostRegister.FRAMES_B);
    }

    /** After lost bytes the next low half may belong to a later value. */
    void forgetHalf() {
        highHalf = Optional.empty();
    }

    Optional<Long> address() {
        return word(Diagnostics.NODE_WORD).map(word -> word >> Byte.SIZE);
    }

    Optional<String> state() {
        return word(Diagnostics.NODE_WORD)
                .map(word -> (int) (word & HostMap.STATUS_STATE_MASK))
                .map(state -> state < HostMap.STATES.size() ? HostMap.STATES.get(state) : "unknown");
    }

    /** Why the node is passive, if it is. */
    Optional<String> reason() {
        return word(Diagnostics.NODE_WORD)
                .map(word -> (int) (word & HostMap.STATUS_REASON_MASK) >> HostMap.STATUS_REASON_SHIFT)
                .filter(reason -> reason > 0 && reason < HostMap.REASONS.size())
                .map(HostMap.REASONS::get);
    }

    Optional<List<Integer>> members() {
        return counter(HostRegister.MEMBERSHIP).map(bits -> IntStream.range(0, Integer.SIZE)
                .filter(address -> (bits >> address & 1) == 1)
                .boxed()
                .toList());
    }

    Optional<Long> counter(HostRegister register) {
        return word(Diagnostics.indexOf(register));
    }

    /** A board of the first release tells none. */
    Optional<String> planId() {
        return word(Diagnostics.PLAN_ID_WORD).map(word -> HexFormat.of().toHexDigits(word.intValue()));
    }

    Optional<Double> nanosPerMicrotick() {
        return word(Diagnostics.CLOCK_KHZ_WORD)
                .filter(kilohertz -> kilohertz > 0)
                .map(kilohertz -> 1e6 / kilohertz);
    }

    private Optional<Long> word(int index) {
        return Optional.ofNullable(words.get(index));
    }
}
