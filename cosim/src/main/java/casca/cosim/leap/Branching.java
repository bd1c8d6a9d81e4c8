package casca.cosim.leap;

import casca.cosim.netlist.Logic;
import casca.cosim.netlist.Net;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Puts effects, whose order must not matter, under the tests that spare the most work. Without a sample pulse, for
 * example, most of a receiver's logic is known to change nothing, and is not computed.
 */
final class Branching {
    private static final int TESTS_TRIED = 5;
    private static final int COST_OF_A_BRANCH = 8;
    /** Of the work that a branch must spare on average, and of the code that it may add. */
    private static final double LEAST_SAVING = 0.1;

    private static final double MOST_GROWTH = 0.4;

    private final Logic logic;
    private final Rarity rarity;
    private final UnaryOperator<Net> reading;

    private record Split(Net test, List<Effect> unaffected, List<Effect> ifTrue, List<Effect> ifFalse) {
        double averageCost() {
            return (cost(List.of(unaffected, ifTrue)) + cost(List.of(unaffected, ifFalse))) / 2.0 + COST_OF_A_BRANCH;
        }

        int size() {
            return cost(List.of(unaffected, ifTrue, ifFalse));
        }

        private int cost(List<List<Effect>> lists) {
            return Branching.cost(
                    Stream.concat(Stream.of(Effect.of(test)), lists.stream().flatMap(List::stream))
                            .toList());
        }
    }

    /** {@code reading} is applied to each net as it is written. */
    Branching(Logic logic, Rarity rarity, UnaryOperator<Net> reading) {
        this.reading = reading;
        this.logic = logic;
        this.rarity = rarity;
    }

    /** Writes the effects twice: in full, and for the usual case that no rare condition holds. */
    void write(List<Effect> effects, Code code) {
        Map<Net, Net> usual = new LinkedHashMap<>();
        uses(effects).keySet().stream().filter(rarity::isRare).forEach(rare -> usual.put(rare, logic.constant(1, 0)));
        UnaryOperator<Net> simplified = logic.replacing(usual);
        List<Effect> usually =
                effects.stream().map(effect -> effect.map(simplified)).toList();
        if (cost(usually) + usual.size() + COST_OF_A_BRANCH < cost(effects) * (1 - LEAST_SAVING)) {
            writeFlat(
                    effects, code.when(reading.apply(usual.keySet().stream().reduce(logic.constant(1, 0), logic::or))));
            writeSplit(usually, code.otherwise());
        } else {
            writeSplit(effects, code);
        }
    }

    private void writeSplit(List<Effect> effects, Code code) {
        Optional<Split> split = bestSplit(effects);
        if (split.isPresent()) {
            writeSplit(split.get().unaffected(), code);
            writeSplit(split.get().ifTrue(), code.when(reading.apply(split.get().test())));
            writeSplit(split.get().ifFalse(), code.otherwise());
        } else {
            writeFlat(effects, code);
        }
    }

    private void writeFlat(List<Effect> effects, Code code) {
        for (Effect effect : effects.stream().map(each -> each.map(reading)).toList()) {
            if (!effect.condition().isConstant(0)) {
                Code place = effect.condition().isConstant(1) ? code : code.when(effect.condition());
                place.line(effect.parts().toArray());
            }
        }
    }

    private Optional<Split> bestSplit(List<Effect> effects) {
        int cost = cost(effects);
        Split best = null;
        double bestCost = cost * (1 - LEAST_SAVING);
        for (Net test : cost < 4 * COST_OF_A_BRANCH ? List.<Net>of() : commonTests(effects)) {
            Split split = split(effects, test);
            double average = split.averageCost();
            if (average < bestCost && split.size() < cost * (1 + MOST_GROWTH)) {
                best = split;
                bestCost = average;
            }
        }
        return Optional.ofNullable(best);
    }

    private List<Net> commonTests(List<Effect> effects) {
        Stream<Net> common = uses(effects).entrySet().stream()
                .filter(use -> use.getKey().width() == 1
                        && use.getValue() > 1
                        && !use.getKey().is(Net.Op.CONSTANT))
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(use -> use.getKey().is(Net.Op.NOT) ? use.getKey().operand(0) : use.getKey())
                .distinct()
                .limit(TESTS_TRIED);
        List<Net> matches =
                uses(effects).keySet().stream().filter(rarity::isCounterMatch).toList();
        return matches.isEmpty() ? common.toList() : matches;
    }

    private Split split(List<Effect> effects, Net test) {
        Split split = new Split(test, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        UnaryOperator<Net> ifTrue = logic.replacing(Map.of(test, logic.constant(1, 1)));
        UnaryOperator<Net> ifFalse = logic.replacing(Map.of(test, logic.constant(1, 0)));
        for (Effect effect : effects) {
            Effect whenTrue = effect.map(ifTrue);
            Effect whenFalse = effect.map(ifFalse);
            if (whenTrue.equals(whenFalse)) {
                split.unaffected().add(effect);
            } else {
                split.ifTrue().add(whenTrue);
                split.ifFalse().add(whenFalse);
            }
        }
        return split;
    }

    private static int cost(List<Effect> effects) {
        long operations = uses(effects).keySet().stream()
                .filter(net -> !net.operands().isEmpty())
                .count();
        return (int) (operations + live(effects).count());
    }

    private static Map<Net, Integer> uses(List<Effect> effects) {
        Map<Net, Integer> uses = new LinkedHashMap<>();
        live(effects).flatMap(Effect::nets).forEach(net -> use(net, uses));
        return uses;
    }

    private static Stream<Effect> live(List<Effect> effects) {
        return effects.stream().filter(effect -> !effect.condition().isConstant(0));
    }

    private static void use(Net net, Map<Net, Integer> uses) {
        if (uses.merge(net, 1, Integer::sum) == 1) {
            net.operands().forEach(operand -> use(operand, uses));
        }
    }
}
