package casca.cosim.verilator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In these bodies {@code $} stands for a variable of the model. */
class SparseEdgeTest {
    private static EdgeCode parse(String body) throws EdgeCode.Unsupported {
        return new EdgeCode(List.of(body.replace("$", Statement.MEMBER)));
    }

    @Test
    void aRegisterDependsOnWhatItsLocalsAndConditionsRead() throws EdgeCode.Unsupported {
        EdgeCode code =
                parse("CData/*7:0*/ next; next = $a; if ($enable) { next = $b; } $b = $c; $a = next; $w = (~ $a);");
        Cone a = new Cone(code, "vlSelf->a");
        assertEquals(Set.of("vlSelf->a", "vlSelf->b", "vlSelf->enable"), a.inputs());
        assertEquals(Cone.Phase.REGISTER, a.phase());
        assertEquals(Cone.Phase.WIRE, new Cone(code, "vlSelf->w").phase());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "VL_FINISH_MT(\"a.v\", 1, \"\");",
                "$a = VL_RANDOM_I();",
                "while ($a) { $a = 0U; }",
                "$a = 1U; $b = $a; $a = $c;",
                "$a = $c; $w = ($a & $b); $b = $c;",
                "$m[0U] = $n[0U]; $n[0U] = $a;"
            })
    void codeThatCannotBeTakenApartSafelyIsLeftAlone(String body) {
        assertThrows(EdgeCode.Unsupported.class, () -> SparseEdge.source(parse(body)));
    }
}
