package dev.assay.internal.oracle.bridge.hl7;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import ca.uhn.hl7v2.llp.LLPException;
import ca.uhn.hl7v2.llp.MinLLPReader;
import ca.uhn.hl7v2.llp.MinLLPWriter;
import ca.uhn.hl7v2.llp.MllpConstants;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.util.Optional;

/** HAPI's framing on one socket, within a limit on size. */
final class Mllp {
    static final int LARGEST = 8 << 20;

    private final Socket socket;
    private final InputStream in;
    private final ByteArrayOutputStream fragment = new ByteArrayOutputStream();

    Mllp(Socket socket) throws IOException {
        this.socket = socket;
        in = new BufferedInputStream(socket.getInputStream());
    }

    void write(String message) throws IOException {
        try {
            new MinLLPWriter(socket.getOutputStream(), UTF_8).writeMessage(message);
        } catch (LLPException e) {
            throw new IOException("The message cannot be framed", e);
        }
    }

    /** Empty if the other side has hung up between messages. */
    Optional<byte[]> read() throws IOException {
        fragment.reset();
        if (!skipToStart()) {
            return Optional.empty();
        }
        try {
            // Latin-1 keeps the bytes as they are, for each message's MSH-18 to decode.
            String frame = new MinLLPReader(new Frame(), ISO_8859_1).getMessage();
            fragment.reset();
            return Optional.of(requireNonNullElse(frame, "").getBytes(ISO_8859_1));
        } catch (LLPException e) {
            throw new IOException("The frame is broken", e);
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** What had come of the frame in which reading failed. */
    byte[] fragment() {
        return fragment.toByteArray();
    }

    /** HAPI takes no byte between frames, where labs send line ends and keep-alives. */
    private boolean skipToStart() throws IOException {
        for (int count = 0; count < LARGEST; count++) {
            int next = in.read();
            if (next < 0 || next == MllpConstants.START_BYTE) {
                return next >= 0;
            }
        }
        throw new IOException("No frame begins");
    }

    /** One frame as HAPI wants it: it would read without end, and wait for a last CR that some labs leave out. */
    private final class Frame extends InputStream {
        private int last = -1;

        @Override
        public int read() {
            last = last < 0
                    ? MllpConstants.START_BYTE
                    : last == MllpConstants.END_BYTE1 ? MllpConstants.END_BYTE2 : next();
            return last;
        }

        /** Never reads ahead into the next frame. */
        @Override
        public int read(byte[] buffer, int offset, int length) {
            if (length == 0) {
                return 0;
            }
            buffer[offset] = (byte) read();
            return 1;
        }

        /** Unchecked, since HAPI would take a timeout for an empty message. */
        private int next() {
            try {
                int next = in.read();
                if (next < 0 || fragment.size() >= LARGEST) {
                    throw new IOException(next < 0 ? "The message is cut short" : "The message is too large");
                }
                fragment.write(next);
                return next;
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        }
    }
}
