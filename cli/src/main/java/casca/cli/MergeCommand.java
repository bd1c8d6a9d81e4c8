package casca.cli;

import casca.cosim.campaign.CampaignFolder;
import casca.cosim.campaign.Merge;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code casca merge}. */
@Command(
        name = "merge",
        description = "Joins the shards of a campaign into the result of one unsharded run.",
        footer = {"  casca merge shards -o out", "  casca merge shard1 shard2 shard3 --json"})
final class MergeCommand implements Callable<Integer> {
    @Parameters(paramLabel = "SHARDS", arity = "1..*", description = "The folders that the shards wrote into.")
    private List<Path> shards;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Write the joined results here.")
    private @Nullable Path folder;

    @Mixin
    private Strictness strictness;

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        return strictness.exitStatus(CampaignCommand.conclude(
                Merge.of(shards), Optional.ofNullable(folder).map(CampaignFolder::new), output));
    }
}
