package casca.cosim.verilator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An assignment or an {@code if} in the C++ that Verilator wrote for a clock edge. */
final class Statement {
    /** How that code names a variable of the model, as opposed to a local one. */
    static final String MEMBER = "vlSelf->";

    private static final Pattern NAME = Pattern.compile("\\b(" + MEMBER + ")?[A-Za-z_]\\w*");

    /** Its place in the order of execution. */
    final int position;
    /** The whole assignment, or the condition. */
    final String text;
    /** The variable assigned; empty for an {@code if}. */
    final String target;
    /** Whether only an element of the target is assigned. */
    final boolean indexed;

    final List<Statement> then = new ArrayList<>();
    final List<Statement> otherwise = new ArrayList<>();
    private final @Nullable Statement parent;

    Statement(int position, @Nullable Statement parent, String text, String target, boolean indexed) {
        this.position = position;
        this.parent = parent;
        this.text = text;
        this.target = target;
        this.indexed = indexed;
    }

    boolean isIf() {
        return target.isEmpty();
    }

    /** The {@code if} that it stands in. */
    Optional<Statement> parent() {
        return Optional.ofNullable(parent);
    }

    /** Whether the two stand in opposite branches of one {@code if}, so that never both run. */
    boolean excludes(Statement other) {
        for (Statement mine = this; mine.parent != null; mine = mine.parent) {
            for (Statement theirs = other; theirs.parent != null; theirs = theirs.parent) {
                if (mine.parent.position == theirs.parent.position) {
                    return mine.parent.then.contains(mine) != mine.parent.then.contains(theirs);
                }
            }
        }
        return false;
    }

    /** Whether nothing of the target's earlier value survives. */
    boolean replacesTarget() {
        return parent == null && !indexed;
    }

    /** Every name that it reads, types and macros among them. */
    List<String> reads() {
        return NAME.matcher(text.substring(target.length()))
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
