package dev.assay.internal.cli.support;

import dev.assay.internal.engine.highs.NativeLoader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Puts the native libraries into the named folder. The launcher runs it once, so that no later start has to unpack them. */
public final class UnpackLibraries {
    private UnpackLibraries() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        for (String resource : NativeLoader.resources()) {
            unpack(resource, folder);
        }
    }

    /** Another command may be starting at this moment, and must see the whole file or none. */
    private static void unpack(String resource, Path folder) throws IOException {
        Path draft = folder.resolve("draft." + ProcessHandle.current().pid());
        try (InputStream library = UnpackLibraries.class.getResourceAsStream(resource)) {
            if (library == null) {
                throw new NoSuchFileException(resource);
            }
            Files.copy(library, draft, StandardCopyOption.REPLACE_EXISTING);
            Files.move(draft, folder.resolve(new File(resource).getName()), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
