package casca.gen.signals;

import casca.cluster.PlannedMessage;
import casca.cluster.file.Names;
import casca.cluster.file.Pages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The C statements for the signals of one message. */
final class MessageCode {
    private final PlannedMessage message;
    private final List<Field> fields;
    private final Pages pages;
    private final BitSet multiplexers = new BitSet();
    private final BitSet sharing = new BitSet();

    MessageCode(PlannedMessage message) {
        this.message = message;
        Names names = new Names();
        fields = message.signals().stream()
                .map(signal -> new Field(names.claim(Field.safeName(signal.name())), signal))
                .toList();
        pages = new Pages(message.signals());
        for (int i = 0; i < fields.size(); i++) {
            pages.conditions(i).forEach(condition -> multiplexers.set(condition.multiplexer()));
            sharing.set(i, pages.overlapping(i, fields.size()).findAny().isPresent());
        }
    }

    String declarations() {
        return fields.stream().map(field -> field.declaration().indent(4)).collect(Collectors.joining());
    }

    /** @param taken the constants' names in the whole header */
    String constants(Names taken) {
        StringBuilder text = new StringBuilder();
        for (Field field : fields) {
            field.signal().valueNames().forEach((raw, name) -> {
                String word = Names.mend("_0_" + name).replaceAll("^_?0_?|_$", "");
                String wanted = String.join(
                        "_",
                        "CASCA_VAL",
                        message.name(),
                        field.signal().name(),
                        word.isEmpty() ? raw.toString() : word);
                text.append("#define " + taken.claim(wanted.toUpperCase(Locale.ROOT)) + " " + field.constant(raw)
                        + (word.equals(name) ? "" : " " + Field.comment(name)) + "\n");
            });
        }
        return text.toString();
    }

    /**
     * Works inwards from the signals that are always present, so that a page is chosen by the bits that are sent. Of
     * signals that share bits, all are written, and then again those that are not 0, which therefore win.
     */
    String packing() {
        StringBuilder text = new StringBuilder();
        for (int depth = 0; depth <= Pages.DEEPEST; depth++) {
            int level = depth;
            int[] here = all().filter(i -> pages.conditions(i).size() == level).toArray();
            for (int i : here) {
                text.append(guarded(tests(i), fields.get(i).packing(sharing.get(i))));
            }
            for (int i : all().filter(sharing::get)
                    .filter(i -> pages.conditions(i).size() <= level && here.length > 0)
                    .toArray()) {
                List<String> tests = tests(i);
                tests.add(fields.get(i).isSet());
                text.append(guarded(tests, fields.get(i).packing(true)));
            }
            Arrays.stream(here).filter(multiplexers::get).forEach(i -> text.append(page(i)));
        }
        return text.toString();
    }

    String unpacking() {
        return multiplexers.stream().mapToObj(this::page).collect(Collectors.joining())
                + all().mapToObj(i -> guarded(tests(i), fields.get(i).unpacking()))
                        .collect(Collectors.joining());
    }

    private IntStream all() {
        return IntStream.range(0, fields.size());
    }

    private String page(int multiplexer) {
        return ("const uint64_t page" + multiplexer + " = "
                        + fields.get(multiplexer).reading() + "; "
                        + Field.comment(fields.get(multiplexer).name()))
                .indent(4);
    }

    private List<String> tests(int signal) {
        List<String> tests = new ArrayList<>();
        for (Pages.Condition condition : pages.conditions(signal)) {
            String page = "page" + condition.multiplexer();
            String any = condition.when().stream()
                    .map(range -> range.first() == range.last()
                            ? page + " == " + range.first() + "u"
                            : "casca_raw_within(" + page + ", " + range.first() + "u, " + range.last() + "u)")
                    .collect(Collectors.joining(" || "));
            tests.add(condition.when().size() > 1 ? "(" + any + ")" : any);
        }
        return tests;
    }

    private static String guarded(List<String> tests, String statements) {
        return (tests.isEmpty()
                        ? statements
                        : "if (" + String.join(" && ", tests) + ") {\n" + statements.indent(4) + "}")
                .indent(4);
    }
}
