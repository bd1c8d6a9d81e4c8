package casca.cluster.file;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Numbers named things so that the locked ones keep theirs, whatever the order of the cluster file. */
public final class Numbering {
    private Numbering() {}

    /** The locked numbers, and for each other name, in the order given, the lowest that is still free. */
    public static Map<String, Integer> of(Map<String, Integer> locked, List<String> names) {
        Map<String, Integer> numbers = new HashMap<>(locked);
        Set<Integer> taken = new HashSet<>(locked.values());
        int next = 0;
        for (String name : names) {
            while (taken.contains(next)) {
                next++;
            }
            if (numbers.putIfAbsent(name, next) == null) {
                next++;
            }
        }
        return numbers;
    }

    /** The things in the order of their numbers. New ones are numbered in the order of their names. */
    public static <T> List<T> sorted(List<T> things, Function<T, String> name, Map<String, Integer> locked) {
        Map<String, Integer> numbers =
                of(locked, things.stream().map(name).sorted().toList());
        return things.stream()
                .sorted(Comparator.comparingInt(thing -> numbers.getOrDefault(name.apply(thing), 0)))
                .toList();
    }
}
