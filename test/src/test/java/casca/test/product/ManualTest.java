package casca.test.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import casca.cli.Casca;
import casca.test.node.Clusters;
import casca.tools.Tool;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README and the tutorial say what the product does. */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("^```(\\w*)\\n(.*?)^```$", Pattern.DOTALL | Pattern.MULTILINE);
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]*))?\\)");

    @TempDir
    Path folder;

    @Test
    void theReadmesCommandPrintsWhatTheReadmeShows() throws IOException {
        follow("README.md");
    }

    @Test
    @Tag("long")
    void theTutorialLeadsToABitstream() throws IOException {
        String page = follow("docs/tutorial.md");
        Files.write(folder.resolve("host.c"), blocks(page, "c"));
        compile(List.of("-std=c99", "-Iout/rtl", "-c", "host.c"));
        List<String> programs = blocks(page, "sh").stream()
                .filter(line -> line.startsWith("cc "))
                .toList();
        assertFalse(programs.isEmpty());
        programs.forEach(line ->
                compile(Arrays.stream(line.split(" ")).skip(1).map(this::placed).toList()));
    }

    @Test
    void thePageOnTasksShowsWhatItsCommandsPrint() throws IOException {
        follow("docs/tasks.md");
    }

    /** {@code InstallTest} compiles and runs that project, against the installed artifacts. */
    @Test
    void theJunitPageShowsTheFilesOfTheExampleProject() throws IOException {
        String page = Files.readString(Clusters.ROOT.resolve("docs/junit.md"));
        for (String file :
                List.of("pom.xml", "src/test/resources/brakes.yaml", "src/test/java/brakes/DemandTest.java")) {
            String text =
                    Files.readString(Clusters.ROOT.resolve("examples/junit").resolve(file));
            assertTrue(page.contains(text.replaceAll("(?m)^(#|<\\?|<!--).*\\n", "") + "```"), file);
        }
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        try (Stream<Path> docs = Files.list(Clusters.ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(docs, Stream.of(Clusters.ROOT.resolve("README.md")))
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()) {
                for (var link : LINK.matcher(Files.readString(page)).results().toList()) {
                    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                    assertTrue(Files.exists(target), page + " links to " + link.group());
                    assertTrue(
                            link.group(2) == null || anchors(target).contains(link.group(2)),
                            page + " links to " + link.group());
                }
            }
        }
    }

    private void compile(List<String> arguments) {
        Tool.named("gcc", "gcc")
                .run(
                        folder,
                        Stream.concat(Stream.of("-Wall", "-Wextra", "-Werror"), arguments.stream())
                                .toList())
                .orThrow();
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase().replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
                .toList();
    }

    /** Runs the page's commands, and finds each line of output that it shows. */
    private String follow(String name) throws IOException {
        String page = Files.readString(Clusters.ROOT.resolve(name));
        List<String> commands = blocks(page, "sh").stream()
                .filter(line -> line.startsWith("./casca "))
                .toList();
        assertFalse(commands.isEmpty());
        StringWriter out = new StringWriter();
        for (String command : commands) {
            StringWriter err = new StringWriter();
            String[] arguments =
                    Arrays.stream(command.split(" ")).skip(1).map(this::placed).toArray(String[]::new);
            assertEquals(
                    0, Casca.run(new PrintWriter(out), new PrintWriter(err), arguments), command + "\n" + err + out);
        }
        List<String> printed = out.toString().lines().toList();
        blocks(page, "").forEach(line -> assertTrue(printed.contains(line), () -> line + "\nis not in\n" + out));
        return page;
    }

    private String placed(String argument) {
        if (argument.matches("(\\w+=)?examples/.*")) {
            return argument.replace("examples/", Clusters.ROOT.resolve("examples") + "/");
        }
        return argument.matches("out(/.*)?") ? folder.resolve(argument).toString() : argument;
    }

    private static List<String> blocks(String page, String language) {
        return BLOCK.matcher(page)
                .results()
                .filter(block -> block.group(1).equals(language))
                .flatMap(block -> block.group(2).lines())
                .toList();
    }
}
