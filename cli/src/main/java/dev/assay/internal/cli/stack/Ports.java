package dev.assay.internal.cli.stack;

import dev.assay.internal.cli.support.Failure;
import dev.assay.internal.cli.support.Pause;
import dev.assay.internal.model.InvalidInputException;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketException;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Loopback ports. */
public final class Ports {
    /** Below the range from which systems number outgoing connections, one of which could take a port before its server does. */
    private static final int FIRST = 20_000;

    private static final int END = 32_000;

    /** Kept open until this process ends. */
    private static final Set<DatagramSocket> RESERVATIONS = ConcurrentHashMap.newKeySet();

    private Ports() {}

    public static int free() {
        return new Random()
                .ints(1000, FIRST, END)
                .filter(port -> isFree(port) && reserve(port))
                .findFirst()
                .orElseThrow(() -> new Failure("no loopback port is free."));
    }

    /** The wanted port, or a free one for 0. */
    static int claim(int wanted) {
        if (wanted < 0 || wanted > 65_535) {
            throw new InvalidInputException("the port (" + wanted + ") must lie between 0 and 65535.");
        }
        // The services of a stack that was just killed take a moment to let go.
        for (int attempt = 0; wanted != 0 && !isFree(wanted); attempt++) {
            if (attempt == 30) {
                throw new InvalidInputException("port " + wanted + " is in use. Choose another with --port.");
            }
            Pause.millis(200);
        }
        return wanted == 0 ? free() : wanted;
    }

    /**
     * A server binds its port seconds after it is chosen, and another stack could choose it meanwhile. So the chooser
     * holds the UDP port of the same number, which no other process can then have, and which leaves the TCP port free.
     */
    static boolean reserve(int port) {
        try {
            return RESERVATIONS.add(new DatagramSocket(port, InetAddress.getLoopbackAddress()));
        } catch (SocketException e) {
            return false;
        }
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException e) {
            return false;
        }
    }
}
