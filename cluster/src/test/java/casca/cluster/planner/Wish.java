package casca.cluster.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A random cluster as its author means it, independent of the reader. Times are in microseconds; 0 means absent.
 *
 * @param shadowed the node for which the last node stands by, or -1
 */
record Wish(int nodes, int shadowed, int kilobits, long round, int slots, List<Item> items) {
    private static final long[] INTERVALS = {
        1000, 1500, 2500, 3000, 4000, 5000, 7500, 10_000, 14_000, 20_000, 50_000, 100_000, 1_000_000, 30_000_000
    };

    /** A message of {@code bits / 8} bytes, or a loose signal. */
    record Item(
            String name,
            boolean loose,
            List<Integer> from,
            int bits,
            long period,
            long gap,
            long deadline,
            String keys) {
        String yaml() {
            return "  - {name: " + name + ", from: "
                    + from.stream().map(node -> "n" + node).toList()
                    + (loose ? ", bits: " + bits : ", bytes: " + bits / 8)
                    + (period > 0 ? ", period: " + period : ", min_gap: " + gap) + " us"
                    + (deadline > 0 ? ", deadline: " + deadline + " us" : "") + keys + "}\n";
        }
    }

    static Wish random(Random random) {
        int nodes = 3 + random.nextInt(random.nextInt(4) == 0 ? 29 : 6);
        int shadowed = random.nextInt(6) == 0 ? random.nextInt(nodes - 1) : -1;
        int fastest = random.nextInt(9);
        List<Item> items = new ArrayList<>();
        for (int count = 1 + random.nextInt(random.nextBoolean() ? 12 : 90); count > 0; count--) {
            long interval = INTERVALS[fastest + random.nextInt(INTERVALS.length - fastest)];
            items.add(item(random, "i" + count, random.nextInt(nodes - 1), nodes, shadowed, interval));
        }
        return new Wish(
                nodes,
                shadowed,
                random.nextInt(4) == 0 ? 250 : 1000,
                random.nextInt(5) == 0 ? INTERVALS[fastest] * (1 + random.nextInt(2)) : 0,
                random.nextInt(3) == 0 ? nodes - 1 + random.nextInt(2) : 0,
                items);
    }

    private static Item item(Random random, String name, int sender, int nodes, int shadowed, long interval) {
        List<Integer> from = List.of(sender);
        int bits = 8 * (1 + random.nextInt(8));
        long deadline = random.nextInt(5) == 0 ? interval * (2 + random.nextInt(5)) / 4 : 0;
        String order = random.nextInt(4) == 0 ? ", byte_order: big" : "";
        String window =
                sender == shadowed ? "" : random.nextBoolean() ? ", via: window" : ", priority: " + random.nextInt(5);
        return switch (random.nextInt(12)) {
            case 0 -> new Item(name, false, from, 8 * (9 + random.nextInt(56)), 4 * interval, 0, 0, "");
            case 1 -> new Item(name, false, List.of(sender, (sender + 1) % (nodes - 1)), bits, interval, 0, 0, "");
            case 2 -> new Item(name, false, from, bits, 0, 4 * interval, 4 * deadline, window);
            case 3 -> new Item(name, false, from, bits * (1 + random.nextInt(2)), 0, 2 * interval, 2 * deadline, "");
            case 4, 5 -> new Item(name, true, from, 1 + random.nextInt(32), 0, 2 * interval, 2 * deadline, order);
            case 6, 7, 8 -> new Item(name, true, from, 1 + random.nextInt(64), interval, 0, 0, order);
            default -> new Item(name, false, from, bits, interval, 0, deadline, "");
        };
    }

    String yaml() {
        String nodeList = IntStream.range(0, nodes)
                .mapToObj(node -> "  - {name: n" + node
                        + (node == nodes - 1 && shadowed >= 0 ? ", shadow_of: n" + shadowed : "") + "}\n")
                .collect(Collectors.joining());
        return "bitrate: " + kilobits + "k\n" + (round > 0 ? "round: " + round + " us\n" : "")
                + (slots > 0 ? "slots: " + slots + "\n" : "") + "nodes:\n" + nodeList + "messages:\n" + entries(false)
                + "signals:\n" + entries(true);
    }

    private String entries(boolean loose) {
        return items.stream()
                .filter(item -> item.loose == loose)
                .map(Item::yaml)
                .collect(Collectors.joining());
    }
}
