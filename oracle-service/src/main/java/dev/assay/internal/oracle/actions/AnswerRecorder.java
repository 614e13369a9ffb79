package dev.assay.internal.oracle.actions;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.assay.internal.contract.http.Receipt;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.oracle.rules.Heard;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.OrderEvent;
import dev.assay.internal.oracle.rules.OrderMachine;
import dev.assay.internal.oracle.rules.Statement;
import dev.assay.internal.oracle.store.OracleStore;
import dev.assay.internal.oracle.store.OracleTables;
import dev.assay.internal.service.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The way in for what people say: checks each against its order, stores it, and only then lets it be acknowledged. */
@ApplicationScoped
public class AnswerRecorder {

    /** What a statement does to its order: nothing if it is a repeat, or if it has a fault. */
    public record Step(
            Statement statement,
            @Nullable Order before,
            OrderMachine.@Nullable Transition after,
            @Nullable String fault) {}

    private static final int MOST_FAULTS = 50;
    private final OracleStore store;

    AnswerRecorder(OracleStore store) {
        this.store = store;
    }

    /**
     * Records all of the statements or none.
     *
     * @throws InvalidInputException with a line for each that cannot be taken
     */
    public Receipt record(List<Statement> statements, String by) {
        return store.call(tables -> {
            List<Step> steps = steps(tables, statements);
            String faults = steps.stream()
                    .filter(step -> step.fault() != null)
                    .limit(MOST_FAULTS)
                    .map(step -> (step.statement().line() > 0
                                    ? "line " + step.statement().line() + ", '"
                                    : "'") + step.statement().itemId() + "': " + step.fault())
                    .collect(joining("\n"));
            if (!faults.isEmpty()) {
                throw new InvalidInputException(faults + "\nNothing was recorded.");
            }
            int recorded = store(tables, steps, by);
            return new Receipt(recorded, statements.size() - recorded);
        });
    }

    /** Leaves out what cannot be taken, as when a person has answered first. */
    public void recordWhatFits(List<Statement> statements, String by) {
        store.run(tables -> store(tables, steps(tables, statements), by));
    }

    /** Opens a test again whose result, or lost sample, a person has entered by mistake. */
    public void takeBack(Order wrong, int seen, String by) {
        store.run(tables -> {
            tables.campaigns().lock(wrong.campaignId());
            Order order = tables.orders()
                    .byId(wrong.id())
                    .orElseThrow(() -> Refusal.notFound("Its campaign has been deleted."));
            OrderChanges changes = new OrderChanges(tables);
            changes.store(
                    List.of(OrderMachine.next(
                            order, new OrderEvent.TakenBack(seen, tables.now().toEpochMilli()))),
                    by);
            // The lab may have the order, and must not get it twice.
            if (order.tries() > order.declinedTries()) {
                tables.dispatches().markSent(List.of(order));
            }
            changes.applyCancellations(order.campaignId(), List.of(order.id()));
            changes.spread(List.of(order.id()), by);
            changes.publish();
        });
    }

    /** What recording would do. */
    public List<Step> rehearse(List<Statement> statements) {
        return store.call(tables -> steps(tables, statements));
    }

    /** Locks the statements' campaigns, always in the same order. */
    private static List<Step> steps(OracleTables tables, List<Statement> statements) {
        Map<String, Map<String, Order>> current = new HashMap<>();
        statements.stream()
                .collect(Collectors.groupingBy(
                        Statement::campaignId,
                        TreeMap::new,
                        Collectors.mapping(Statement::itemId, Collectors.toList())))
                .forEach((campaignId, items) -> {
                    tables.campaigns().lock(campaignId);
                    current.put(campaignId, new HashMap<>(tables.orders().byItem(campaignId, items)));
                });
        Testimonies said = new Testimonies(
                tables,
                current.values().stream()
                        .flatMap(orders -> orders.values().stream())
                        .map(Order::id)
                        .toList());
        Map<String, Heard> heard = said.asked().stream()
                .collect(Collectors.toMap(
                        own -> own.order().id(),
                        own -> Heard.of(
                                own.order(),
                                own.findings(),
                                said.beside(own).stream().flatMap(other -> other.findings().stream()))));
        return statements.stream()
                .map(statement ->
                        step(requireNonNull(current.get(statement.campaignId())), statement, heard, tables.now()))
                .toList();
    }

    private static Step step(Map<String, Order> orders, Statement statement, Map<String, Heard> heard, Instant now) {
        Order before = orders.get(statement.itemId());
        if (before == null) {
            return new Step(statement, null, null, Statement.NOT_ORDERED);
        }
        try {
            OrderMachine.Transition after = OrderMachine.next(
                    before,
                    new OrderEvent.Stated(
                            statement, heard.getOrDefault(before.id(), Heard.NOTHING), now.toEpochMilli()));
            orders.put(statement.itemId(), after.order());
            return new Step(statement, before, after.order().equals(before) ? null : after, null);
        } catch (InvalidInputException e) {
            return new Step(statement, before, null, e.getMessage());
        }
    }

    /** Returns how many entries the log has gained. */
    private static int store(OracleTables tables, List<Step> steps, String by) {
        List<OrderMachine.Transition> news =
                steps.stream().flatMap(step -> Stream.ofNullable(step.after())).toList();
        OrderChanges changes = new OrderChanges(tables);
        changes.store(news, by);
        Set<String> shared = tables.subjects()
                .links(news.stream().map(each -> each.order().id()).toList())
                .keySet();
        if (!shared.isEmpty()) {
            changes.spread(shared, by);
        }
        changes.publish();
        return news.size();
    }
}
