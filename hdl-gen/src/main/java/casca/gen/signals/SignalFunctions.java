package casca.gen.signals;

import casca.cluster.Plan;
import casca.cluster.PlannedMessage;
import casca.cluster.file.Names;
import java.util.stream.Collectors;

/** The part of {@code casca.h} that turns signals into bytes and back. It needs {@code <stdint.h>} and no library. */
public final class SignalFunctions {
    private static final String HELPERS =
            """

            /* Signals. For each message that has some:
             *   casca_signals_NAME                 their values, in physical units where there is a scale or an offset
             *   casca_pack_NAME(data, &values)     before casca_send; rounds, and clamps to what the bits hold
             *   casca_unpack_NAME(&values, data)   after casca_receive
             *   CASCA_VAL_NAME_SIGNAL_VALUE        a named value, as the member holds it
             * A multiplexed member is packed and unpacked only while its multiplexer selects it. Where members share
             * bits, one that is not 0 wins over one that is.
             */

            static inline uint64_t casca_raw_unsigned(uint64_t value, uint64_t max) {
                return value > max ? max : value;
            }

            static inline uint64_t casca_raw_signed(int64_t value, int64_t max) {
                return (uint64_t)(value > max ? max : value < -max - 1 ? -max - 1 : value);
            }

            /* Not-a-number fails every comparison, and so becomes 0. */
            static inline uint64_t casca_raw_round_unsigned(double value, uint64_t max) {
                if (value >= (double)max) return max;
                return value > 0 ? (uint64_t)(value + 0.5) : 0;
            }

            static inline uint64_t casca_raw_round_signed(double value, int64_t max) {
                if (value < 0) return 0 - casca_raw_round_unsigned(-value, (uint64_t)max + 1);
                return casca_raw_round_unsigned(value, (uint64_t)max);
            }

            static inline int64_t casca_raw_extend(uint64_t raw, int64_t max) {
                return raw > (uint64_t)max ? -(int64_t)(~raw & (uint64_t)max) - 1 : (int64_t)raw;
            }

            static inline int casca_raw_within(uint64_t raw, uint64_t first, uint64_t last) {
                return raw >= first && raw <= last;
            }
            static inline void casca_raw_copy(void *to, const void *from, unsigned bytes) {
                for (unsigned i = 0; i < bytes; i++) ((unsigned char *)to)[i] = ((const unsigned char *)from)[i];
            }
            """;

    private static final String MESSAGE =
            """

            %2$stypedef struct {
            %3$s} casca_signals_%1$s;
            %7$s\

            static inline void casca_pack_%1$s(uint8_t *data, const casca_signals_%1$s *values) {
                uint64_t raw;
                for (unsigned i = 0; i < %4$s; i++) data[i] = 0;
            %5$s}

            static inline void casca_unpack_%1$s(casca_signals_%1$s *values, const uint8_t *data) {
                uint64_t raw;
            %6$s}
            """;

    private SignalFunctions() {}

    /** C99 that is also C++; empty when no message has signals. */
    public static String of(Plan plan) {
        Names constants = new Names();
        String functions = plan.messages().stream()
                .filter(message -> !message.signals().isEmpty())
                .map(message -> of(message, constants))
                .collect(Collectors.joining());
        return functions.isEmpty() ? "" : HELPERS + functions;
    }

    private static String of(PlannedMessage message, Names constants) {
        MessageCode code = new MessageCode(message);
        return MESSAGE.formatted(
                message.name(),
                message.comment().isEmpty() ? "" : Field.comment(message.comment()) + "\n",
                code.declarations(),
                message.bytes(),
                code.packing(),
                code.unpacking(),
                code.constants(constants));
    }
}
