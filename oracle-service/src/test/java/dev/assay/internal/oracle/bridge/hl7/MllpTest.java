package dev.assay.internal.oracle.bridge.hl7;

import static dev.assay.internal.oracle.bridge.hl7.Wire.REF;
import static dev.assay.internal.oracle.bridge.hl7.Wire.message;
import static dev.assay.internal.oracle.bridge.hl7.Wire.obr;
import static dev.assay.internal.oracle.bridge.hl7.Wire.obx;
import static dev.assay.internal.oracle.bridge.hl7.Wire.oru;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;

import dev.assay.internal.oracle.actions.Postponed;
import dev.assay.internal.oracle.actions.Refused;
import dev.assay.internal.oracle.rules.Finding;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.net.SocketFactory;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLServerSocket;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both directions, against plain sockets on loopback. */
class MllpTest {
    private static final InetAddress HERE = InetAddress.getLoopbackAddress();
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final String RESULT = oru(obr(REF, "F"), obx("T", "NEG", "F"));

    private final Wire.Shelf shelf = new Wire.Shelf();

    private static MllpClient client(SocketFactory sockets, ServerSocket lab) {
        return new MllpClient(sockets, HERE.getHostAddress(), lab.getLocalPort(), PATIENCE);
    }

    private static Socket connect(ServerSocket listener) throws IOException {
        Socket socket = new Socket(HERE, listener.getLocalPort());
        socket.setSoTimeout((int) PATIENCE.toMillis());
        return socket;
    }

    /** Takes one connection, answers its message with these, and hangs up. */
    private static void answer(ServerSocket lab, List<String> replies) {
        serve(lab, true, replies);
    }

    /** Speaks first, so that a check need not wait for an objection. */
    private static void greet(ServerSocket lab) {
        serve(lab, false, List.of("hello"));
    }

    private static void serve(ServerSocket lab, boolean listens, List<String> replies) {
        Thread thread = new Thread(() -> catchThrowable(() -> {
            try (Socket socket = lab.accept()) {
                if (listens) {
                    Wire.read(socket);
                }
                for (String reply : replies) {
                    Wire.write(socket, reply);
                }
            }
        }));
        thread.setDaemon(true);
        thread.start();
    }

    private static String outcome(Runnable request) {
        try {
            request.run();
            return "taken";
        } catch (Refused e) {
            return "refused";
        } catch (Postponed e) {
            return e.wasDeclined() ? "declined" : "unknown";
        }
    }

    /** A slash parts segments, and a plus sign messages. @ is the control id, and $ the reference. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        order;  MSA|AA|@;                                        taken
        order;  MSA|CA|@;                                        taken
        order;  MSA|CA|@+MSA|AE|@/ORC|UA|$;                      refused
        order;  MSA|AA|@/ORC|UA|$;                               refused
        order;  MSA|AA|@/ORC|OK|$/ORC|UA|vvvv456789abcdef-2;     taken
        order;  MSA|AA|@/ORC|OK|vvvv456789abcdef-2;              unknown
        order;  MSA|AA|other;                                    unknown
        order;  MSA|AE|other+MSA|AA|@;                           taken
        order;  MSA||@;                                          unknown
        order;  MSA|AR|@;                                        declined
        order;  MSA|AR|@/ERR|||207|E;                            declined
        order;  MSA|AE|@/ERR|||206|E;                            declined
        order;  MSA|AE|@/ERR|||207|E;                            unknown
        sixth;  MSA|AE|@/ERR|||207|E;                            refused
        sixth;  MSA|AR|@/ERR|||207|E;                            declined
        order;  MSA|CE|@;                                        unknown
        sixth;  MSA|CR|@;                                        refused
        order;  MSA|AE|@;                                        refused
        order;  MSA|AR|@/ERR|||200|E;                            refused
        order;  MSA|CE|@/ERR||OBR^1^4|103|E;                     refused
        order;  MSA|AE|@/ERR||PID^1^7|102|W;                     taken
        order;  MSA|AE|@/ERR||NK1^1^3|103|E/ORC|OK|$;            taken
        order;  MSA|AE|@/ERR||ORC^1^2|205|E/ORC|UA|$;            taken
        order;  MSA|CR|@/ERR||MSH^1^10|205|E;                    taken
        order;  MSA|AE|@/ERR|OBR^1^2^205&Duplicate;              taken
        order;  MSA|AE|@/ERR|||205|E||||We have $;               taken
        order;  MSA|AE|@/ERR|||205|E;                            refused
        order;  MSA|AE|@/ERR||PID^1^3|205|E/ORC|UA|$;            refused
        order;  MSA|AE|@/ERR||ORC^1^2|205|W/ERR||PID^1^3|101|E;  refused
        cancel; MSA|AA|@/ORC|CR|$;                               taken
        cancel; MSA|AA|@/ORC|UC|$;                               refused
        cancel; MSA|AE|@/ERR||ORC^1^2|204|E/ORC|UC|$;            taken
        cancel; MSA|AE|@/ERR||ORC^1^2|205|E;                     refused
        cancel; MSA|AR|@;                                        declined
        """)
    void acknowledgementsAreToldApart(String kind, String replies, String expected) throws IOException {
        boolean cancels = kind.equals("cancel");
        String written =
                replies.replace("@", cancels ? "C$" : "N$").replace("$", REF).replace('/', '\r');
        try (ServerSocket lab = new ServerSocket(0, 1, HERE)) {
            answer(
                    lab,
                    Stream.of(written.split("\\+"))
                            .map(reply -> message("ORL^O22", reply))
                            .toList());
            assertThat(outcome(() -> client(SocketFactory.getDefault(), lab)
                            .send(new Request(REF, cancels), "MSH", kind.equals("order"))))
                    .isEqualTo(expected);
        }
    }

    @Test
    void onlyALabThatWasNeverReachedIsSureNotToHaveTheOrder() throws IOException {
        try (ServerSocket lab = new ServerSocket(0, 1, HERE);
                Socket deaf = new Socket()) {
            answer(lab, List.of());
            assertThat(outcome(
                            () -> client(SocketFactory.getDefault(), lab).send(new Request(REF, false), "MSH", true)))
                    .isEqualTo("unknown");
            deaf.bind(new InetSocketAddress(HERE, 0));
            MllpClient client = new MllpClient(
                    SocketFactory.getDefault(), HERE.getHostAddress(), deaf.getLocalPort(), Duration.ofSeconds(2));
            assertThat(outcome(() -> client.send(new Request(REF, false), "MSH", true)))
                    .isEqualTo("declined");
            assertThat(outcome(client::check)).isEqualTo("declined");
        }
    }

    @Test
    void aCheckSendsNothing() throws IOException {
        try (ServerSocket lab = new ServerSocket(0, 1, HERE)) {
            assertThat(client(SocketFactory.getDefault(), lab).check()).contains("took a connection");
            try (Socket socket = lab.accept()) {
                assertThat(socket.getInputStream().read()).isEqualTo(-1);
            }
        }
    }

    @Test
    void aCheckNeedsCertificatesThatBothSidesTrust(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("lab.p12");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
        command.addAll(List.of("-genkeypair -keyalg EC -dname CN=lab -storepass for-this-test -ext".split(" ")));
        command.addAll(List.of("san=ip:" + HERE.getHostAddress(), "-keystore", file.toString()));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        KeyStore store = KeyStore.getInstance(file.toFile(), "for-this-test".toCharArray());
        KeyManagerFactory own = KeyManagerFactory.getInstance("PKIX");
        own.init(store, "for-this-test".toCharArray());
        TrustManagerFactory trusted = TrustManagerFactory.getInstance("PKIX");
        trusted.init(store);
        SSLContext known = SSLContext.getInstance("TLS");
        known.init(own.getKeyManagers(), trusted.getTrustManagers(), null);
        SSLContext nameless = SSLContext.getInstance("TLS");
        nameless.init(null, trusted.getTrustManagers(), null);
        try (SSLServerSocket lab =
                (SSLServerSocket) known.getServerSocketFactory().createServerSocket(0, 5, HERE)) {
            lab.setNeedClientAuth(true);
            for (SSLContext context : List.of(SSLContext.getDefault(), nameless, known)) {
                greet(lab);
                assertThat(outcome(client(context.getSocketFactory(), lab)::check))
                        .isEqualTo(context.equals(known) ? "taken" : "declined");
            }
        }
    }

    @Test
    void aResultIsAcknowledgedOnlyOnceItIsStored() throws IOException {
        ServerSocket listener = new ServerSocket(0, 5, HERE);
        try (MllpServer server = new MllpServer(listener, shelf.inbox());
                Socket socket = connect(listener)) {
            shelf.broken = true;
            Wire.write(socket, RESULT);
            assertThat(Wire.read(socket)).contains("\rMSA|AR|m1|");
            shelf.broken = false;
            // Noise between frames, a frame without its last CR, and two in one packet.
            socket.getOutputStream().write(("\r\n\0\u000B" + RESULT + "\u001C\u000Bhello\u001C\r").getBytes(UTF_8));
            assertThat(Wire.read(socket))
                    .startsWith("MSH|^~\\&|ASSAY|ASSAY|LIS|NORTH|")
                    .endsWith("\rMSA|AA|m1\r");
            assertThat(shelf.findings).extracting(Finding::reading).containsExactly("NEG");
            assertThat(Wire.read(socket)).contains("\rMSA|AR||");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFrameThatIsCutShortOrTooLargeCastsDoubt(boolean large) throws IOException {
        ServerSocket listener = new ServerSocket(0, 5, HERE);
        try (MllpServer server = new MllpServer(listener, shelf.inbox());
                Socket socket = connect(listener)) {
            String begun = "\u000B" + RESULT + "NTE|";
            socket.getOutputStream()
                    .write((begun + "x".repeat(large ? (8 << 20) + 2 - begun.length() : 0)).getBytes(UTF_8));
            if (!large) {
                socket.shutdownOutput();
            }
            assertThat(Wire.read(socket)).isEmpty();
            assertThat(shelf.findings)
                    .extracting(Finding::reference, Finding::code, Finding::status)
                    .containsExactly(tuple(REF, "", Finding.Status.FINAL));
        }
    }
}
