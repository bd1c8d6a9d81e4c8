package casca.test.can;

import casca.cluster.timing.BitTiming;
import casca.gen.can.BitStreamProcessor;
import casca.test.proof.Proof;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransmitterProofTest {
    private static final BitTiming TIMING = new BitTiming(8, 4);
    private static final int A_BIT_AND_A_HALF = 12;
    private static final String ZEROS_ON_A_QUIET_BUS =
            "(and (= [can_rx] [can_tx]) [send] (not [adopt]) (not [fetched]) (not [rst]))";

    @Test
    void theTransmitterNeverDrivesSixDominantBitsNorAnUnearnedAcknowledgement(@TempDir Path folder) {
        Proof.of(folder, () -> new BitStreamProcessor(TIMING), A_BIT_AND_A_HALF)
                .holds()
                .catches("can_tx <= (! last_bit)", "can_tx <= last_bit")
                .catches("if(rst) begin\n      can_tx <= 1'b1", "if(rst) begin\n      can_tx <= 1'b0")
                .catches("crc_wrong <= 1'b1", "crc_wrong <= 1'b0")
                .reachesItsCoversWithin(17 * TIMING.clocksPerBit(), ZEROS_ON_A_QUIET_BUS);
    }
}
