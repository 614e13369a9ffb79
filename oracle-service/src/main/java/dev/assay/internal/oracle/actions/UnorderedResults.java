package dev.assay.internal.oracle.actions;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.routes.SubjectApi;
import dev.assay.internal.model.Check;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Role;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.OrderState;
import dev.assay.internal.oracle.rules.Statement;
import dev.assay.internal.oracle.store.OracleStore;
import dev.assay.internal.service.auth.Caller;
import dev.assay.internal.service.auth.Remote;
import dev.assay.internal.service.auth.Tokens;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Lets people report on a campaign's tests by id, whether or not those were ordered, but only on their own labs'. */
@ApplicationScoped
public class UnorderedResults {
    private final OracleStore store;
    private final Caller caller;
    private final Remote<SubjectApi> planner;

    UnorderedResults(
            OracleStore store, Caller caller, Tokens tokens, @ConfigProperty(name = "assay.planner-url") String url) {
        this.store = store;
        this.caller = caller;
        planner = new Remote<>("The planner", SubjectApi.class, url, Duration.ofSeconds(60), tokens);
    }

    /**
     * Makes sure that the oracle knows each test that the campaign has. Only one that it has never heard of needs the planner.
     *
     * @param unnamed the ids that came with neither a check nor a reference
     */
    public List<Statement> admit(String campaignId, List<Statement> statements, List<String> unnamed) {
        store.query(tables -> tables.orders().underReview(campaignId, unnamed)).stream()
                .findFirst()
                .ifPresent(id -> {
                    throw new InvalidInputException(
                            "'" + id
                                    + "' has more checks than its crossmatch. Say which this is, under check.\nNothing was recorded.");
                });
        List<String> ids = statements.stream().map(Statement::itemId).toList();
        Map<String, Order> here = store.query(tables -> tables.orders().byItem(campaignId, ids));
        here.values().stream()
                .filter(order -> !caller.answersFor(order.lab()))
                .findFirst()
                .ifPresent(order -> {
                    throw new InvalidInputException(
                            "'" + order.itemId() + "': " + Statement.NOT_ORDERED + "\nNothing was recorded.");
                });
        List<String> unknown = statements.stream()
                .filter(statement -> statement.kind() == AnswersRecorded.Kind.RESULT)
                .map(Statement::itemId)
                .filter(id -> !here.containsKey(id))
                .toList();
        if (!unknown.isEmpty()) {
            planner.ask(api -> api.describe(campaignId, unknown)).stream()
                    .filter(tests -> caller.answersFor(tests.lab().name()))
                    .forEach(this::note);
        }
        return statements;
    }

    /** Declines every offer of this one's donor that is for its lab and check, also those not yet made. One that was accepted is corrected. */
    public List<Statement> declineDonor(Order offer, String reason) {
        List<OrdersPlaced> offers = planner
                .ask(api -> api.ofDonor(offer.campaignId(), offer.sides().getOrDefault(Role.DONOR.label(), "")))
                .stream()
                .filter(tests -> tests.lab().name().equals(offer.lab())
                        && Check.isOther(tests.lab().check())
                        && offer.itemId().endsWith(Check.testId("", tests.lab().check())))
                .toList();
        offers.forEach(this::note);
        List<String> ids = Stream.concat(
                        Stream.of(offer.id()),
                        offers.stream()
                                .flatMap(tests -> tests.orders().stream())
                                .map(OrdersPlaced.Order::orderId))
                .toList();
        return store.query(tables -> tables.orders().byIds(ids)).values().stream()
                .sorted(Comparator.comparingLong(Order::serial))
                .map(order -> Statement.of(
                                order,
                                order.state() == OrderState.OPEN || order.state() == OrderState.UNASKED
                                        ? AnswersRecorded.Kind.RESULT
                                        : AnswersRecorded.Kind.CORRECTION,
                                "fail",
                                Statement.BY_HAND)
                        .because(reason))
                .toList();
    }

    private void note(OrdersPlaced tests) {
        store.run(tables -> {
            if (tables.campaigns().lock(tests.campaignId())) {
                tables.orders().insert(tests, new OrderChanges(tables).made(tests), Duration.ZERO, null);
            }
        });
    }
}
