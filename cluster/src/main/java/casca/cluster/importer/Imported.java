package casca.cluster.importer;

import casca.cluster.Cluster;
import casca.cluster.dbc.DbcReader;
import casca.cluster.file.ClusterReader;
import casca.cluster.file.ClusterSpec;
import casca.cluster.io.Json;
import casca.cluster.io.Problems;
import casca.cluster.io.TextFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A cluster file made from a DBC file or a signal table.
 *
 * @param notes each choice that the import made, and all that it left out
 */
public record Imported(String yaml, ClusterSpec cluster, List<String> notes) {
    public static Imported of(Path file) {
        return of(TextFiles.read(file), file.toString());
    }

    /** Tells the two kinds of file apart by their content. */
    public static Imported of(String text, String fileName) {
        Draft draft = DbcReader.recognises(text)
                ? DbcImport.draft(DbcReader.read(text, fileName))
                : TableImport.draft(text, fileName);
        if (!draft.carriesAnything()) {
            throw new Problems(fileName)
                    .fatal(1, 0, "there is no message or signal that a cluster can carry; is it the right file?");
        }
        String yaml = draft.yaml(ClusterReader.nameOf(fileName));
        return new Imported(yaml, ClusterSpec.of(Cluster.parse(yaml, fileName + " (as imported)")), draft.notes());
    }

    public String summary() {
        return cluster.nodes().size() + " nodes, " + cluster.messages().size() + " messages (" + periodicMessages()
                + " periodic), " + cluster.looseSignals().size() + " loose signals\n"
                + notes.stream().map(note -> "Note: " + note + "\n").collect(Collectors.joining());
    }

    public Json json() {
        return Json.object()
                .put("nodes", cluster.nodes().size())
                .put("messages", cluster.messages().size())
                .put("periodic_messages", periodicMessages())
                .put("signals", cluster.looseSignals().size())
                .put("notes", notes);
    }

    private long periodicMessages() {
        return cluster.messages().stream()
                .filter(message -> message.pace().periodic())
                .count();
    }
}
