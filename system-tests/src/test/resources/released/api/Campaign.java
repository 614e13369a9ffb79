package dev.assay.api;

import java.util.List;
import java.util.Map;

public final class Campaign implements AutoCloseable {
    private Campaign() {}
    public static Campaign start(Problem problem, Map<String, ?> options) { throw null; }
    public List<String> ask() { throw null; }
    public void tell(String id, Number value) { throw null; }
    public void tell(String id, boolean passed) { throw null; }
    public void abandon(String id) { throw null; }
    public Result finish() { throw null; }
    public void close() { throw null; }
}
