package dev.assay.internal.oracle.bridge.hl7;

import dev.assay.internal.oracle.actions.Postponed;
import dev.assay.internal.oracle.actions.Refused;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import javax.net.SocketFactory;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;

/** Sends one request on a connection of its own, and waits for what the lab says of it. */
record MllpClient(SocketFactory sockets, String host, int port, Duration timeout) {
    private static final int MOST_REPLIES = 4;

    /**
     * Returns only if the lab has the request.
     *
     * @param patient whether an error that may be a passing one is still taken for such
     */
    void send(Request request, String message, boolean patient) {
        Reply reply = exchange(request, message);
        switch (reply.outcome()) {
            case TAKEN, COMMITTED -> {}
            case LATER -> throw Postponed.declined("it rejected the message for now");
            case TROUBLE ->
                throw patient ? new Postponed("it reported an error of its own") : new Refused(reply.remark());
            case REFUSED -> throw new Refused(reply.remark());
            case SILENT -> throw new Postponed("it did not acknowledge this message");
        }
    }

    private Reply exchange(Request request, String message) {
        Reply heard = new Reply(Reply.Outcome.SILENT, "");
        try (Socket socket = connect()) {
            Mllp mllp = new Mllp(socket);
            mllp.write(message);
            for (int i = 0; i < MOST_REPLIES && isOpen(heard); i++) {
                byte[] frame = mllp.read().orElseThrow(EOFException::new);
                heard = Transmission.of(frame)
                        .messages()
                        .map(answer -> Reply.to(request, answer))
                        .filter(reply -> reply.outcome() != Reply.Outcome.SILENT)
                        .reduce(heard, (earlier, later) -> later);
                socket.setSoTimeout(graceMillis());
            }
        } catch (IOException e) {
            if (heard.outcome() == Reply.Outcome.SILENT) {
                throw new Postponed(
                        "it did not acknowledge this message: " + e.getClass().getSimpleName());
            }
        }
        return heard;
    }

    /** How long more is waited for, where the lab need not say any more. */
    private int graceMillis() {
        return (int) timeout.toMillis() / 10 + 1;
    }

    private static boolean isOpen(Reply reply) {
        return reply.outcome() == Reply.Outcome.SILENT || reply.outcome() == Reply.Outcome.COMMITTED;
    }

    /** Says what worked. */
    String check() {
        try (Socket socket = connect()) {
            if (socket instanceof SSLSocket ssl) {
                awaitObjection(ssl);
                return "It took a connection with " + ssl.getSession().getProtocol()
                        + ", and its certificate is trusted.";
            }
            return "It took a connection. MLLP without TLS has no sign-in.";
        } catch (IOException e) {
            throw Postponed.declined("it ended the connection, perhaps over Assay's certificate: "
                    + e.getClass().getSimpleName());
        }
    }

    /** In TLS 1.3, a server turns down a client's certificate only after the client's handshake has ended. */
    private void awaitObjection(SSLSocket socket) throws IOException {
        socket.setSoTimeout(graceMillis());
        try {
            if (socket.getInputStream().read() < 0) {
                throw new EOFException();
            }
        } catch (SocketTimeoutException expected) {
            // Silence is consent.
        }
    }

    private Socket connect() {
        try {
            Socket socket = sockets.createSocket();
            try {
                socket.connect(new InetSocketAddress(host, port), (int) timeout.toMillis());
                socket.setSoTimeout((int) timeout.toMillis());
                if (socket instanceof SSLSocket ssl) {
                    SSLParameters parameters = ssl.getSSLParameters();
                    parameters.setEndpointIdentificationAlgorithm("HTTPS");
                    ssl.setSSLParameters(parameters);
                    ssl.startHandshake();
                }
                return socket;
            } catch (IOException e) {
                socket.close();
                throw e;
            }
        } catch (IOException e) {
            throw Postponed.declined(
                    (e instanceof SSLException ? "the TLS handshake failed: " : "no connection was made: ")
                            + e.getClass().getSimpleName());
        }
    }
}
