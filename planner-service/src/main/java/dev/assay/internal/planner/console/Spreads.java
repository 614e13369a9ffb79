package dev.assay.internal.planner.console;

import dev.assay.internal.contract.report.Preview;
import dev.assay.internal.model.Spread;
import io.quarkus.qute.TemplateExtension;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How templates write a preview's figures. */
@TemplateExtension
public final class Spreads {
    private Spreads() {}

    static String about(Spread spread) {
        return Long.toString(Math.round(spread.mean()));
    }

    static String range(Spread spread) {
        return Math.round(spread.low()) + " to " + Math.round(spread.high());
    }

    static Chart.@Nullable Purchases purchases(Preview preview) {
        return preview.curve() == null ? null : Chart.Purchases.of(preview.curve());
    }

    static String rounded(Preview.Purchase purchase) {
        return String.format(Locale.ROOT, "%.1f", purchase.cost());
    }

    static Spread percent(Spread spread) {
        return new Spread(100 * spread.mean(), 100 * spread.low(), 100 * spread.high());
    }
}
