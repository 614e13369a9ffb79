package dev.assay.api;

import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.OptionScope;
import dev.assay.internal.model.options.Settings;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Keeps Assay's internal exceptions from its callers, and their files whole. */
final class Boundary {
    /** Writes a file's content. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private Boundary() {}

    static <T> T call(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw traced(new IllegalArgumentException(e.getMessage()), e);
        } catch (RuntimeException e) {
            throw e.getClass().getName().startsWith("dev.assay.internal.")
                    ? traced(new IllegalStateException(e.getMessage()), e)
                    : e;
        }
    }

    static void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }

    private static RuntimeException traced(RuntimeException outer, RuntimeException inner) {
        outer.setStackTrace(inner.getStackTrace());
        return outer;
    }

    static Settings with(Settings settings, OptionScope scope, String name, Object value) {
        Map<String, String> texts = new TreeMap<>(settings.texts());
        texts.put(name, value.toString());
        return call(() -> Settings.checked(texts, Catalogue.of(scope)));
    }

    /** An earlier file of this name is replaced only by a whole one. */
    static void write(Path file, Content content) throws IOException {
        Path part = Files.createTempFile(file.toAbsolutePath().getParent(), ".assay", ".part");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(part))) {
                content.writeTo(out);
            }
            try (FileChannel channel = FileChannel.open(part, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }
}
