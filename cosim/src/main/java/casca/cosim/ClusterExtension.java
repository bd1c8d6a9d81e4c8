package casca.cosim;

import casca.cluster.Cluster;
import casca.cluster.Time;
import casca.cluster.io.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.opentest4j.TestAbortedException;

/** What {@link ClusterTest} does. */
final class ClusterExtension implements ParameterResolver, InvocationInterceptor, AfterEachCallback {
    private static final Time LONGEST_WAVEFORM = Time.ofMillis(2);

    /** The simulations that one test has started. */
    private record Started(List<Cosim> sims) {}

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        Class<?> type = parameter.getParameter().getType();
        return type == Cosim.class || type == CosimBuilder.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        CosimBuilder builder = Cosim.of(cluster(context)).onStart(started(context)::add);
        return parameter.getParameter().getType() == Cosim.class ? builder.start() : builder;
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        try {
            test.proceed();
            for (Cosim sim : started(context)) {
                if (annotation(context).checked() && !sim.isClosed()) {
                    requireNoViolation(sim.report(), context);
                }
            }
        } catch (TestAbortedException skipped) {
            throw skipped;
        } catch (Exception | AssertionError failure) {
            writeWaveform(context, failure);
            throw failure;
        }
    }

    @Override
    public void afterEach(ExtensionContext context) {
        started(context).forEach(Cosim::close);
    }

    private static void requireNoViolation(Report report, ExtensionContext context) {
        report.whyInconclusive().ifPresent(reason -> context.publishReportEntry("inconclusive", reason));
        if (!report.ok()) {
            throw new AssertionError("the cluster broke a promise: " + report.violations());
        }
    }

    /** Of the simulation that was started last. It may be closed already: the waveform comes from its journal. */
    private static void writeWaveform(ExtensionContext context, Throwable failure) {
        List<Cosim> sims = started(context);
        if (sims.isEmpty()) {
            return;
        }
        Cosim sim = sims.get(sims.size() - 1);
        Path file = Path.of(context.getConfigurationParameter("casca.waveforms").orElse("target/casca"))
                .resolve(context.getRequiredTestClass().getSimpleName() + "."
                        + context.getRequiredTestMethod().getName() + ".vcd");
        try {
            sim.writeWaveform(file, Collections.min(List.of(sim.plan().round().times(2), LONGEST_WAVEFORM)));
            context.publishReportEntry("waveform", file.toAbsolutePath().toString());
            System.err.println("Waveform of the failed test: " + file.toAbsolutePath());
        } catch (RuntimeException noWaveform) {
            failure.addSuppressed(noWaveform);
        }
    }

    private static Cluster cluster(ExtensionContext context) {
        String name = annotation(context).value();
        try (InputStream resource =
                context.getRequiredTestClass().getClassLoader().getResourceAsStream(name)) {
            return resource == null || Files.exists(Path.of(name))
                    ? Cluster.load(Path.of(name))
                    : Cluster.parse(TextFiles.decode(resource.readAllBytes()), name);
        } catch (IOException e) {
            throw TextFiles.cannotRead(name, e);
        }
    }

    private static ClusterTest annotation(ExtensionContext context) {
        return context.getRequiredTestMethod().getAnnotation(ClusterTest.class);
    }

    private static List<Cosim> started(ExtensionContext context) {
        return context.getStore(ExtensionContext.Namespace.create(ClusterExtension.class))
                .getOrComputeIfAbsent(Started.class, type -> new Started(new ArrayList<>()), Started.class)
                .sims();
    }
}
