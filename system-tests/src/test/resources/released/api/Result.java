package dev.assay.api;

import java.math.BigDecimal;
import java.util.List;

public final class Result {
    private Result() {}
    public List<String> selected() { throw null; }
    public BigDecimal value() { throw null; }
    public BigDecimal upperBound() { throw null; }
    public int queryCount() { throw null; }
    public int rounds() { throw null; }
}
