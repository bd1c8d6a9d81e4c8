package casca.cosim.leap;

import casca.cosim.netlist.Net;
import casca.cosim.netlist.Net.Op;
import java.util.HashMap;
import java.util.Map;

/** Guesses which conditions seldom hold. A wrong guess costs time, and nothing else. */
final class Rarity {
    private static final double RARE = 0.04;
    private static final double EVEN = 0.5;
    private static final int NARROWEST_RARE_MATCH = 5;

    private final Analysis analysis;
    private final Map<Net, Double> chances = new HashMap<>();

    Rarity(Analysis analysis) {
        this.analysis = analysis;
    }

    /** The reset, a pulse that takes much to set off, or one value of many that a slow register passes through. */
    boolean isRare(Net net) {
        boolean isMatch = net.is(Op.EQUAL)
                && analysis.netlist().next().containsKey(net.operand(0))
                && net.operand(0).width() >= NARROWEST_RARE_MATCH
                && net.operand(1).is(Op.CONSTANT)
                && !net.operand(1).isConstant(0);
        return net.width() == 1 && (net.is(Op.STATE) || isMatch) && chance(net) < RARE;
    }

    /** A free counter has one certain value. That is seldom so, but often when a group that reads it is due. */
    boolean isCounterMatch(Net net) {
        Counter counter = net.is(Op.EQUAL) ? analysis.counters().get(net.operand(0)) : null;
        return counter != null
                && counter.free()
                && net.operand(1).is(Op.CONSTANT)
                && !net.operand(1).isConstant(0);
    }

    private double chance(Net net) {
        Double chance = chances.get(net);
        if (chance == null) {
            // What a register that depends on itself is taken for.
            chances.put(net, EVEN);
            chance = guess(net);
            chances.put(net, chance);
        }
        return chance;
    }

    private double guess(Net net) {
        return switch (net.op()) {
            case CONSTANT -> net.isConstant(0) ? 0 : 1;
            case STATE -> ofRegister(net);
            case NOT -> 1 - chance(net.operand(0));
            case AND -> chance(net.operand(0)) * chance(net.operand(1));
            case OR -> 1 - (1 - chance(net.operand(0))) * (1 - chance(net.operand(1)));
            case CHOICE ->
                chance(net.operand(0)) * chance(net.operand(1)) + (1 - chance(net.operand(0))) * chance(net.operand(2));
            // A group is evaluated just when a counter reaches a value that it waits for.
            case EQUAL ->
                analysis.counters().containsKey(net.operand(0))
                        ? EVEN
                        : Math.pow(EVEN, net.operand(0).width());
            default -> EVEN;
        };
    }

    private double ofRegister(Net register) {
        Net next = analysis.netlist().next().get(register);
        if (next == null) {
            return register.name().equals("rst") ? 0 : EVEN;
        }
        return mayKeep(register, next) ? EVEN : chance(next);
    }

    private static boolean mayKeep(Net register, Net next) {
        return next.equals(register)
                || (next.width() == 1
                        && next.operands().stream().anyMatch(operand -> isKeptIn(register, next, operand)));
    }

    private static boolean isKeptIn(Net register, Net next, Net operand) {
        boolean passesOn =
                next.is(Op.AND) || next.is(Op.OR) || (next.is(Op.CHOICE) && !operand.equals(next.operand(0)));
        return passesOn && operand.support().contains(register) && mayKeep(register, operand);
    }
}
