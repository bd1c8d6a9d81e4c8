package casca.boards.demo;

import casca.cluster.Plan;
import casca.gen.bridge.SpiBridge;
import casca.gen.bridge.WishboneMaster;
import casca.hdl.Signal;
import casca.hdl.Verilog;
import org.jspecify.annotations.Nullable;

/** The node's host on a board: the demo until the first SPI access, and from then on the SPI slave alone. */
public final class BoardHost extends WishboneMaster {
    final Signal spiCsN = input(1);
    final Signal spiSck = input(1);
    final Signal spiMosi = input(1);
    final Signal spiMiso = output(1);
    final Signal nodeId = input(5);
    final Signal synced = input(1);
    final Signal slotPulse = input(1);
    /** High when pressed; asynchronous. */
    final Signal button = input(1);
    /** Blinks in the demo; afterwards it shows {@code synced}. */
    final Signal statusLed = output(1);

    final Signal buttonLed = output(1);

    private final SpiBridge spi = child(SpiBridge::new);
    private final @Nullable Demo demo;

    private BoardHost(Plan plan, boolean withDemo) {
        spi.spiCsN.set(spiCsN);
        spi.spiSck.set(spiSck);
        spi.spiMosi.set(spiMosi);
        spiMiso.set(spi.spiMiso);
        spi.wbDatR.set(wbDatR);
        spi.wbAck.set(wbAck);
        giveBusTo(spi);
        statusLed.set(synced);
        buttonLed.set(0);
        demo = withDemo
                ? child(() ->
                        new Demo(DemoMessages.of(plan), plan.cluster().nodes().size()))
                : null;
        if (demo == null) {
            unused(nodeId, slotPulse, button);
        } else {
            runFirst(demo);
        }
    }

    public static String verilog(Plan plan, boolean withDemo) {
        return Verilog.of("casca_board_host", () -> new BoardHost(plan, withDemo));
    }

    private void runFirst(Demo host) {
        Signal running = named("demoRunning", register(1, 1));
        Signal pressed = named("pressed", synchroniser(2, 0));
        pressed.set(pressed.shiftIn(button));
        host.button.set(pressed.msb());
        host.nodeId.set(nodeId);
        host.synced.set(synced);
        host.slotPulse.set(slotPulse);
        host.wbDatR.set(wbDatR);
        host.wbAck.set(wbAck.and(running));
        when(running, () -> {
            giveBusTo(host);
            spi.wbAck.set(0);
            statusLed.set(host.blink);
            buttonLed.set(host.otherButton);
        });
        when(spi.wbStb.and(host.wbStb.not().or(wbAck)), () -> running.set(0));
    }

    private void giveBusTo(WishboneMaster master) {
        wbStb.set(master.wbStb);
        wbWe.set(master.wbWe);
        wbAdr.set(master.wbAdr);
        wbDatW.set(master.wbDatW);
    }
}
