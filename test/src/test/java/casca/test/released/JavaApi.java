package casca.test.released;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a program can rely on in a class, one fact a line. A later release may only add lines. */
final class JavaApi {
    private JavaApi() {}

    static Set<String> of(Class<?> type) {
        Set<String> facts = new TreeSet<>();
        facts.add(type.isInterface() ? "is an interface" : type.isEnum() ? "is an enum" : "is a class");
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum()) {
            facts.add("leaves to its subtypes "
                    + methods(type)
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::getName)
                            .sorted()
                            .toList());
        }
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(parent -> parent != Object.class && Modifier.isPublic(parent.getModifiers()))
                .forEach(parent -> facts.add("extends " + parent.getName()));
        methods(type)
                .forEach(method -> facts.add(kindOf(method) + name(method.getGenericReturnType()) + " "
                        + method.getName() + parametersOf(method)));
        Stream.of(type.getDeclaredConstructors())
                .filter(JavaApi::isVisible)
                .forEach(constructor -> facts.add(kindOf(constructor) + "new" + parametersOf(constructor)));
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field)) {
                facts.add(kindOf(field) + name(field.getGenericType()) + " " + field.getName());
            }
        }
        Object[] constants = type.isEnum() ? type.getEnumConstants() : new Object[0];
        Stream.of(constants)
                .map(constant -> (Enum<?>) constant)
                .forEach(constant -> facts.add(constant.name() + " = " + constant.ordinal()));
        return facts;
    }

    private static Stream<Method> methods(Class<?> type) {
        return Stream.of(type.getDeclaredMethods()).filter(JavaApi::isVisible);
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    private static String kindOf(Member member) {
        String kind = Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
        return kind.isEmpty() ? "" : kind + " ";
    }

    private static String parametersOf(Executable callable) {
        String thrown = Stream.of(callable.getExceptionTypes())
                .map(exception -> " throws " + name(exception))
                .collect(Collectors.joining());
        return Stream.of(callable.getGenericParameterTypes())
                        .map(JavaApi::name)
                        .collect(Collectors.joining(", ", "(", callable.isVarArgs() ? "...)" : ")"))
                + thrown;
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("java\\.(lang|util)\\.", "");
    }
}
