package casca.test.can;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a test at the usual 50 clocks a bit, at a 12 MHz board's 12, and at the fewest that are allowed. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest(name = "{0} clocks a bit")
@ValueSource(ints = {50, 12, 8})
@interface AtEveryClock {}
