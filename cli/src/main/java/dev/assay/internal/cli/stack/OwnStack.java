package dev.assay.internal.cli.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A stack that this user runs under {@code assay up}, and that takes the token in its data directory. */
public record OwnStack(String url, String token) {
    private static final String MARK = "-Dassay.directory=";

    /** For a service's command line, by which it is found. */
    static String mark(Path serviceDirectory) {
        return MARK + serviceDirectory.toAbsolutePath();
    }

    /**
     * They are found by their planners' processes. A list in a file would outlive a stack that is killed, and its token
     * would then go to whoever took the port.
     */
    public static List<OwnStack> running() {
        Optional<String> user = ProcessHandle.current().info().user();
        return ProcessHandle.allProcesses()
                .map(ProcessHandle::info)
                .filter(process -> process.user().equals(user))
                .flatMap(process -> process.arguments().stream().flatMap(Arrays::stream))
                .filter(argument -> argument.startsWith(MARK) && argument.endsWith("/planner"))
                .flatMap(argument -> of(argument.substring(MARK.length())))
                .distinct()
                .toList();
    }

    /** The address is there only once the stack has started, and only if the token is its way in. */
    private static Stream<OwnStack> of(String plannerDirectory) {
        try {
            Path planner = Path.of(plannerDirectory);
            Path address = planner.resolveSibling(DataDirectory.ADDRESS);
            return DataDirectory.isOwn(address)
                    ? Stream.of(new OwnStack(
                            Files.readString(address).strip(),
                            Files.readString(planner.resolveSibling(DataDirectory.TOKEN))
                                    .strip()))
                    : Stream.empty();
        } catch (IOException | InvalidPathException e) {
            return Stream.empty();
        }
    }

    /** A caller that says localhost must still go to {@link #url}, since that name may lead to another's server on IPv6. */
    public boolean isAt(String address) {
        return url.equals(address.replaceFirst("(?i)^http://localhost:", "http://127.0.0.1:")
                .replaceFirst("/+$", ""));
    }
}
