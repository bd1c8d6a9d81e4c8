package casca.cosim.verilator;

/**
 * A port, register, wire or memory of a compiled design.
 *
 * @param name the path below the top module, with dots
 * @param depth words of a memory; otherwise 1
 * @param offset where it lies in the model's state
 */
public record Variable(String name, Role role, int width, int depth, int offset) {
    /** What kind of thing a variable is. */
    public enum Role {
        INPUT,
        OUTPUT,
        INNER,
        MEMORY
    }

    /** How much room Verilator gives one word. */
    public int wordBytes() {
        if (width <= Short.SIZE) {
            return width <= Byte.SIZE ? 1 : 2;
        }
        return (width + Integer.SIZE - 1) / Integer.SIZE * Integer.BYTES;
    }

    String toLine() {
        return role + " " + width + " " + depth + " " + name;
    }

    static Variable fromLine(String line, int offset) {
        String[] fields = line.split(" ", 4);
        return new Variable(
                fields[3], Role.valueOf(fields[0]), Integer.parseInt(fields[1]), Integer.parseInt(fields[2]), offset);
    }
}
