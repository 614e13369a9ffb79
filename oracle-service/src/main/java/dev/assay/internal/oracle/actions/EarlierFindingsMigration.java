package dev.assay.internal.oracle.actions;

import dev.assay.internal.contract.json.Json;
import dev.assay.internal.oracle.rules.Finding;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.Reading;
import dev.assay.internal.oracle.store.OracleStore;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.jspecify.annotations.Nullable;

/** The part of migration V10 that needs the labs' settings: it gives the findings of release 0.1.0 their readings. */
@ApplicationScoped
public class EarlierFindingsMigration {
    /** After the labs are set up, and before anything is heard. */
    void migrate(@Observes @Priority(30) StartupEvent event, OracleStore store, Labs labs) {
        store.run(tables -> tables.findings().unread().forEach(unread -> {
            Order order = tables.orders().byId(unread.orderId()).orElseThrow();
            Finding finding = Json.read(unread.finding(), Finding.class);
            tables.findings()
                    .reread(
                            unread.number(),
                            finding.messageId().equals(Finding.NOTE)
                                    ? Reading.NOTE
                                    : kept(
                                            labs.recorder(order.lab())
                                                    .vocabulary()
                                                    .read(finding, order),
                                            unread.earlierValue()));
        }));
    }

    /** A value that was taken stays one, whatever the settings say now. */
    private static Reading kept(Reading today, @Nullable Long value) {
        if (value == null) {
            return today;
        }
        boolean onlyTest =
                today.scope() == Reading.Scope.RELATED && today.needed().size() == 1;
        return new Reading(
                onlyTest ? Reading.Scope.TEST : today.scope(),
                onlyTest ? today.needed().get(0) : today.test(),
                today.needed(),
                value,
                null,
                false);
    }
}
