package casca.test.boards;

import casca.cli.Casca;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A finished run of the {@code casca} command. */
public record CommandRun(int status, String out, String err) {
    public static CommandRun of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Casca.run(
                new PrintWriter(out), new PrintWriter(err), words(arguments).toArray(String[]::new));
        return new CommandRun(status, out.toString(), err.toString());
    }

    /** In a process of its own, whose only tools are the given shell scripts. */
    static CommandRun withTools(Path folder, Map<String, String> scripts, Object... arguments)
            throws IOException, InterruptedException {
        Path tools = Files.createTempDirectory(folder, "tools");
        for (Map.Entry<String, String> script : scripts.entrySet()) {
            Path file = Files.writeString(tools.resolve(script.getKey()), "#!/bin/sh\n" + script.getValue() + "\n");
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
        }
        ProcessBuilder builder = new ProcessBuilder(inOwnProcess(arguments))
                .redirectOutput(tools.resolve("out").toFile())
                .redirectError(tools.resolve("err").toFile());
        builder.environment().put("PATH", tools.toString());
        int status = builder.start().waitFor();
        return new CommandRun(status, Files.readString(tools.resolve("out")), Files.readString(tools.resolve("err")));
    }

    /** The command line that runs casca in a JVM of its own. */
    static List<String> inOwnProcess(Object... arguments) {
        List<String> line = new ArrayList<>(words(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Casca.class.getName()));
        line.addAll(words(arguments));
        return line;
    }

    /** This run, if it ended with the status and its standard error holds each of the phrases. */
    public CommandRun expect(int expectedStatus, String... phrases) {
        if (status != expectedStatus || !Stream.of(phrases).allMatch(err::contains)) {
            throw new AssertionError(
                    "expected status " + expectedStatus + " and " + List.of(phrases) + ", but got " + this);
        }
        return this;
    }

    /** A whole number in the JSON output. */
    public long number(String key) {
        Matcher field = Pattern.compile("\"" + key + "\" *: *(-?\\d+)").matcher(out);
        if (!field.find()) {
            throw new AssertionError("no " + key + " in " + out);
        }
        return Long.parseLong(field.group(1));
    }

    private static List<String> words(Object... arguments) {
        return Stream.of(arguments).map(String::valueOf).toList();
    }
}
