package casca.gen.bridge;

import casca.hdl.Signal;

/**
 * An AXI4-Lite slave, one access at a time. It keeps no address or written data: a master holds them until they are
 * accepted, which is when the node answers. The node takes whole words, so a narrower write gets SLVERR and does nothing.
 */
final class AxiBridge extends WishboneMaster {
    private static final int OKAY = 0;
    private static final int SLAVE_ERROR = 2;

    final Signal awvalid = input(1);
    final Signal awready = output(1);
    final Signal awaddr = input(16);
    final Signal wvalid = input(1);
    final Signal wready = output(1);
    final Signal wdata = input(32);
    final Signal wstrb = input(4);
    final Signal bvalid = outputRegister(1);
    final Signal bready = input(1);
    final Signal bresp = outputRegister(2);
    final Signal arvalid = input(1);
    final Signal arready = output(1);
    final Signal araddr = input(16);
    final Signal rvalid = outputRegister(1);
    final Signal rready = input(1);
    final Signal rdata = outputRegister(32);
    final Signal rresp = output(2);

    private final Signal writing = register(1);
    private final Signal refusing = register(1);
    private final Signal reading = register(1);

    AxiBridge() {
        wbStb.set(writing.or(reading));
        wbWe.set(writing);
        wbAdr.set(writing.select(awaddr, araddr));
        wbDatW.set(wdata);
        awready.set(writing.and(wbAck).or(refusing));
        wready.set(awready);
        arready.set(reading.and(wbAck));
        rresp.set(OKAY);

        // A response takes at least a clock, in which the other direction gets its turn.
        Signal idle = anyOf(writing, refusing, reading).not();
        when(allOf(idle, awvalid, wvalid, bvalid.not()), () -> {
                    writing.set(wstrb.all());
                    refusing.set(wstrb.all().not());
                })
                .elseWhen(allOf(idle, arvalid, rvalid.not()), () -> reading.set(1));

        when(bready, () -> bvalid.set(0));
        when(awready, () -> {
            writing.set(0);
            refusing.set(0);
            bvalid.set(1);
            bresp.set(refusing.select(SLAVE_ERROR, OKAY));
        });
        when(rready, () -> rvalid.set(0));
        when(arready, () -> {
            reading.set(0);
            rvalid.set(1);
            rdata.set(wbDatR);
        });
    }
}
