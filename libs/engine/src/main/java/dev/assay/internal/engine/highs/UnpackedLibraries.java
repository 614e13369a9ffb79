package dev.assay.internal.engine.highs;

import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;

/** A folder with HiGHS and JNA's own library, which the launcher fills once, so that no later start has to unpack them. */
public final class UnpackedLibraries {
    private UnpackedLibraries() {}

    /** Fills the named folder. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        unpack(NativeLoader.resource(), folder);
        unpack(
                "/com/sun/jna/" + Platform.RESOURCE_PREFIX
                        + (Platform.isMac() ? "/libjnidispatch.jnilib" : "/libjnidispatch.so"),
                folder);
    }

    /** Another command may be starting at this moment, and must see the whole file or none. */
    private static void unpack(String resource, Path folder) throws IOException {
        Path draft = folder.resolve("draft." + ProcessHandle.current().pid());
        try (InputStream library = UnpackedLibraries.class.getResourceAsStream(resource)) {
            if (library == null) {
                throw new NoSuchFileException(resource);
            }
            Files.copy(library, draft, StandardCopyOption.REPLACE_EXISTING);
            Files.move(draft, folder.resolve(new File(resource).getName()), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    static @Nullable File find(String resource) {
        String folder = System.getProperty("assay.unpacked");
        File library = folder == null ? null : new File(folder, new File(resource).getName());
        return library != null && library.isFile() ? library : null;
    }
}
