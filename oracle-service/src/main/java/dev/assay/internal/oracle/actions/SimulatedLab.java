package dev.assay.internal.oracle.actions;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.events.OrdersRefused;
import dev.assay.internal.model.Distribution;
import dev.assay.internal.model.Domain;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Seeds;
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.options.Mishap;
import dev.assay.internal.oracle.rules.Finding;
import dev.assay.internal.oracle.rules.Heard;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.OrderEvent;
import dev.assay.internal.oracle.rules.OrderMachine;
import dev.assay.internal.oracle.rules.Reference;
import dev.assay.internal.oracle.rules.Statement;
import dev.assay.internal.oracle.rules.Vocabulary;
import dev.assay.internal.oracle.store.OracleStore;
import dev.assay.internal.oracle.store.OracleTables;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Answers from the campaign's truth, or from a draw that depends only on the seed and the item. On request it misbehaves. */
public final class SimulatedLab implements Bridge {
    public static final String NAME = "simulated";

    private static final String BY = "lab " + NAME;
    /** Until the second half of a mishap, on top of the campaign's delay. */
    private static final Duration LAG = Duration.ofMillis(1500);

    private final OracleStore store;
    private final AnswerRecorder answers;
    private final ResultRecorder recorder;

    public SimulatedLab(OracleStore store, AnswerRecorder answers) {
        this.store = store;
        this.answers = answers;
        recorder = new ResultRecorder(store, NAME, Vocabulary.NONE);
    }

    @Override
    public boolean remote() {
        return false;
    }

    @Override
    public OptionalInt answerAtOnce(OracleTables tables, OrdersPlaced placed) {
        OrdersPlaced.Simulation simulation = placed.lab().simulation();
        OrderChanges changes = new OrderChanges(tables);
        if (simulation == null
                || simulation.delayMillis() > 0
                || simulation.mishaps() != null
                || placed.orders().stream().anyMatch(order -> order.attempt() != 1)
                || !tables.orders().arriveUntouched(placed.campaignId())) {
            return OptionalInt.empty();
        }
        List<Order> orders = changes.made(placed);
        Map<String, String> values = values(
                tables,
                orders,
                simulation,
                () -> placed.orders().stream()
                        .filter(order -> order.distribution() != null)
                        .collect(Collectors.toMap(
                                OrdersPlaced.Order::orderId,
                                order -> requireNonNull(order.distribution()).toModel())));
        if (!orders.stream().allMatch(order -> valid(order, values.get(order.itemId())))) {
            return OptionalInt.empty();
        }
        long now = tables.now().toEpochMilli();
        return OptionalInt.of(changes.placeAnswered(
                placed,
                orders.stream()
                        .map(order -> OrderMachine.next(
                                order,
                                new OrderEvent.Stated(
                                        Statement.of(
                                                order,
                                                AnswersRecorded.Kind.RESULT,
                                                values.get(order.itemId()),
                                                order.attempt()),
                                        Heard.NOTHING,
                                        now)))
                        .toList(),
                BY));
    }

    @Override
    public void send(List<Order> orders) {
        String campaignId = orders.get(0).campaignId();
        simulation(campaignId).ifPresent(simulation -> {
            Map<String, String> values = values(orders, simulation);
            Optional<Order> unanswerable = orders.stream()
                    .filter(order -> !valid(order, values.get(order.itemId())))
                    .findFirst();
            if (unanswerable.isPresent()) {
                // The reason goes to the planner, so it must not quote the truth.
                store.run(tables -> tables.emit(new OrdersRefused(
                        campaignId,
                        "The truth is unknown to the oracle, or has no valid value for '"
                                + unanswerable.get().itemId() + "'.")));
                return;
            }
            List<Statement> faultless = new ArrayList<>();
            for (Order order : orders) {
                String truth = requireNonNull(values.get(order.itemId()));
                mishap(order, order.attempt(), simulation)
                        .ifPresentOrElse(mishap -> begin(mishap, order, truth, simulation), () -> {
                            // Where other attempts go wrong, this one's result must be weighed with theirs.
                            if (simulation.mishaps() != null) {
                                say("first", order, order.reference(), Finding.Status.FINAL, truth);
                            } else {
                                faultless.add(Statement.of(order, AnswersRecorded.Kind.RESULT, truth, order.attempt()));
                            }
                        });
            }
            answers.recordWhatFits(faultless, BY);
        });
    }

    private void begin(Mishap mishap, Order order, String truth, OrdersPlaced.Simulation simulation) {
        switch (mishap) {
            case TWICE, CONFLICTING -> say("first", order, order.reference(), Finding.Status.FINAL, truth);
            case WRONG, RETRACTED ->
                say("first", order, order.reference(), Finding.Status.FINAL, opposite(order, truth));
            case FAILED ->
                recorder.receive(List.of(
                        Finding.ofOrder("first", order.reference().toString(), Finding.Status.FAILED, "sample lost")));
            case LATE, NEVER -> {}
        }
        store.update(tables -> tables.followUps().watch(order, LAG.plusMillis(simulation.delayMillis())));
    }

    @Override
    public Optional<Duration> poll(Order order, Reference attempt, Duration age) {
        simulation(order.campaignId())
                .ifPresent(simulation -> mishap(order, attempt.attempt(), simulation)
                        .ifPresent(mishap -> {
                            String truth = requireNonNull(
                                    values(List.of(order), simulation).get(order.itemId()));
                            switch (mishap) {
                                case LATE, TWICE -> say("second", order, attempt, Finding.Status.FINAL, truth);
                                case CONFLICTING ->
                                    say("second", order, attempt, Finding.Status.FINAL, opposite(order, truth));
                                case WRONG -> say("second", order, attempt, Finding.Status.CORRECTED, truth);
                                case RETRACTED -> say("second", order, attempt, Finding.Status.WITHDRAWN, truth);
                                case FAILED, NEVER -> {}
                            }
                        }));
        return Optional.empty();
    }

    private void say(String messageId, Order order, Reference attempt, Finding.Status status, String value) {
        String plain = order.domain().format(order.domain().parse(value));
        recorder.receive(List.of(Finding.of(
                messageId,
                attempt.toString(),
                "",
                status,
                order.domain().passOrFail() ? null : plain,
                List.of(plain),
                order.placedAt().toEpochMilli() + (messageId.equals("first") ? 0 : 1))));
    }

    private static Optional<Mishap> mishap(Order order, int attempt, OrdersPlaced.Simulation simulation) {
        return Optional.ofNullable(simulation.mishaps()).flatMap(mishaps -> {
            double luck = Seeds.uniform(
                    Seeds.derive(Seeds.derive(Seeds.derive(simulation.seed(), "mishaps"), order.itemId()), attempt));
            return luck < mishaps.rate()
                    ? Optional.of(mishaps.kinds()
                            .get((int) (luck / mishaps.rate() * mishaps.kinds().size())))
                    : Optional.empty();
        });
    }

    private static String opposite(Order order, String truth) {
        Domain domain = order.domain();
        return domain.format(domain.parse(truth) == domain.high() ? domain.worst() : domain.high());
    }

    private Optional<OrdersPlaced.Simulation> simulation(String campaignId) {
        return store.query(tables -> tables.campaigns().simulation(campaignId));
    }

    private Map<String, String> values(List<Order> orders, OrdersPlaced.Simulation simulation) {
        return store.query(tables -> values(
                tables,
                orders,
                simulation,
                () -> tables.truths()
                        .distributions(orders.stream().map(Order::id).toList())));
    }

    /** By item. The distributions are by order, for those that state one. */
    private static Map<String, String> values(
            OracleTables tables,
            List<Order> orders,
            OrdersPlaced.Simulation simulation,
            Supplier<Map<String, Distribution>> distributions) {
        String truthId = simulation.truthId();
        if (truthId != null) {
            return tables.truths()
                    .values(truthId, orders.stream().map(Order::itemId).toList());
        }
        Map<String, Distribution> stated = distributions.get();
        return orders.stream()
                .collect(Collectors.toMap(
                        Order::itemId,
                        order -> draw(order, Optional.ofNullable(stated.get(order.id())), simulation),
                        (first, repeat) -> first));
    }

    private static String draw(Order order, Optional<Distribution> distribution, OrdersPlaced.Simulation simulation) {
        return order.domain()
                .format(TruthSampler.answer(
                        simulation.seed(),
                        order.itemId(),
                        order.domain(),
                        order.p(),
                        distribution,
                        simulation.uniform() ? Otherwise.UNIFORM : Otherwise.LOW));
    }

    private static boolean valid(Order order, @Nullable String value) {
        try {
            return value != null && order.domain().contains(order.domain().parse(value));
        } catch (InvalidInputException e) {
            return false;
        }
    }
}
