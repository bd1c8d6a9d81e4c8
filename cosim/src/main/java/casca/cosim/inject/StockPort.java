package casca.cosim.inject;

import casca.cosim.engine.Engine;
import java.util.function.Consumer;

/** The bit clock of a {@link StockController} on one channel. It runs only while the controller has something to do. */
final class StockPort {
    private final Engine engine;
    private final StockController controller;
    private final Consumer<Boolean> output;
    private final long bit;
    /** What follows the sample point at 87.5 %, and the most by which one edge moves it. */
    private final long lastSegment;

    private boolean level;
    private boolean sampled = true;
    private boolean driven = true;
    private boolean beforeSample;
    private boolean mayResynchronise;
    private boolean running;
    private boolean unplugged;
    private long bitEnd;
    private long stepsSet;

    /** {@code output} is told the level of each bit. True is recessive. */
    StockPort(Engine engine, long bit, StockController controller, boolean level, Consumer<Boolean> output) {
        this.engine = engine;
        this.bit = bit;
        this.controller = controller;
        this.level = level;
        this.output = output;
        lastSegment = bit / 8;
    }

    void wake() {
        if (!running) {
            running = true;
            bitEnd = Math.max(bitEnd, engine.now());
            setNextStep();
        }
    }

    void unplug() {
        unplugged = true;
        output.accept(true);
    }

    void wire(long time, boolean recessive) {
        if (level && !recessive) {
            engine.react(time, () -> synchronise(time));
        }
        level = recessive;
    }

    private void synchronise(long edge) {
        if (unplugged) {
            return;
        }
        if (controller.awaitsFrame()) {
            running = true;
            beforeSample = true;
            bitEnd = edge + bit;
        } else if (mayResynchronise && sampled && driven) {
            long error = edge - (edge > bitEnd - lastSegment ? bitEnd : bitEnd - bit);
            bitEnd += Math.max(-lastSegment, Math.min(lastSegment, error));
        }
        mayResynchronise = false;
        setNextStep();
    }

    /** A step that was set before is void. */
    private void setNextStep() {
        long step = ++stepsSet;
        engine.at(beforeSample ? bitEnd - lastSegment : bitEnd, () -> {
            if (step == stepsSet && !unplugged) {
                step();
            }
        });
    }

    private void step() {
        if (beforeSample) {
            sampled = level;
            mayResynchronise = true;
            controller.sample(level);
            running = !controller.isAtRest();
        } else {
            driven = controller.beginBit();
            output.accept(driven);
            bitEnd += bit;
        }
        beforeSample = !beforeSample;
        if (running) {
            setNextStep();
        }
    }
}
