package dev.assay.internal.cli.stack;

import dev.assay.internal.cli.support.Failure;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Starts the processes of an unpacked distribution. */
public record Installation(Path home) {
    /** The distribution that this program is running from. */
    static Installation current() {
        String home = System.getProperty("assay.home");
        if (home == null) {
            throw new Failure("the services cannot be found. Start Assay through its launcher, ./assay.");
        }
        return new Installation(Path.of(home).toAbsolutePath());
    }

    public Child broker(Path directory, BrokerAccess access) {
        return embedded("broker", directory, BrokerMain.class, access.password(), access.port(), Ports.free());
    }

    public Child database(Path directory, DatabaseAccess access) {
        return embedded("database", directory, DatabaseMain.class, access.password(), access.port());
    }

    private Child embedded(String name, Path directory, Class<?> main, String password, int... ports) {
        List<String> arguments = new ArrayList<>(List.of(
                "-Xmx1g",
                "-XX:TieredStopAtLevel=1",
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                "-Dorg.slf4j.simpleLogger.log.io.zonky=info",
                "-cp",
                home.resolve("lib/assay-cli.jar").toString(),
                main.getName()));
        Arrays.stream(ports).mapToObj(Integer::toString).forEach(arguments::add);
        return new Child(name, directory, arguments, Map.of(Secrets.VARIABLE, password));
    }

    /** Starts planner, oracle or rounding. */
    public Child service(String name, Path directory, Map<String, String> environment) {
        List<String> arguments = new ArrayList<>(List.of("-Dassay.exit-with-parent=true"));
        arguments.add("-Dquarkus.http.body.uploads-directory="
                + Child.scratch(directory).resolve("uploads"));
        arguments.add(OwnStack.mark(directory));
        // Only solving gains from the optimising compiler, which slows a start.
        if (name.equals("oracle")) {
            arguments.add("-XX:TieredStopAtLevel=1");
        }
        Arrays.stream(System.getenv().getOrDefault("ASSAY_JAVA_OPTS", "").split(" ", -1))
                .filter(option -> !option.isEmpty())
                .forEach(arguments::add);
        arguments.addAll(List.of(
                "-jar",
                home.resolve("services")
                        .resolve(name)
                        .resolve("quarkus-run.jar")
                        .toString()));
        return new Child(name, directory, arguments, environment);
    }

    /** Whether a service at this address has started. */
    public static boolean answers(String url) {
        try {
            return get(url + "/q/health/live", Duration.ofSeconds(5)).getResponseCode() == 200;
        } catch (IOException e) {
            return false;
        }
    }

    /** Only the services can tell, from all their settings, that no other sign-in is set up. */
    static boolean takesOwnersToken(String plannerUrl) {
        try {
            return "Bearer realm=\"owner\""
                    .equals(get(plannerUrl + "/api/v1", Duration.ofMinutes(1)).getHeaderField("WWW-Authenticate"));
        } catch (IOException e) {
            throw new Failure("the planner does not answer: " + e.getMessage(), e);
        }
    }

    private static HttpURLConnection get(String url, Duration patience) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(url).toURL().openConnection(Proxy.NO_PROXY);
        connection.setReadTimeout((int) patience.toMillis());
        connection.getResponseCode();
        return connection;
    }
}
