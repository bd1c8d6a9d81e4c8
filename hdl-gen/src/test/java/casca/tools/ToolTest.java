package casca.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import casca.cluster.CascaException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ToolTest {
    /** A tool that answers with this line when asked for its version. */
    private static Tool saying(String line) {
        return new Tool("echo", "coreutils", "a test", line, Tool.VERILATOR.minimumVersion());
    }

    @Test
    void readsAVersionWithoutARevision() {
        assertEquals(
                Optional.of("5.020"),
                saying("Verilator 5.020 2024-01-01 rev UNKNOWN.REV").version());
    }

    @Test
    void comparesVersionsByTheirNumbers() {
        assertTrue(Tool.VERILATOR.accepts("5.006") && Tool.VERILATOR.accepts("10.002"));
        assertFalse(Tool.VERILATOR.accepts("4.228") || Tool.VERILATOR.accepts("5.004"));
    }

    @Test
    void aVersionThatIsTooOldIsToldTheMinimum() {
        CascaException refusal =
                assertThrows(CascaException.class, saying("Verilator 4.038 2020-07-11")::requireMinimumVersion);
        assertEquals(3, refusal.exitStatus());
        assertTrue(
                refusal.getMessage().contains("4.038") && refusal.getMessage().contains("5.006"));
    }

    @Test
    void aMissingToolNamesItsPackage() {
        CascaException refusal = assertThrows(CascaException.class, Tool.named("no-such-tool", "its-package")::require);
        assertTrue(refusal.getMessage().contains("apt-get install its-package"));
    }

    @Test
    void argumentsReachTheToolAsTheyAre() {
        String awkward = "a b; $(true) 'c'";
        assertEquals(
                awkward + "\n",
                saying("").run(Path.of("."), List.of(awkward)).orThrow().output());
    }
}
