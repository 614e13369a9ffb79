package dev.assay.internal.oracle.bridge.hl7;

import dev.assay.internal.oracle.actions.Bridge;
import dev.assay.internal.oracle.bridge.Hl7Settings;
import dev.assay.internal.oracle.bridge.Lab;
import dev.assay.internal.oracle.rules.Finding;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.Reference;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import javax.net.SocketFactory;

/** Orders go out as OML^O21, and results come in as ORU or OUL, which are acknowledged only once they are stored. */
public final class Hl7Bridge implements Bridge {
    /** An error that may be a passing one is taken for a refusal once an order has been sent this often. */
    private static final int PATIENT_TRIES = 6;

    private final Lab lab;
    private final Hl7Orders orders;
    private final MllpClient client;
    private final Hl7Inbox inbox;
    private final MllpServer server;

    public Hl7Bridge(Lab lab) {
        this.lab = lab;
        URI url = lab.required("url", lab.settings().url());
        if (!String.valueOf(url.getScheme()).matches("mllps?") || url.getPort() < 0) {
            throw lab.misconfigured("url", "must be like mllp://host:2575, or mllps://host:2575 for TLS");
        }
        Hl7Settings settings = Hl7Settings.of(lab);
        boolean secure = url.getScheme().equals("mllps");
        orders = new Hl7Orders(
                settings,
                lab.orderCode(),
                lab.settings().codeSystem().orElse("LN"),
                lab.settings().systems());
        client = new MllpClient(
                secure ? lab.sslContext().getSocketFactory() : SocketFactory.getDefault(),
                url.getHost(),
                url.getPort(),
                lab.timeout());
        inbox = new Hl7Inbox(
                lab.name(),
                settings.processingId(),
                new Observations(lab.settings().codes().orElse(List.of()), lab.orderCode()),
                new StoredDesk(lab));
        try {
            server = new MllpServer(MllpServer.bind(lab, secure), inbox);
        } catch (IOException e) {
            throw lab.misconfigured("hl7.listen-port", "cannot be listened on (" + e.getMessage() + ")");
        }
    }

    @Override
    public void send(List<Order> batch) {
        for (Order order : batch) {
            lab.desk().awaitTurn();
            client.send(
                    new Request(order.reference().toString(), false),
                    orders.placing(Requisition.of(order)),
                    order.tries() < PATIENT_TRIES);
        }
    }

    @Override
    public void cancel(String reference) {
        lab.desk().awaitTurn();
        client.send(new Request(reference, true), orders.cancelling(reference), false);
    }

    @Override
    public String check() {
        return client.check();
    }

    @Override
    public List<Finding> translate(byte[] sample) {
        return inbox.translate(sample);
    }

    @Override
    public void close() {
        server.close();
    }

    private record StoredDesk(Lab lab) implements Hl7Inbox.Desk {
        @Override
        public void receive(List<Finding> findings) {
            lab.recorder().receive(findings);
        }

        @Override
        public void remember(String fillerNumber, String reference) {
            Reference.parse(reference).ifPresent(attempt -> lab.desk().noteFillerNumber(fillerNumber, attempt));
        }

        @Override
        public List<String> references(String fillerNumber) {
            return lab.desk().referencesOf(fillerNumber);
        }

        @Override
        public void flag(String reference, String remark, String reason) {
            Reference.parse(reference)
                    .flatMap(attempt -> lab.desk().order(attempt.orderId()))
                    .ifPresent(order -> lab.recorder().flag(order, remark, reason));
        }
    }
}
