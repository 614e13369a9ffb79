package dev.assay.internal.oracle.bridge.hl7;

import dev.assay.internal.oracle.bridge.Hl7Settings;
import dev.assay.internal.oracle.bridge.Lab;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import javax.net.ssl.SSLServerSocket;
import org.jboss.logging.Logger;

/** Listens for one lab's messages, and answers each with what the handler returns. */
final class MllpServer implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(MllpServer.class);
    private static final int MOST_CONNECTIONS = 16;
    private static final int IDLE_MILLIS = 600_000;

    private final ServerSocket listener;
    private final Semaphore places = new Semaphore(MOST_CONNECTIONS);
    private final Function<byte[], String> handler;

    /** MLLP has no sign-in. So beyond loopback it takes client certificates, or the operator's word that the network is closed. */
    MllpServer(Lab lab, boolean secure, Function<byte[], String> handler) throws IOException {
        this.handler = handler;
        InetAddress address = InetAddress.getByName(Hl7Settings.of(lab).listenHost());
        boolean mutual =
                secure && lab.tls().filter(tls -> tls.getTrustStore() != null).isPresent();
        if (!address.isLoopbackAddress() && !mutual && !Hl7Settings.of(lab).trustNetwork()) {
            throw lab.misconfigured(
                    "listen-host", "is not loopback, which needs TLS with a trust store, or trust-network=true");
        }
        if (secure && lab.tls().filter(tls -> tls.getKeyStore() != null).isEmpty()) {
            throw lab.misconfigured(
                    "tls", "must name a configuration with a key store, for the port that takes results");
        }
        listener = secure ? lab.sslContext().getServerSocketFactory().createServerSocket() : new ServerSocket();
        if (listener instanceof SSLServerSocket ssl) {
            ssl.setNeedClientAuth(mutual);
        }
        listener.setReuseAddress(true);
        listener.bind(new InetSocketAddress(address, Hl7Settings.of(lab).listenPort()));
        inBackground(this::accept);
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "mllp");
        thread.setDaemon(true);
        thread.start();
    }

    private void accept() {
        while (!listener.isClosed()) {
            places.acquireUninterruptibly();
            try {
                Socket socket = listener.accept();
                inBackground(() -> serve(socket));
            } catch (IOException e) {
                places.release();
            }
        }
    }

    private void serve(Socket socket) {
        try (socket) {
            socket.setSoTimeout(IDLE_MILLIS);
            InputStream in = new BufferedInputStream(socket.getInputStream());
            for (Optional<byte[]> message = Mllp.read(in); message.isPresent(); message = Mllp.read(in)) {
                Mllp.write(socket.getOutputStream(), handler.apply(message.get()));
            }
        } catch (IOException e) {
            LOG.infof("An MLLP connection ended: %s", e.getMessage());
        } finally {
            places.release();
        }
    }

    @Override
    public void close() {
        try {
            listener.close();
        } catch (IOException e) {
            LOG.debug("The listener was closed already", e);
        }
    }
}
