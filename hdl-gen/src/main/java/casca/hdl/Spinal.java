package casca.hdl;

import java.lang.reflect.Constructor;
import java.lang.reflect.Parameter;
import java.util.Map;
import scala.Function0;
import scala.runtime.BoxedUnit;

/** What Scala's compiler would do for a caller of SpinalHDL. */
final class Spinal {
    private Spinal() {}

    static Function0<BoxedUnit> block(Runnable body) {
        return () -> {
            body.run();
            return BoxedUnit.UNIT;
        };
    }

    /** Builds a Scala case class from named arguments; the others keep their defaults. */
    static <T> T withDefaults(Class<T> type, Map<String, Object> arguments) {
        try {
            Constructor<?> constructor = type.getConstructors()[0];
            Parameter[] parameters = constructor.getParameters();
            Object[] values = new Object[parameters.length];
            for (int i = 0; i < parameters.length; i++) {
                Object given = arguments.get(parameters[i].getName());
                values[i] = given != null
                        ? given
                        : type.getMethod("apply$default$" + (i + 1)).invoke(null);
            }
            return type.cast(constructor.newInstance(values));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this version of SpinalHDL is not supported", e);
        }
    }
}
