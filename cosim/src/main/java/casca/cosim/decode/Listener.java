package casca.cosim.decode;

import casca.cluster.timing.BitTiming;
import casca.gen.can.CanCore;
import casca.gen.can.CanError;
import casca.hdl.Module;
import casca.hdl.Signal;

/** A CAN core that only listens, with all its reports on one port, so that the simulator can run to the next. */
final class Listener extends Module {
    static final int STARTED = 1 << CanError.BITS;
    static final int VALID = STARTED << 1;

    final Signal canRx = input(1);
    final Signal news = output(CanError.BITS + 2);
    final Signal id = output(29);
    final Signal extended = output(1);
    final Signal remote = output(1);
    final Signal dlc = output(4);
    final Signal data = output(64);

    private final CanCore core;

    Listener(BitTiming timing) {
        core = child(() -> new CanCore(timing));
        core.canRx.set(canRx);
        for (Signal input :
                new Signal[] {core.txRequest, core.txId, core.txExtended, core.txRemote, core.txDlc, core.txData}) {
            input.set(0);
        }
        unused(core.canTx, core.txActive, core.txSent, core.txLost, core.txFailed);
        news.set(concat(core.rxValid, core.rxStart, core.error));
        id.set(core.rxId);
        extended.set(core.rxExtended);
        remote.set(core.rxRemote);
        dlc.set(core.rxDlc);
        data.set(core.rxData);
    }
}
