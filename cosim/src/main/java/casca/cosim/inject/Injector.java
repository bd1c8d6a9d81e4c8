package casca.cosim.inject;

import casca.cluster.CascaException;
import casca.cluster.Node;
import casca.cosim.Fault;
import casca.cosim.check.Checker;
import casca.cosim.check.Circumstances;
import casca.cosim.check.Grid;
import casca.cosim.engine.Engine;
import casca.cosim.engine.Femto;
import casca.cosim.hosts.Traffic;
import casca.cosim.scenario.Scenario;
import casca.cosim.scenario.ScenarioReader;
import java.util.ArrayList;
import java.util.List;

/** Plays a scenario: starts the clocks, switches the nodes on, and makes each fault happen at its time. */
public final class Injector {
    private final Grid grid;
    private final Engine engine;
    private final Checker checker;
    private final Traffic traffic;
    private final BusFaults bus;
    private final List<PowerSupply> supplies = new ArrayList<>();
    private final List<Saboteur> saboteurs = new ArrayList<>();
    private long lastPowerOn;

    public Injector(Grid grid, Engine engine, Checker checker, Traffic traffic, Scenario scenario) {
        this.grid = grid;
        this.engine = engine;
        this.checker = checker;
        this.traffic = traffic;
        bus = new BusFaults(grid, engine, checker, scenario);
        Oscillators oscillators = new Oscillators(engine, grid.plan().cluster(), scenario);
        for (Node node : grid.nodes()) {
            oscillators.start(node);
            Saboteur saboteur = new Saboteur(grid, engine, node, scenario);
            PowerSupply supply = new PowerSupply(
                    engine, node.address(), scenario.random("registers of " + node.name()), saboteur::afterPowerOn);
            saboteurs.add(saboteur);
            supplies.add(supply);
            long drawn = scenario.random("power of " + node.name()).nextLong(grid.round());
            long powerOn = scenario.node(node.name()).powerOn().map(Femto::of).orElse(drawn);
            lastPowerOn = Math.max(lastPowerOn, powerOn);
            engine.at(powerOn, supply::release);
        }
        scenario.faults().forEach(this::add);
    }

    /** When the last node is first switched on. */
    public long lastPowerOn() {
        return lastPowerOn;
    }

    /** Whether a fault keeps the node switched off. */
    public boolean isCutOff(int node) {
        return checker.circumstances().hasPowerCut(node);
    }

    /** A fault whose time has passed begins now, and lasts as long as it says. */
    public void add(Fault fault) {
        fault.nodes().forEach(grid.plan().cluster()::node);
        fault.witnesses().forEach(grid.plan().cluster()::node);
        ScenarioReader.misfit(fault, grid.plan().cluster()).ifPresent(reason -> {
            throw new CascaException(CascaException.Kind.BAD_INPUT, fault + ": " + reason);
        });
        long start = Math.max(engine.now(), Femto.of(fault.start()));
        long end = fault.duration().map(length -> start + Femto.of(length)).orElse(Femto.NEVER);
        engine.at(start, () -> {
            boolean instant = fault.kind() == Fault.Kind.CLOCK_JUMP
                    || (fault.kind() == Fault.Kind.GLITCH && fault.duration().isEmpty());
            checker.witness().fault(fault, start, instant ? start : end);
            if (fault.kind().ofNode()) {
                begin(fault, grid.plan().cluster().node(fault.nodes().get(0)).address(), end);
            } else {
                bus.begin(fault, end);
            }
        });
    }

    private void begin(Fault fault, int node, long end) {
        switch (fault.kind()) {
            case POWER_OFF -> cutPower(node, end);
            case CLOCK_JUMP -> jumpClock(fault, node);
            case HOST_SILENT, HOST_WRONG -> {
                traffic.host(node).fault(fault.kind(), true);
                engine.at(end, () -> traffic.host(node).fault(fault.kind(), false));
            }
            default -> runAway(fault, node, end);
        }
    }

    private void cutPower(int node, long end) {
        checker.circumstances().powerCut(node, engine.now(), true);
        supplies.get(node).holdOff();
        engine.at(end, () -> {
            checker.circumstances().powerCut(node, end, false);
            supplies.get(node).release();
        });
    }

    private void jumpClock(Fault fault, int node) {
        checker.circumstances().nodeFault(node, engine.now(), true);
        saboteurs.get(node).jumpClock(fault);
        engine.at(engine.now() + Circumstances.AFTER_CLOCK_JUMP_ROUNDS * grid.silence(), () -> {
            checker.circumstances().nodeFault(node, engine.now(), false);
            checker.countSlotsAnew(node);
        });
    }

    /** The runaway program has overwritten the firmware, so the fault ends as a repair would: off and on again. */
    private void runAway(Fault fault, int node, long end) {
        checker.circumstances().nodeFault(node, engine.now(), true);
        saboteurs.get(node).beginRunaway(fault);
        engine.at(end, () -> {
            saboteurs.get(node).endRunaway(fault);
            supplies.get(node).holdOff();
            checker.circumstances().nodeFault(node, end, false);
            supplies.get(node).release();
        });
    }
}
