package casca.cluster.file;

import casca.cluster.Cluster;

/** Reads a cluster file. */
public final class ClusterReader {
    private ClusterReader() {}

    public static Cluster read(String text, String fileName) {
        throw new UnsupportedOperationException();
    }
}
