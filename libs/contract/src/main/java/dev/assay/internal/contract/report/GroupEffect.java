package dev.assay.internal.contract.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A group whose items a fitted model estimates to differ from the rest.
 *
 * @param kind such as recipient, left or ligand
 * @param of what changes: "value" for an item's value, or "chance" for its chance of passing
 */
public record GroupEffect(
        String kind,
        String name,
        int answers,
        String of,
        BigDecimal change,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String check) {
    public String sentence() {
        boolean better = change.signum() > 0;
        String size = of.equals("chance")
                ? (better ? "passes" : "fails") + (check == null ? "" : " the check " + check)
                        + " more than expected, by about "
                        + change.abs().movePointRight(2).setScale(0, RoundingMode.HALF_UP) + " in 100"
                : "does " + (better ? "better" : "worse") + " than expected, by about "
                        + change.abs().toPlainString();
        return kind + " " + name + " " + size + " (" + Wording.count(answers, "answer") + ")";
    }
}
