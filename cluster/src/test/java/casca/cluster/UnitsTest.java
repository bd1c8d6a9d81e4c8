package casca.cluster;

import static casca.cluster.CascaException.Kind.BAD_INPUT;
import static casca.cluster.Samples.assertMentions;
import static casca.cluster.Samples.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
    @ParameterizedTest
    @ValueSource(strings = {"400 us", "400us", "400 \u00b5s", "400\u00a0\u03bcs", "0.4 ms", "0,4 ms", ".4MS", "4e5 ns"})
    void aTimeIsTheSameHoweverItIsWritten(String text) {
        assertEquals(Time.ofMicros(400), Time.parse(text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            10        | has no unit
            10 MHz    | known unit
            soon      | is not a time
            1,500 ms  | write 1500 or 1.5
            0.5 ns    | finer than 1 ns
            1e30 s    | too large
            """)
    void aBadTimeGetsItsCause(String text, String cause) {
        assertMentions(refusal(BAD_INPUT, () -> Time.parse(text)), cause);
    }

    @Test
    void theOtherQuantitiesReadTheirUsualForms() {
        assertEquals(500_000, BitRate.parse("500k").bitsPerSecond());
        assertEquals(1_000_000, BitRate.parse("1 Mbit/s").bitsPerSecond());
        assertEquals(125_000, BitRate.parse("125 kbps").bitsPerSecond());
        assertEquals(12_500_000, Frequency.parse("12.5 MHz").hertz());
        assertEquals(-50, Drift.parse("\u221250 ppm").ppm());
        assertEquals(50, Drift.parse("\u00b150ppm").ppm());
        assertEquals(0.4, Length.parse("40 cm").metres());
    }

    @Property(seed = "1", tries = 200)
    void aTimeReadsBackFromItsText(@ForAll @LongRange(min = -1L << 59, max = 1L << 59) long nanos) {
        assertEquals(nanos, Time.parse(Time.ofNanos(nanos).toString()).nanos());
    }
}
