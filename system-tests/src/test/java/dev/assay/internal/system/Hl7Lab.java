package dev.assay.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import ca.uhn.hl7v2.HL7Exception;
import ca.uhn.hl7v2.model.v251.message.OML_O21;
import ca.uhn.hl7v2.parser.PipeParser;
import dev.assay.internal.cli.stack.Ports;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.SocketFactory;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLServerSocket;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/**
 * Plain sockets and hand-written messages, in the clear or with certificates on both sides. HAPI, which the bridge is built
 * on, only validates the orders.
 */
final class Hl7Lab extends TestLab {
    private static final String PASSWORD = "for-this-test";
    private static final int PATIENCE_MILLIS = 60_000;

    private final PipeParser validator = new PipeParser();
    private final int resultPort = Ports.free();
    private final @Nullable Path keys;
    private final SocketFactory sockets;
    private final ServerSocket listener;
    private OffsetDateTime issued = OffsetDateTime.now(ZoneOffset.UTC);

    Hl7Lab(String name, @Nullable Path keys) throws Exception {
        super(name);
        this.keys = keys;
        InetAddress here = InetAddress.getByName("127.0.0.1");
        if (keys == null) {
            sockets = SocketFactory.getDefault();
            listener = new ServerSocket(0, 50, here);
        } else {
            SSLContext tls = selfSigned(keys);
            sockets = tls.getSocketFactory();
            listener = tls.getServerSocketFactory().createServerSocket(0, 50, here);
            ((SSLServerSocket) listener).setNeedClientAuth(true);
        }
        Thread thread = new Thread(this::serve, name);
        thread.setDaemon(true);
        thread.start();
    }

    private static SSLContext selfSigned(Path file) throws Exception {
        assertThat(new ProcessBuilder(Assay.flatten(
                                Path.of(System.getProperty("java.home"), "bin", "keytool"),
                                Assay.words(
                                        "-genkeypair -keyalg EC -alias lab -dname CN=lab -ext san=ip:127.0.0.1 -storepass "
                                                + PASSWORD + " -keystore"),
                                file))
                        .start()
                        .waitFor())
                .isZero();
        KeyStore store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
        KeyManagerFactory own = KeyManagerFactory.getInstance("PKIX");
        own.init(store, PASSWORD.toCharArray());
        TrustManagerFactory trusted = TrustManagerFactory.getInstance("PKIX");
        trusted.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(own.getKeyManagers(), trusted.getTrustManagers(), null);
        return context;
    }

    @Override
    Map<String, Object> ownSettings() {
        return Map.of(
                "type",
                "hl7",
                "url",
                (keys == null ? "mllp" : "mllps") + "://127.0.0.1:" + listener.getLocalPort(),
                "hl7.listen-port",
                resultPort);
    }

    @Override
    String settings() {
        return super.settings()
                + (keys == null
                        ? ""
                        : "assay.labs." + name + ".tls=lab\n"
                                + Stream.of("key", "trust")
                                        .map(store ->
                                                "quarkus.tls.lab.%1$s-store.p12.path=%2$s\nquarkus.tls.lab.%1$s-store.p12.password=%3$s\n"
                                                        .formatted(store, keys, PASSWORD))
                                        .collect(joining()));
    }

    private void serve() {
        while (!listener.isClosed()) {
            try (Socket socket = listener.accept()) {
                String order = read(socket);
                if (!order.isEmpty()) {
                    write(socket, take(order));
                }
            } catch (IOException e) {
                // The oracle was killed, or the lab is closing.
            } catch (HL7Exception | AssertionError e) {
                complaints.add(e);
            }
        }
    }

    private String take(String order) throws HL7Exception {
        assertThat(validator.parse(order)).isInstanceOf(OML_O21.class);
        String reference = field(order, "OBR", 2);
        boolean cancels = field(order, "ORC", 1).equals("CA");
        if (cancels) {
            cancelled.add(reference);
        } else {
            deliveries.add(new Delivery(reference, unescaped(field(order, "PID", 3))));
        }
        return header("ORL^O22") + "MSA|AA|" + field(order, "MSH", 9) + "\rORC|" + (cancels ? "CR|" : "OK|") + reference
                + "\r";
    }

    /** The first component after so many separators. */
    private static String field(String message, String segment, int separators) {
        return message.lines()
                .map(line -> List.of(line.split("\\|", -1)))
                .filter(fields -> fields.get(0).equals(segment) && fields.size() > separators)
                .map(fields -> fields.get(separators).replaceFirst("\\^.*", ""))
                .findFirst()
                .orElse("");
    }

    private static String unescaped(String text) {
        return Pattern.compile("\\\\([FSRET])\\\\")
                .matcher(text)
                .replaceAll(escape ->
                        Matcher.quoteReplacement(String.valueOf("|^~\\&".charAt("FSRET".indexOf(escape.group(1))))));
    }

    private static String header(String type) {
        return "MSH|^~\\&|LAB|LAB|ASSAY|ASSAY|20260302120000||" + type + "|" + UUID.randomUUID() + "|P|2.5.1\r";
    }

    @Override
    void report(String reference, String status, Map<String, String> results) throws Exception {
        send(reference + "|L" + reference.replace("-", ""), status, results);
    }

    /** With no placer number. */
    void reportByOwnNumber(String reference, String status, Map<String, String> results) throws Exception {
        send("|L" + reference.replace("-", ""), status, results);
    }

    private void send(String numbers, String status, Map<String, String> results) throws Exception {
        String letter = status.substring(0, 1).toUpperCase(Locale.ROOT);
        try (Socket socket = sockets.createSocket("127.0.0.1", resultPort)) {
            write(
                    socket,
                    header("ORU^R01") + "OBR|1|" + numbers + "|".repeat(19) + nextIssue() + "|||F\r"
                            + results.entrySet().stream()
                                    .map(result -> "OBX||CE|" + result.getKey() + "||" + result.getValue() + "||||||"
                                            + letter + "\r")
                                    .collect(joining()));
            assertThat(field(read(socket), "MSA", 1)).isEqualTo("AA");
        }
    }

    /** Each report is a second later than the last. */
    private synchronized String nextIssue() {
        issued = issued.plusSeconds(1);
        return issued.format(DateTimeFormatter.ofPattern("yyyyMMddHHmmssxx"));
    }

    private static void write(Socket socket, String message) throws IOException {
        socket.getOutputStream().write(("\u000B" + message + "\u001C\r").getBytes(UTF_8));
    }

    /** Empty unless a whole frame comes. */
    private static String read(Socket socket) throws IOException {
        socket.setSoTimeout(PATIENCE_MILLIS);
        InputStream in = socket.getInputStream();
        ByteArrayOutputStream frame = new ByteArrayOutputStream();
        for (int next = in.read(); next >= 0; next = in.read()) {
            if (next == 0x1C && in.read() == '\r') {
                return frame.toString(UTF_8).substring(1);
            }
            frame.write(next);
        }
        return "";
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
