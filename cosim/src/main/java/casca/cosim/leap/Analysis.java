package casca.cosim.leap;

import casca.cosim.netlist.Net;
import casca.cosim.netlist.Netlist;
import java.util.Map;

/** A netlist, with its counters found and its registers grouped. */
record Analysis(Netlist netlist, Conditions conditions, Map<Net, Counter> counters, Groups groups) {
    static Analysis of(Netlist netlist) {
        Conditions conditions = new Conditions(netlist.logic());
        Map<Net, Counter> counters = Counter.of(netlist, conditions);
        return new Analysis(netlist, conditions, counters, new Groups(netlist, counters));
    }
}
