package casca.test.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import casca.cli.Casca;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanAndImportCommandsTest {
    private record Run(int status, String out, String err) {}

    @Test
    void anImportedTableIsPlannedAndReported(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "name,from,to,bits,period\nspeed,a,b,12,5 ms\n");

        assertEquals(0, casca("import", table, "-o", folder.resolve("c.yaml")).status);
        Run plan = casca("plan", folder.resolve("c.yaml"), "--json", "-o", folder);

        assertTrue(
                plan.out.matches("\\{.*\"signals\":\\[\\{\"name\":\"speed\",\"start\":0,\"bits\":12.*}\\R"), plan.out);
        assertTrue(Files.readString(folder.resolve("report.html")).contains("<strong>PASS</strong>"));
    }

    @Test
    void aGuessedCodePageIsSaidAndAnotherCanBeNamed(@TempDir Path folder) throws IOException {
        String text = "name,from,bits,period,unit\nspeed,a,12,5 ms,\u043a\u043c\n";
        Path table = Files.writeString(folder.resolve("t.csv"), text, Charset.forName("windows-1251"));
        Path cluster = folder.resolve("c.yaml");

        assertTrue(casca("import", table, "-o", cluster).err.contains("--encoding"));
        assertEquals("", casca("import", table, "-o", cluster, "--encoding", "windows-1251").err);
        assertTrue(Files.readString(cluster).contains("unit: \"\u043a\u043c\""));
    }

    @Test
    void importingAgainKeepsEachEditedFile(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "name,from,bits,period\nspeed,a,12,5 ms\n");
        Path cluster = Files.writeString(folder.resolve("c.yaml"), "first edit");

        assertTrue(casca("import", table, "-o", cluster).out.contains("c.yaml.bak"));
        assertFalse(casca("import", table, "-o", cluster).out.contains("c.yaml.bak"));
        Files.writeString(cluster, "second edit");
        casca("import", table, "-o", cluster);

        assertEquals("first edit", Files.readString(folder.resolve("c.yaml.bak")));
        assertEquals("second edit", Files.readString(folder.resolve("c.yaml.bak2")));
    }

    @Test
    void aFailedImportLosesNothing(@TempDir Path folder) throws IOException {
        String good = "name,from,bits,period\nspeed,a,12,5 ms\n";
        Path table = Files.writeString(folder.resolve("t.csv"), good);
        Path bad = Files.writeString(folder.resolve("bad.csv"), good + "other,a,12,soon\n");

        assertEquals(2, casca("import", table, "-o", table).status);
        assertEquals(2, casca("import", bad, "-o", table).status);

        assertEquals(good, Files.readString(table));
    }

    @Test
    void aRefusalIsStatusOneWithAReasonAndNoCells(@TempDir Path folder) throws IOException {
        Path cluster = Files.writeString(
                folder.resolve("c.yaml"), "nodes: [a, b]\nmessages: [{name: m, from: a, bytes: 8, period: 100 us}]\n");

        Run run = casca("plan", cluster, "--json");

        assertEquals(1, run.status);
        assertTrue(run.out.matches("\\{\"reason\":\".*impossible.*\",\"cells\":\\[]}\\R"), run.out);
    }

    @Test
    void aBadFileIsStatusTwoAndWritesNothing(@TempDir Path folder) throws IOException {
        Path cluster = Files.writeString(folder.resolve("c.yaml"), "nodez: [a, b]\n");

        Run run = casca("plan", cluster, "-o", folder.resolve("out"));

        assertEquals(2, run.status);
        assertTrue(
                run.out.isEmpty() && run.err.contains("c.yaml:1: unknown key 'nodez'; did you mean 'nodes'?"), run.err);
        assertFalse(Files.exists(folder.resolve("out")));
    }

    private static Run casca(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Casca.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Run(status, out.toString(), err.toString());
    }
}
