package casca.cosim.leap;

import casca.cosim.netlist.Logic;
import casca.cosim.netlist.Net;
import casca.cosim.netlist.Net.Op;
import casca.cosim.netlist.Netlist;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The two halves of a clock edge for one group: all groups that are due first decide, and then all of them store. */
final class GroupCode {
    private final Analysis analysis;
    private final Netlist netlist;
    private final Logic logic;
    private final Wakes wakes;
    private final Variables variables;
    private final int group;
    private final Set<Net> members;
    /** What the second half needs of the first. */
    private final Set<Net> decided = new TreeSet<>();

    private final String store;

    GroupCode(Analysis analysis, Wakes wakes, Variables variables, int group) {
        this.analysis = analysis;
        this.wakes = wakes;
        this.variables = variables;
        this.group = group;
        netlist = analysis.netlist();
        logic = netlist.logic();
        members = analysis.groups().members(group);
        store = writeStore();
    }

    /** A running counter holds its value less the clock's number. */
    static Net valueOf(Counter counter, Variables variables, Logic logic) {
        return logic.of(
                counter.direction(), counter.register().width(), counter.register(), run(counter, variables, logic));
    }

    /** The statements that make the source's readers due. */
    static String wake(Net source, Wakes wakes, Variables variables) {
        String always = "leap_due = leap_due | " + Code.word(wakes.always(source));
        return wakes.isWatched(source)
                ? always + " | " + variables.watchers(source) + "; " + variables.watchers(source) + " = 0;"
                : always + ";";
    }

    String decide() {
        Net always = logic.constant(1, 1);
        String self = Code.word(1L << group);
        List<Effect> effects = new ArrayList<>();
        decided.forEach(
                net -> effects.add(Effect.of(always, variables.name(variables.held(group, net)), " = ", net, ";")));
        effects.addAll(wakeAlways());
        effects.add(setBits("leap_changed", changes(), 1L << group));
        wakes.watches(group)
                .forEach((condition, sources) -> effects.add(Effect.of(
                        condition,
                        sources.stream()
                                .map(variables::watchers)
                                .map(name -> name + " = " + name + " | " + self + ";")
                                .collect(Collectors.joining("\n")))));
        for (Sensitivity.Threshold threshold : wakes.thresholds(group)) {
            effects.add(Effect.of(
                    logic.and(runs(threshold.counter()), analysis.conditions().all(threshold.conditions())),
                    "leap_candidate = ",
                    threshold.steps(),
                    "; leap_wait = leap_candidate < leap_wait ? leap_candidate : leap_wait;"));
        }

        Map<Net, Net> values = new HashMap<>();
        analysis.counters().forEach((register, counter) -> values.put(register, valueOf(counter, variables, logic)));
        UnaryOperator<Net> now = logic.replacing(values);
        Code code = new Code();
        new Branching(logic, new Rarity(analysis), now).write(effects, code);
        String text = Printer.print(code, variables);
        return wakes.thresholds(group).isEmpty()
                ? text
                : "leap_wait = NEVER;\n" + text + "`DUE_AFTER_WAIT(" + self + ")\n";
    }

    String store() {
        return store;
    }

    private String writeStore() {
        Code code = new Code();
        wakeWatchers(code);
        for (Net member : members) {
            Counter counter = analysis.counters().get(member);
            if (counter != null) {
                storeCounter(code, counter);
            } else if (netlist.next().containsKey(member)) {
                code.line(member, " = ", held(next(member)), ";");
            }
        }
        for (Netlist.Write write : netlist.writes()) {
            if (members.contains(write.memory())) {
                String bits = "[" + (write.low() + write.data().width() - 1) + ":" + write.low() + "]";
                code.line("if (", held(write.enable()), ") begin");
                code.line(write.memory(), "[", held(write.index()), "]", bits, " = ", held(write.data()), ";");
                code.line(wake(write.memory(), wakes, variables), " end");
            }
        }
        return Printer.print(code, variables);
    }

    /** The sources that are this group's plain registers, or tests of them. */
    private List<Net> ownSources() {
        return wakes.sources().stream()
                .filter(source -> members.containsAll(source.support())
                        && netlist.next().keySet().containsAll(source.support())
                        && !analysis.counters().containsKey(source))
                .toList();
    }

    private List<Effect> wakeAlways() {
        UnaryOperator<Net> after = logic.replacing(netlist.next());
        Map<Long, Net> changes = new LinkedHashMap<>();
        for (Net source : ownSources()) {
            if (wakes.always(source) != 0) {
                changes.merge(wakes.always(source), logic.not(logic.equal(after.apply(source), source)), logic::or);
            }
        }
        return changes.entrySet().stream()
                .map(change -> setBits("leap_due", change.getValue(), change.getKey()))
                .toList();
    }

    /** Whether the group has anything to store. */
    private Net changes() {
        Net changes = logic.constant(1, 0);
        for (Net member : members) {
            Counter counter = analysis.counters().get(member);
            if (netlist.next().containsKey(member)) {
                Net unchanged = counter == null ? logic.equal(next(member), member) : asForeseen(counter);
                changes = logic.or(changes, logic.not(unchanged));
            }
        }
        return netlist.writes().stream()
                .filter(write -> members.contains(write.memory()))
                .map(Netlist.Write::enable)
                .reduce(changes, logic::or);
    }

    /** A mask costs less than a branch that is hard to foresee. */
    private Effect setBits(String word, Net condition, long bits) {
        Net mask = logic.subtract(logic.constant(Long.SIZE, 0), logic.resize(condition, Long.SIZE));
        return Effect.of(
                logic.constant(1, 1),
                word + " = " + word + " | ",
                logic.and(mask, logic.constant(Long.SIZE, bits)),
                ";");
    }

    private Net asForeseen(Counter counter) {
        return logic.choice(runs(counter), counter.steps(), logic.equal(next(counter.register()), counter.register()));
    }

    /** This must wait until every group has decided, and so has said what it watches. */
    private void wakeWatchers(Code code) {
        Map<Net, Net> stored = new HashMap<>();
        members.stream().filter(netlist.next()::containsKey).forEach(member -> stored.put(member, held(next(member))));
        UnaryOperator<Net> after = logic.replacing(stored);
        for (Net source : ownSources()) {
            if (wakes.isWatched(source)) {
                String watchers = variables.watchers(source);
                code.line("if (", watchers, " != 0) if (", after.apply(source), " != ", source, ") begin");
                code.line("leap_due = leap_due | ", watchers, "; ", watchers, " = 0; end");
            }
        }
    }

    /**
     * Nothing is written while a running counter steps or a stopped one stays. After a jump it is taken to go on as it
     * did before; its group is then due, and corrects that if it is wrong.
     */
    private void storeCounter(Code code, Counter counter) {
        Net register = counter.register();
        Net stays = logic.equal(next(register), register);
        Net runsOn = logic.or(counter.steps(), logic.and(runs(counter), logic.not(stays)));
        code.line("if (!", held(asForeseen(counter)), ") begin");
        code.line(variables.running(counter), " = {", register.width(), "{", held(runsOn), "}};");
        code.line(register, " = ", held(next(register)), counter.direction() == Op.ADD ? " - " : " + ");
        code.line("(leap_now[", register.width() - 1, ":0] & ", variables.running(counter), ");");
        code.line(wake(register, wakes, variables), " end");
    }

    private static Net run(Counter counter, Variables variables, Logic logic) {
        return logic.and(logic.slice(variables.now(), 0, counter.register().width()), variables.running(counter));
    }

    private Net runs(Counter counter) {
        return logic.any(variables.running(counter));
    }

    private Net held(Net net) {
        decided.add(net);
        return variables.held(group, net);
    }

    private Net next(Net register) {
        return Objects.requireNonNull(netlist.next().get(register));
    }
}
