package dev.assay.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A webhook and a mail server on loopback, for the planner's notifications. The webhook refuses the first of them. */
final class Recipients implements AutoCloseable {
    private static final String SECRET =
            "whsec_" + Base64.getEncoder().encodeToString("a secret of twenty-four bytes or more".getBytes(UTF_8));

    /** The bodies whose signatures the standard's own library accepts, by their ids. */
    final Map<String, String> calls = new ConcurrentHashMap<>();

    final List<String> refused = new CopyOnWriteArrayList<>();
    final List<String> mails = new CopyOnWriteArrayList<>();
    private final com.sun.net.httpserver.HttpServer http;
    private final org.subethamail.smtp.server.SMTPServer smtp;

    Recipients() throws IOException {
        http = com.sun.net.httpserver.HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        http.createContext("/", exchange -> {
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            String id = exchange.getRequestHeaders().getFirst("webhook-id");
            try (exchange) {
                new com.standardwebhooks.Webhook(SECRET)
                        .verify(
                                body,
                                java.net.http.HttpHeaders.of(exchange.getRequestHeaders(), (name, value) -> true));
                boolean first = refused.isEmpty() && refused.add(id);
                if (!first) {
                    calls.put(id, body);
                }
                exchange.sendResponseHeaders(first ? 503 : 204, -1);
            } catch (Exception e) {
                throw new IOException(e);
            }
        });
        http.start();
        smtp = org.subethamail.smtp.server.SMTPServer.port(0)
                .bindAddress(InetAddress.getLoopbackAddress())
                .messageHandler((context, from, to, data) -> mails.add(to + " " + new String(data, UTF_8)))
                .build();
        smtp.start();
    }

    Map<String, String> settings() {
        return Map.of(
                "ASSAY_NOTIFY_WEBHOOK_URL",
                "http://127.0.0.1:" + http.getAddress().getPort() + "/",
                "ASSAY_NOTIFY_WEBHOOK_SECRETS",
                SECRET,
                "ASSAY_NOTIFY_EMAIL_TO",
                "desk@example.org",
                "ASSAY_NOTIFY_TIMEOUT",
                "4s",
                "QUARKUS_MAILER_FROM",
                "assay@example.org",
                "QUARKUS_MAILER_HOST",
                "127.0.0.1",
                "QUARKUS_MAILER_PORT",
                Integer.toString(smtp.getPortAllocated()));
    }

    @Override
    public void close() {
        http.stop(0);
        smtp.stop();
    }
}
