package dev.assay.internal.engine.highs;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;

/** Finds HiGHS: the library that {@code ASSAY_HIGHS_LIBRARY} names, or else the one in this jar, which may be unpacked already. */
public final class NativeLoader {
    private static final String SETTING = "ASSAY_HIGHS_LIBRARY";

    private NativeLoader() {}

    static NativeLibrary load() {
        String system = System.getenv(SETTING);
        if (system != null && !system.isBlank()) {
            return NativeLibrary.getInstance(system);
        }
        List<NativeLibrary> runtime = Platform.isLinux() ? preloadRuntime() : List.of();
        try {
            File unpacked = unpack("/highs/" + bundledPath());
            NativeLibrary library = NativeLibrary.getInstance(unpacked.getAbsolutePath());

            // A loaded library needs no file, and a killed process would otherwise leave its copy behind.
            if (!Platform.isWindows() && unpacked.getName().startsWith("jna")) {
                Files.deleteIfExists(unpacked.toPath());
            }
            return library;
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "This build has no HiGHS for " + Platform.RESOURCE_PREFIX + ". Set " + SETTING
                            + " to an installed library.",
                    e);
        } finally {
            java.lang.ref.Reference.reachabilityFence(runtime);
        }
    }

    /** The bundled library's RUNPATH would have the loader look for these in the working directory first. */
    private static List<NativeLibrary> preloadRuntime() {
        return Stream.of("libm.so.6", "libgcc_s.so.1", "libstdc++.so.6")
                .map(NativeLibrary::getInstance)
                .toList();
    }

    /** HiGHS and JNA's own library for this platform, as they are named in their jars. */
    public static List<String> resources() {
        return List.of(
                "/highs/" + bundledPath(),
                "/com/sun/jna/" + Platform.RESOURCE_PREFIX + "/libjnidispatch"
                        + (Platform.isMac() ? ".jnilib" : ".so"));
    }

    private static File unpack(String resource) throws IOException {
        String folder = System.getProperty("assay.unpacked");
        File kept = new File(folder, new File(resource).getName());
        return folder != null && kept.isFile()
                ? kept
                : Native.extractFromResourcePath(resource, NativeLoader.class.getClassLoader());
    }

    private static String bundledPath() {
        String processor = Platform.isARM() ? "aarch64" : "x86-64";
        if (Platform.isWindows()) {
            return "win32-" + processor + "/highs.dll";
        }
        return Platform.isMac() ? "darwin-" + processor + "/libhighs.1.dylib" : "linux-" + processor + "/libhighs.so.1";
    }
}
