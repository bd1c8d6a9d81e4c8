package casca.gen.node;

import casca.cluster.Plan;
import casca.gen.guard.Guardian;
import casca.gen.host.HostMap;
import casca.gen.host.HostPort;
import casca.gen.host.Mailboxes;
import casca.gen.time.TdmaClock;
import casca.gen.time.TimeBase;
import casca.hdl.Module;
import casca.hdl.Signal;
import casca.test.node.Clusters;
import casca.test.proof.Proof;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NodeProofsTest {
    /** Few clocks to a macrotick, so that covers are near; every kind of cell and of mailbox. */
    private static final Plan PLAN = Clusters.plan(
            """
            name: proved
            clock: 8 MHz
            transceiver_delay: 50 ns
            round: 2501 us
            slots: 5
            nodes: [{name: a}, {name: b}, {name: c, shadow_of: a}]
            messages:
              - {name: state, from: a, bytes: 12, period: 5002 us}
              - {name: alarm, from: b, bytes: 1, min_gap: 50 ms, via: window}
            """);

    @TempDir
    Path folder;

    @Test
    void globalTimeNeverStepsBackSkipsOrRepeats() {
        Proof.of(folder, () -> new TdmaClock(TimeBase.of(PLAN), PLAN.rounds()), 3)
                .holds()
                .reachesItsCoversWithin(20)
                .catches("&& (! adjusting))", ")");
    }

    @Test
    void aHostReadIsNeverTorn() {
        Proof.of(folder, () -> new Mailboxes(PLAN, HostMap.of(PLAN)), 8)
                .holds()
                .reachesItsCoversWithin(30)
                .catches("(~ (reader_bank ^ writer_bank))", "writer_bank");
    }

    @Test
    void theHostBusAlwaysAnswers() {
        Proof.of(folder, PatientHost::new, PatientHost.LONGEST_WAIT + 3)
                .holds()
                .reachesItsCoversWithin(30)
                .catches("(core_waits && for_host)", "core_waits");
    }

    @Test
    void canTxIsDominantOnlyWhereTheGuardianAllows() {
        Proof.of(folder, () -> new BusSide(PLAN), 3)
                .holds()
                .admitsItsCovers()
                .catches("(! (passing || acknowledging))", "1'b0");
    }

    @Test
    void theGuardianAllowsOnlyTheNodesOwnCells() {
        Proof.of(folder, () -> new Guardian(PLAN), 3)
                .holds()
                .reachesItsCoversWithin(12)
                .catches("(ownership_own || ownership_window)", "1'b1");
    }

    /** A host that keeps to Wishbone's one rule, to hold a request until it is answered, beside any core at all. */
    static final class PatientHost extends Module {
        /** Clearing eight granules after reset, then the core's access, then the host's own. */
        static final int LONGEST_WAIT = 8 + 5 + 5;

        final Signal request = input(1);
        final Signal address = input(16);
        final Signal writes = input(1);
        final Signal data = input(32);
        final Signal coreRead = input(1);
        final Signal coreWrite = input(1);
        final HostPort port = child(() -> new HostPort(HostMap.of(PLAN), 0));
        final Mailboxes mailboxes = child(() -> new Mailboxes(PLAN, HostMap.of(PLAN)));
        final Signal waited = register(5);

        PatientHost() {
            port.wbCyc.set(request);
            port.wbStb.set(request);
            port.wbWe.set(writes);
            port.wbAdr.set(address);
            port.wbDatW.set(data);
            port.mailboxServed.set(mailboxes.hostServed);
            port.mailboxReadData.set(mailboxes.hostReadData);
            mailboxes.hostRequest.set(port.mailboxRequest);
            mailboxes.hostAddress.set(port.mailboxAddress);
            mailboxes.hostWrites.set(writes);
            mailboxes.hostWriteData.set(data);
            mailboxes.coreRead.set(coreRead);
            mailboxes.coreWrite.set(coreWrite);
            for (Signal free : new Signal[] {
                port.mailboxNotifies,
                port.nodeId,
                port.nodeState,
                port.synced,
                port.globalTime,
                port.macrotickStarts,
                port.roundPulse,
                port.firmwareIrqs,
                mailboxes.nodeId,
                mailboxes.poweredUp,
                mailboxes.coreAddress,
                mailboxes.coreWriteData
            }) {
                free.set(input(free.width()));
            }

            Signal waiting = request.andNot(port.wbAck);
            waited.set(waiting.select(waited.add(1), 0));
            assume(waited.isZero().or(request.and(address.eq(past(address)))));
            prove(waited.le(LONGEST_WAIT));
            prove(port.wbAck.and(past(port.wbAck)).not());
            prove(port.wbAck.andNot(past(request)).not());
            cover(port.wbAck.and(waited.gt(12)));
        }
    }
}
