package casca.hdl;

import spinal.core.BlackBox;

/** An instance of a small Verilog module that this package writes itself, since SpinalHDL cannot express it. */
final class Primitive {
    private final BlackBox box = new Box();
    private final StringBuilder ports = new StringBuilder();

    private static final class Box extends BlackBox {}

    Signal input(String name, int width) {
        Signal port = port("input  wire", name, width);
        port.peek().asInput();
        return port;
    }

    Signal output(String kind, String name, int width) {
        Signal port = port("output " + kind, name, width);
        port.peek().asOutput();
        return port;
    }

    /** Ends the declaration of ports, which the enclosing module may connect from here on. */
    void finish(String moduleName, String instanceName, String body) {
        box.setDefinitionName(Elaboration.current().define(moduleName, " (\n" + ports + "\n);\n" + body), false);
        box.setName(instanceName);
        box.postInitCallback();
    }

    private Signal port(String kind, String name, int width) {
        ports.append(ports.isEmpty() ? "  " : ",\n  ").append(kind);
        ports.append(width == 1 ? " " : " [" + (width - 1) + ":0] ").append(name);
        return Signal.declare(width).named(name);
    }
}
