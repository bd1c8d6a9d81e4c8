package casca.hdl;

import java.io.OutputStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import scala.Console$;
import spinal.core.Component;
import spinal.core.GlobalData;
import spinal.core.ScopeProperty;
import spinal.core.SpinalConfig;

/**
 * Runs SpinalHDL on a thread of its own, but the designer's constructors on the caller's.
 *
 * <p>SpinalHDL pins the thread that calls it to one processor, and builds the design on yet another. A static
 * initialiser that generates Verilog would wait for that thread, which would wait for the class to be initialised.
 */
final class SpinalThread {
    private static final Object ONE_AT_A_TIME = new Object();

    private final BlockingQueue<Runnable> forCaller = new LinkedBlockingQueue<>();

    private SpinalThread() {}

    /** @throws ExecutionException with what SpinalHDL or the design threw */
    static void generate(SpinalConfig config, Supplier<Component> design) throws ExecutionException {
        synchronized (ONE_AT_A_TIME) {
            new SpinalThread().run(config, design);
        }
    }

    private void run(SpinalConfig config, Supplier<Component> design) throws ExecutionException {
        Runnable generate = () -> config.generateVerilog(() -> buildOnCaller(design));
        FutureTask<Boolean> run = new FutureTask<>(
                () -> Console$.MODULE$.withOut(OutputStream.nullOutputStream(), Spinal.block(generate)), true);
        Runnable done = () -> {};
        Thread thread = new Thread(
                () -> {
                    run.run();
                    forCaller.add(done);
                },
                "SpinalHDL");
        thread.setDaemon(true);
        thread.start();
        try {
            for (Runnable job = forCaller.take(); !job.equals(done); job = forCaller.take()) {
                job.run();
            }
            run.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ExecutionException(e);
        }
    }

    private Component buildOnCaller(Supplier<Component> design) {
        GlobalData globalData = GlobalData.get();
        ScopeProperty.Capture scopes = ScopeProperty.captureNoClone();
        FutureTask<Component> build = new FutureTask<>(() -> {
            GlobalData.set(globalData);
            scopes.restore();
            return design.get();
        });
        forCaller.add(build);
        try {
            return build.get();
        } catch (ExecutionException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
