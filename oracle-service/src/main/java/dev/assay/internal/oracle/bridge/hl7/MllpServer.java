package dev.assay.internal.oracle.bridge.hl7;

import dev.assay.internal.messaging.Logs;
import dev.assay.internal.oracle.bridge.Hl7Settings;
import dev.assay.internal.oracle.bridge.Lab;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import javax.net.ssl.SSLServerSocket;
import org.jboss.logging.Logger;

/** Listens for one lab's messages, and answers each as the inbox says. */
final class MllpServer implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(MllpServer.class);
    private static final int MOST_CONNECTIONS = 16;
    private static final int IDLE_MILLIS = 600_000;

    private final ServerSocket listener;
    private final Semaphore places = new Semaphore(MOST_CONNECTIONS);
    private final Hl7Inbox inbox;

    /** Takes over a socket that is bound already. */
    MllpServer(ServerSocket listener, Hl7Inbox inbox) {
        this.listener = listener;
        this.inbox = inbox;
        inBackground(this::accept);
    }

    /** MLLP has no sign-in. So beyond loopback it takes client certificates, or the operator's word that the network is closed. */
    static ServerSocket bind(Lab lab, boolean secure) throws IOException {
        Hl7Settings settings = Hl7Settings.of(lab);
        InetAddress address = InetAddress.getByName(settings.listenHost());
        boolean mutual =
                secure && lab.tls().filter(tls -> tls.getTrustStore() != null).isPresent();
        if (!address.isLoopbackAddress() && !mutual && !settings.trustNetwork()) {
            throw lab.misconfigured(
                    "hl7.listen-host",
                    "is not loopback, which needs TLS with a trust store, or hl7.trust-network=true");
        }
        if (secure && lab.tls().filter(tls -> tls.getKeyStore() != null).isEmpty()) {
            throw lab.misconfigured(
                    "tls", "must name a configuration with a key store, for the port that takes results");
        }
        ServerSocket listener =
                secure ? lab.sslContext().getServerSocketFactory().createServerSocket() : new ServerSocket();
        if (listener instanceof SSLServerSocket ssl) {
            ssl.setNeedClientAuth(mutual);
        }
        listener.setReuseAddress(true);
        listener.bind(new InetSocketAddress(address, settings.listenPort()));
        return listener;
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
            } catch (IOException | OutOfMemoryError e) {
                places.release();
            }
        }
    }

    private void serve(Socket socket) {
        try (socket) {
            socket.setSoTimeout(IDLE_MILLIS);
            converse(new Mllp(socket));
        } catch (IOException e) {
            LOG.infof("An MLLP connection ended: %s", e.getMessage());
        } catch (RuntimeException e) {
            LOG.warn("An MLLP message could not be answered", Logs.redacted(e));
        } finally {
            places.release();
        }
    }

    private void converse(Mllp mllp) throws IOException {
        try {
            for (Optional<byte[]> frame = mllp.read(); frame.isPresent(); frame = mllp.read()) {
                mllp.write(inbox.take(frame.get()));
            }
        } catch (IOException e) {
            if (mllp.fragment().length > 0) {
                inbox.takeFragment(mllp.fragment());
            }
            throw e;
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
