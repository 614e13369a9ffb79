package dev.assay.internal.oracle.bridge.hl7;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.oracle.rules.Finding;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A lab's side of things, written without HAPI. */
final class Wire {
    static final String REF = "0123456789abcdef-1";
    static final String OTHER = "vvvv456789abcdef-2";

    private Wire() {}

    /** Keeps what it is handed. */
    static final class Shelf implements Hl7Inbox.Desk {
        final List<Finding> findings = new CopyOnWriteArrayList<>();
        final List<String> flagged = new CopyOnWriteArrayList<>();
        final Map<String, String> fillerNumbers = new ConcurrentHashMap<>();
        volatile boolean broken;

        @Override
        public void receive(List<Finding> message) {
            if (broken) {
                throw new IllegalStateException("The database is away");
            }
            findings.addAll(message);
        }

        @Override
        public void remember(String fillerNumber, String reference) {
            fillerNumbers.put(fillerNumber, reference);
        }

        @Override
        public List<String> references(String fillerNumber) {
            return Stream.ofNullable(fillerNumbers.get(fillerNumber)).toList();
        }

        @Override
        public void flag(String reference, String remark, String reason) {
            flagged.add(reference);
        }

        Hl7Inbox inbox() {
            return new Hl7Inbox("north", "P", new Observations(List.of("T", "B"), "XM"), this);
        }
    }

    static String message(String type, String... segments) {
        return "MSH|^~\\&|LIS|NORTH|ASSAY|ASSAY|20260302120000||" + type + "|m1|P|2.5.1\r" + String.join("\r", segments)
                + "\r";
    }

    static String oru(String... segments) {
        return message("ORU^R01", segments);
    }

    static String segment(String name, Map<Integer, String> fields) {
        return name
                + IntStream.rangeClosed(1, Collections.max(fields.keySet()))
                        .mapToObj(field -> "|" + fields.getOrDefault(field, ""))
                        .collect(joining());
    }

    static String obr(String placer, String status) {
        return segment("OBR", Map.of(2, placer, 4, "XM", 22, "20260302110000+0100", 25, status));
    }

    static String obx(String code, String value, String status) {
        return segment("OBX", Map.of(2, "CWE", 3, code, 5, value, 11, status));
    }

    static void write(Socket socket, String message) throws IOException {
        socket.getOutputStream().write(("\u000B" + message + "\u001C\r").getBytes(UTF_8));
    }

    /** Empty once the other side has hung up. */
    static String read(Socket socket) throws IOException {
        ByteArrayOutputStream frame = new ByteArrayOutputStream();
        InputStream in = socket.getInputStream();
        for (int next = in.read(); next >= 0 && next != 0x1C; next = in.read()) {
            frame.write(next);
        }
        if (frame.size() == 0) {
            return "";
        }
        assertThat(in.read()).isEqualTo('\r');
        assertThat(frame.toString(UTF_8)).startsWith("\u000B");
        return frame.toString(UTF_8).substring(1);
    }
}
