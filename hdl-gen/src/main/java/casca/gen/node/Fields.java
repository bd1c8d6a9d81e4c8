package casca.gen.node;

import casca.firmware.Layout;
import casca.hdl.Signal;

/** Moves bits to and from their places in the core's words, by their names in {@code layout.h}. */
final class Fields {
    private Fields() {}

    static Signal flag(String name, Signal value) {
        return value.zeroExtend(32).shiftLeft(Layout.bit(name));
    }

    static Signal isSet(String name, Signal word) {
        return word.bit(Layout.bit(name));
    }
}
