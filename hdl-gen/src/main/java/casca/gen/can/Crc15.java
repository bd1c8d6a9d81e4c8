package casca.gen.can;

import casca.hdl.Module;
import casca.hdl.Signal;

/** CAN's CRC-15, one bit for each {@code shift} pulse. {@code remainder} is valid on the next clock. */
final class Crc15 extends Module {
    private static final int POLYNOMIAL = 0x4599;

    final Signal clear = input(1);
    final Signal shift = input(1);
    final Signal data = input(1);
    /** Its highest bit is the next to send. */
    final Signal remainder = output(15);

    private final Signal value = plainRegister(15);

    Crc15() {
        Signal feedback = data.xor(value.msb());
        when(clear, () -> value.set(0))
                .elseWhen(shift, () -> value.set(value.shiftLeft(1).xor(feedback.select(POLYNOMIAL, 0))));
        remainder.set(value);
    }
}
