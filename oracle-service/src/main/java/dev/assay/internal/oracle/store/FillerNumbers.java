package dev.assay.internal.oracle.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.oracle.rules.Reference;
import java.util.List;
import java.util.Locale;
import org.jdbi.v3.core.Handle;

/** The numbers that a lab has given Assay's orders. They go by their digests, since a lab may send any text as one. */
public record FillerNumbers(Handle sql, String lab) {
    /** Nothing is kept for an order that is not this lab's, or whose campaign is being deleted. */
    public void add(String number, Reference attempt) {
        sql.execute("""
                INSERT INTO filler_numbers SELECT lab, ?, ?, campaign_id FROM orders JOIN campaigns ON id = campaign_id
                WHERE order_id = ? AND lab = ? AND NOT deleted FOR SHARE OF campaigns ON CONFLICT DO NOTHING""", digest(number), attempt.toString(), attempt.orderId(), lab);
    }

    public List<String> references(String number) {
        return sql.select("SELECT reference FROM filler_numbers WHERE lab = ? AND number = ?", lab, digest(number))
                .mapTo(String.class)
                .list();
    }

    private static String digest(String number) {
        return Payload.digest(number.toUpperCase(Locale.ROOT).getBytes(UTF_8));
    }
}
