package dev.assay.internal.model.exchange;

import dev.assay.internal.model.Decimals;
import java.time.LocalDate;

/** The days that the recipients who receive have waited, from being listed to the programme's date. */
final class WaitingDays implements Level {
    @Override
    public String name() {
        return "waiting-days";
    }

    @Override
    public long of(Exchange exchange) {
        LocalDate asOf = exchange.at().pool.programme().asOf();
        long days = 0;
        for (int place = 0; place < exchange.length(); place++) {
            LocalDate listed =
                    exchange.at().recipient(exchange.recipient(place)).listed();
            days += asOf == null || listed == null ? 0 : Math.max(0, asOf.toEpochDay() - listed.toEpochDay());
        }
        return days * Decimals.ONE;
    }
}
