package casca.cli;

import casca.tools.ToolRun;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Runs a campaign in a second process, and starts that again if native code crashes it. */
final class Supervisor {
    private static final String NOTES = "casca.crashNotes";
    private static final String SUPERVISOR = "casca.supervisor";
    /** 128 and the number of SIGILL, SIGABRT, SIGBUS, SIGFPE, SIGKILL or SIGSEGV. */
    private static final Set<Integer> CRASHED = Set.of(132, 134, 135, 136, 137, 139);

    private static final long WATCH_MILLIS = 100;

    private Supervisor() {}

    /** The file that this process must keep up, if it is the supervised one. */
    static Optional<Path> notes() {
        return Optional.ofNullable(System.getProperty(NOTES)).map(Path::of);
    }

    /** A descriptor such as {@code <(...)} would not reach another process. */
    static boolean isWanted(List<String> arguments) {
        return notes().isEmpty()
                && arguments.indexOf("campaign") == 0
                && arguments.stream().noneMatch(word -> word.contains("/dev/fd/") || word.contains("/proc/self/"));
    }

    /** Gives the exit status of the last process. */
    static int run(List<String> arguments) throws IOException {
        Path notes = Files.createTempFile("casca-campaign", ".jsonl");
        notes.toFile().deleteOnExit();
        List<String> line = new ArrayList<>();
        line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        line.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        // The runtime would print its crash report among the results.
        line.addAll(List.of("-XX:+SuppressFatalErrorMessage", "-D" + NOTES + "=" + notes));
        line.add("-D" + SUPERVISOR + "=" + ProcessHandle.current().pid());
        line.addAll(List.of("-cp", System.getProperty("java.class.path"), Casca.class.getName()));
        line.addAll(arguments);
        while (true) {
            long noted = Files.size(notes);
            int status = ToolRun.inThisTerminal(line);
            if (!CRASHED.contains(status)) {
                return status;
            }
            if (Files.size(notes) == noted) {
                throw new IOException("the simulator crashed outside any scenario, with status " + status);
            }
            System.err.println("The simulator crashed. The campaign goes on from where it was.");
        }
    }

    /** Makes a supervised process end with its supervisor, even if that is killed. */
    @SuppressWarnings("FutureReturnValueIgnored") // it runs as long as the process
    static void follow() {
        Long supervisor = Long.getLong(SUPERVISOR);
        if (supervisor != null) {
            Runnable check = () -> {
                if (ProcessHandle.current()
                        .parent()
                        .filter(parent -> parent.pid() == supervisor)
                        .isEmpty()) {
                    notes().ifPresent(file -> file.toFile().deleteOnExit());
                    System.exit(1);
                }
            };
            Executors.newSingleThreadScheduledExecutor()
                    .scheduleWithFixedDelay(check, 0, WATCH_MILLIS, TimeUnit.MILLISECONDS);
        }
    }
}
