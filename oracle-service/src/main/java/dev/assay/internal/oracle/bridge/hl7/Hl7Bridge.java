package dev.assay.internal.oracle.bridge.hl7;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.assay.internal.messaging.Logs;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.oracle.bridge.Bridge;
import dev.assay.internal.oracle.bridge.Hl7Settings;
import dev.assay.internal.oracle.bridge.Lab;
import dev.assay.internal.oracle.bridge.Postponed;
import dev.assay.internal.oracle.bridge.Refused;
import dev.assay.internal.oracle.store.Order;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.jboss.logging.Logger;

/** Orders go out as OML^O21, and results come in as ORU^R01, which is acknowledged only once it is stored. */
public final class Hl7Bridge implements Bridge {
    private static final Logger LOG = Logger.getLogger(Hl7Bridge.class);
    /** HL7's error "duplicate key identifier". */
    private static final String DUPLICATE = "205";

    private final Lab lab;
    private final URI url;
    private final Hl7Orders orders;
    private final javax.net.SocketFactory sockets;
    private final MllpServer server;

    public Hl7Bridge(Lab lab) {
        this.lab = lab;
        url = lab.required("url", lab.settings().url());
        if (!String.valueOf(url.getScheme()).matches("mllps?") || url.getPort() < 0) {
            throw lab.misconfigured("url", "must be like mllp://host:2575, or mllps://host:2575 for TLS");
        }
        lab.orderCode();
        orders = new Hl7Orders(lab);
        boolean secure = url.getScheme().equals("mllps");
        sockets = secure ? lab.sslContext().getSocketFactory() : javax.net.SocketFactory.getDefault();
        try {
            server = new MllpServer(lab, secure, this::receive);
        } catch (IOException e) {
            throw lab.misconfigured("listen-port", "cannot be listened on (" + e.getMessage() + ")");
        }
    }

    @Override
    public void send(List<Order> batch) {
        batch.forEach(order -> exchange(orders.placing(order)));
    }

    @Override
    public void cancel(String reference) {
        exchange(orders.cancelling(reference));
    }

    private void exchange(String message) {
        lab.pace().await();
        int patience = (int) lab.timeout().toMillis();
        try (Socket socket = sockets.createSocket()) {
            if (socket instanceof SSLSocket ssl) {
                SSLParameters parameters = ssl.getSSLParameters();
                parameters.setEndpointIdentificationAlgorithm("HTTPS");
                ssl.setSSLParameters(parameters);
            }
            socket.connect(new InetSocketAddress(url.getHost(), url.getPort()), patience);
            socket.setSoTimeout(patience);
            Mllp.write(socket.getOutputStream(), message);
            check(
                    Hl7Message.parse(Mllp.read(new BufferedInputStream(socket.getInputStream()))
                            .orElseThrow(EOFException::new)),
                    Hl7Message.parse(message.getBytes(UTF_8)).header().get(10));
        } catch (IOException | InvalidInputException e) {
            throw new Postponed("it did not acknowledge: " + e.getClass().getSimpleName());
        }
    }

    private static void check(Hl7Message reply, String controlId) {
        Hl7Message.Segment msa = reply.named("MSA")
                .filter(segment -> segment.get(2).equals(controlId))
                .findFirst()
                .orElseThrow(() -> new Postponed("it acknowledged another message"));
        if (reply.named("ERR").anyMatch(error -> error.get(3).equals(DUPLICATE))) {
            return;
        }
        if (msa.get(1).equals("AE")
                || reply.named("ORC").anyMatch(orc -> orc.get(1).matches("UA|UC"))) {
            throw new Refused(Stream.concat(
                            Stream.of(msa.get(1), msa.get(3)),
                            reply.named("ERR").flatMap(error -> Stream.of(error.get(3, 2), error.get(8))))
                    .collect(joining(" ")));
        }
        if (!msa.get(1).matches("[AC]A")) {
            throw new Postponed("it rejected the message");
        }
    }

    private String receive(byte[] bytes) {
        Hl7Message message;
        try {
            message = Hl7Message.parse(bytes);
        } catch (InvalidInputException e) {
            return Hl7Message.header(
                            "", "", "ACK", freshId(), Hl7Settings.of(lab).processingId())
                    + msa("AR", "", String.valueOf(e.getMessage()));
        }
        Hl7Message.Segment header = message.header();
        if (!header.get(9).matches("ORU|ORL")) {
            return acknowledgement(header, "R", "Only ORU and ORL messages are taken.");
        }
        if (!header.get(11).equals(Hl7Settings.of(lab).processingId())) {
            return acknowledgement(
                    header,
                    "R",
                    "The processing id must be " + Hl7Settings.of(lab).processingId() + ".");
        }
        try {
            lab.desk().receive(Hl7Results.read(message, lab.desk().vocabulary().codes()));
            return acknowledgement(header, "A", "");
        } catch (RuntimeException e) {
            LOG.warnf(
                    Unavailable.explains(e) ? null : Logs.redacted(e),
                    "A result of the lab %s could not be stored",
                    lab.name());
            return acknowledgement(header, "R", "The message could not be stored. Send it again.");
        }
    }

    /** In enhanced mode, which MSH-15 asks for, the code is a commit's. */
    private String acknowledgement(Hl7Message.Segment header, String outcome, String text) {
        return Hl7Message.header(
                        header.get(3),
                        header.get(4),
                        "ACK^" + Hl7Message.escape(header.get(9, 2)) + "^ACK",
                        freshId(),
                        header.get(11))
                + msa((header.get(15).matches("AL|SU|ER") ? "C" : "A") + outcome, header.get(10), text);
    }

    private static String msa(String code, String controlId, String text) {
        return Hl7Message.segment("MSA", Map.of(1, code, 2, Hl7Message.escape(controlId), 3, Hl7Message.escape(text)));
    }

    private static String freshId() {
        return Long.toHexString(UUID.randomUUID().getLeastSignificantBits());
    }

    @Override
    public void close() {
        server.close();
    }
}
