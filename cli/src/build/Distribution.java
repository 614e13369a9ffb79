import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Adds the services to the distribution, with a link in place of each file that it has already, and packs it. The build runs it. */
final class Distribution {
    private static final Path HOME = Path.of("target/assay/assay");

    private final Map<Long, List<Path>> bySize = new HashMap<>();

    private Distribution() {}

    public static void main(String[] skipArchive) throws IOException, InterruptedException {
        Path services = Files.createDirectories(HOME.resolve("services"));
        try (Stream<Path> old = Files.walk(services)) {
            for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
        Distribution distribution = new Distribution();
        for (Path jar : files(HOME.resolve("lib"))) {
            distribution.alike(jar).add(jar);
        }
        for (String service : List.of("planner", "oracle", "rounding")) {
            Path built = Path.of("..", service + "-service", "target", "quarkus-app");
            for (Path file : files(built)) {
                distribution.add(file, services.resolve(service).resolve(built.relativize(file)));
            }
        }
        // What the launcher has written suits this machine only.
        if (!Boolean.parseBoolean(skipArchive[0])
                && new ProcessBuilder(
                                        "tar",
                                        "--exclude=classes.jsa",
                                        "--exclude=lib/native-*",
                                        "-czf",
                                        "target/assay.tar.gz",
                                        "-C",
                                        "target/assay",
                                        "assay")
                                .inheritIO()
                                .start()
                                .waitFor()
                        != 0) {
            throw new IOException("tar has failed");
        }
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private List<Path> alike(Path file) throws IOException {
        return bySize.computeIfAbsent(Files.size(file), size -> new ArrayList<>());
    }

    private void add(Path file, Path place) throws IOException {
        Files.createDirectories(place.getParent());
        for (Path other : alike(file)) {
            if (Files.mismatch(file, other) < 0) {
                Files.createSymbolicLink(place, place.getParent().relativize(other));
                return;
            }
        }
        alike(file).add(Files.copy(file, place));
    }
}
