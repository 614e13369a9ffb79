package dev.assay.internal.oracle.bridge.fhir;

import dev.assay.internal.oracle.actions.Bridge;
import dev.assay.internal.oracle.bridge.FhirSettings;
import dev.assay.internal.oracle.bridge.Lab;
import dev.assay.internal.oracle.bridge.LabHttp;
import dev.assay.internal.oracle.rules.Finding;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.OrderState;
import dev.assay.internal.oracle.rules.Reference;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.hl7.fhir.r4.model.Task;

/** Orders by ServiceRequest and Task. Polls for results, and goes on doing so after the answer, which may be corrected. */
public final class FhirBridge implements Bridge {
    /** Once an attempt is no longer awaited, it is polled this many times less often, and again so once it is old. */
    private static final int SETTLED = 15;

    private final Lab lab;
    private final FhirSettings settings;
    private final Dialect dialect;
    private final Credentials credentials;
    private final FhirClient client;

    public FhirBridge(Lab lab) {
        this.lab = lab;
        settings = FhirSettings.of(lab);
        dialect = Dialect.of(lab);
        credentials = Credentials.of(lab);
        LabHttp http = new LabHttp(lab);
        client = new FhirClient(http.url(), http::send, credentials);
        // HAPI takes seconds to start, for which the first order's lease may be too short.
        FhirJson.write(new Task().setStatus(Task.TaskStatus.DRAFT));
    }

    @Override
    public void send(List<Order> batch) {
        for (Order order : batch) {
            // First, so that no crash can leave an order at the lab that nobody watches.
            lab.desk().watch(order, settings.pollInterval());
            new FhirOrders(dialect, client).place(order);
        }
    }

    @Override
    public void cancel(String reference) {
        new FhirOrders(dialect, client).cancel(reference);
    }

    @Override
    public Optional<Duration> poll(Order order, Reference attempt, Duration age) {
        // Asked first, since an order that is still on its way has no Task either.
        boolean awaited = order.state() == OrderState.OPEN && order.attempt() == attempt.attempt();
        boolean sent = awaited && lab.desk().wasSent(attempt);
        Poll.Harvest harvest =
                new Poll(dialect, client, attempt.toString(), lab.recorder().heard(order, attempt)).run(order);
        lab.recorder().receive(harvest.findings());
        harvest.troubles()
                .forEach(trouble -> lab.recorder().flag(order, trouble, "The lab's results could not be fetched."));
        if (sent && harvest.taskless() && harvest.findings().isEmpty()) {
            lab.recorder().flag(order, "No Task was found.", "The lab does not show the order. Ask whether it has it.");
        }
        if (awaited) {
            return Optional.of(settings.pollInterval());
        }
        // Read again, since this very poll may have answered it.
        boolean counts = lab.desk()
                .order(order.id())
                .filter(now -> now.state() == OrderState.ANSWERED)
                .isPresent();
        return nextLook(settings.pollInterval(), age.compareTo(settings.pollFor()) >= 0, counts);
    }

    /** For an attempt that is no longer awaited. However old it is, an answer that counts must not miss its correction. */
    static Optional<Duration> nextLook(Duration interval, boolean old, boolean counts) {
        Duration settled = interval.multipliedBy(SETTLED);
        return old ? Optional.of(settled.multipliedBy(SETTLED)).filter(rarely -> counts) : Optional.of(settled);
    }

    @Override
    public String check() {
        boolean signedIn = credentials.token().isPresent();
        for (String type : List.of("Task", "ServiceRequest", "DiagnosticReport", "Observation")) {
            client.probe(type, dialect.identifier(Dialect.ORDER, "check"));
        }
        return "Its FHIR server answered searches for orders and results, " + (signedIn ? "with" : "without")
                + " a token.";
    }

    @Override
    public List<Finding> translate(byte[] sample) {
        return Samples.translate(dialect, sample);
    }

    @Override
    public void close() {
        credentials.close();
    }
}
