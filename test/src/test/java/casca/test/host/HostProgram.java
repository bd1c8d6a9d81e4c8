package casca.test.host;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A C program whose bus accesses are lines on its standard output, each answered on its standard input. */
final class HostProgram {
    /** Does what a line asks. */
    interface Server {
        long serve(String verb, int node, long first, long second);
    }

    private HostProgram() {}

    /** Returns the lines that were no requests. */
    static List<String> run(List<String> command, Server server) throws IOException {
        Process host = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> said = new ArrayList<>();
        try (BufferedReader requests = host.inputReader(StandardCharsets.UTF_8);
                PrintWriter answers = new PrintWriter(host.outputWriter(StandardCharsets.UTF_8), true)) {
            for (String line = requests.readLine(); line != null; line = requests.readLine()) {
                String[] words = line.split(" ", -1);
                if (line.matches("\\w+ \\d \\w+ \\w+")) {
                    answers.println(Long.toHexString(server.serve(
                            words[0],
                            Integer.parseInt(words[1]),
                            Long.parseLong(words[2], 16),
                            Long.parseLong(words[3], 16))));
                } else {
                    said.add(line);
                }
            }
            return said;
        } finally {
            host.destroy();
        }
    }

    /** The two requests of which an SPI transfer is made. */
    static long serve(SpiMaster spi, String verb, long value) {
        if (verb.equals("byte")) {
            return spi.exchange(value, Byte.SIZE);
        }
        spi.deselect();
        return 0;
    }
}
