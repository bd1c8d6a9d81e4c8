package casca.cosim.leap;

import casca.cosim.netlist.Logic;
import casca.cosim.netlist.Net;
import casca.cosim.netlist.Net.Op;
import casca.cosim.netlist.Netlist;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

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
        Code code = new Code(variables, net -> logic.replace(net, this::currentValue));
        decided.forEach(net -> code.line(variables.name(variables.held(group, net)), " = ", net, ";"));
        String self = Code.word(1L << group);
        wakes.watches(group).forEach((condition, sources) -> {
            code.line("if (", condition, ") begin");
            sources.stream().map(variables::watchers).forEach(name -> code.line(name, " = ", name, " | ", self, ";"));
            code.line("end");
        });
        if (!wakes.thresholds(group).isEmpty()) {
            code.line("leap_slot = 256;");
            for (Sensitivity.Threshold threshold : wakes.thresholds(group)) {
                code.line(
                        "if (",
                        runs(threshold.counter()),
                        ") if (",
                        analysis.conditions().all(threshold.conditions()),
                        ") begin");
                code.line("leap_candidate = {56'h0, leap_now[7:0]} + ", threshold.steps(), ";");
                code.line("leap_slot = leap_candidate < leap_slot ? leap_candidate : leap_slot;");
                code.line("end");
            }
            code.line("leap_calendar[leap_slot[7:0]] = leap_calendar[leap_slot[7:0]] | ", self, ";");
        }
        return code.text();
    }

    String store() {
        return store;
    }

    private String writeStore() {
        Code code = new Code(variables, net -> net);
        wakeReaders(code);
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
        return code.text();
    }

    private void wakeReaders(Code code) {
        Map<Long, Net> changes = new LinkedHashMap<>();
        for (Net source : wakes.sources()) {
            if (!members.containsAll(source.support())
                    || analysis.counters().containsKey(source)
                    || !netlist.next().keySet().containsAll(source.support())) {
                continue;
            }
            Net after = logic.replace(source, register -> held(next(register)));
            Net changed = logic.not(logic.of(Op.EQUAL, 1, after, source));
            if (wakes.always(source) != 0) {
                changes.merge(wakes.always(source), changed, logic::or);
            }
            if (wakes.isWatched(source)) {
                String watchers = variables.watchers(source);
                code.line("if (", watchers, " != 0) if (", changed, ") begin");
                code.line("leap_due = leap_due | ", watchers, "; ", watchers, " = 0; end");
            }
        }
        changes.forEach((groups, changed) -> code.line(
                "leap_due = leap_due | ((64'h0 - ", logic.resize(changed, Long.SIZE), ") & ", Code.word(groups), ");"));
    }

    /**
     * Nothing is written while a running counter steps or a stopped one stays. After a jump it is taken to go on as it
     * did before; its group is then due, and corrects that if it is wrong.
     */
    private void storeCounter(Code code, Counter counter) {
        Net register = counter.register();
        Net stays = logic.of(Op.EQUAL, 1, next(register), register);
        Net asForeseen = logic.choice(runs(counter), counter.steps(), stays);
        Net runsOn = logic.or(counter.steps(), logic.and(runs(counter), logic.not(stays)));
        code.line("if (!", held(asForeseen), ") begin");
        code.line(variables.running(counter), " = {", register.width(), "{", held(runsOn), "}};");
        code.line(register, " = ", held(next(register)), counter.direction() == Op.ADD ? " - " : " + ");
        code.line("(leap_now[", register.width() - 1, ":0] & ", variables.running(counter), ");");
        code.line(wake(register, wakes, variables), " end");
    }

    private Net currentValue(Net stored) {
        Counter counter = analysis.counters().get(stored);
        return counter == null ? stored : valueOf(counter, variables, logic);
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
