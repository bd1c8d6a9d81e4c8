package casca.gen;

import casca.cluster.Plan;
import casca.cluster.dbc.DbcWriter;
import casca.gen.bridge.IntegrationFiles;
import casca.gen.host.Driver;
import casca.gen.host.RegisterReference;
import casca.gen.node.CascaNode;
import casca.hdl.Verilog;
import java.util.LinkedHashMap;
import java.util.Map;

/** Everything that {@code casca generate} writes for a plan. The same plan always gives the same bytes. */
public final class Generator {
    private Generator() {}

    public static String verilog(Plan plan) {
        return "// Cluster " + plan.cluster().name() + ", plan " + plan.id() + "\n"
                + Verilog.of(CascaNode.NAME, () -> new CascaNode(plan));
    }

    /** Each file's text, by its name. */
    public static Map<String, String> files(Plan plan) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put(CascaNode.NAME + ".v", verilog(plan));
        files.put("casca.h", Driver.of(plan));
        files.put("registers.md", RegisterReference.of(plan));
        files.put("cluster.dbc", DbcWriter.of(plan));
        files.putAll(IntegrationFiles.of(plan));
        return files;
    }
}
