package dev.assay.internal.system;

import static dev.assay.internal.system.RunningStack.soon;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.assay.internal.cli.stack.Installation;
import dev.assay.internal.cli.stack.Ports;
import dev.assay.internal.contract.json.Json;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A browser signs in and out through a real Keycloak, with the consoles behind nginx at its default buffers. {@code deploy/check} runs it. */
class SignInCheck {
    private static final String SECRET = UUID.randomUUID().toString();

    @TempDir
    Path folder;

    private final int provider = Ports.free();
    private final String planner = "http://127.0.0.1:" + Ports.free();
    private final String oracle = "http://127.0.0.1:" + Ports.free();
    private final List<Process> processes = new ArrayList<>();

    @AfterEach
    void stop() {
        for (Process process : processes) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }

    private void run(String name, Map<String, String> environment, Object... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Assay.flatten(command))
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        builder.environment().putAll(environment);
        processes.add(builder.start());
    }

    private static Map<String, Object> user(String name, List<String> groups) {
        return Map.of(
                "username",
                name,
                "enabled",
                true,
                "firstName",
                name,
                "lastName",
                "Example",
                "email",
                name + "@example.org",
                "groups",
                groups,
                "credentials",
                List.of(Map.of("type", "password", "value", SECRET)));
    }

    /** The mapper of groups is as Keycloak's console makes it, with full paths. The coordinator is in ten more. */
    private String startKeycloak() throws IOException {
        Path home = Path.of(System.getProperty("assay.keycloak"));
        List<String> others = IntStream.range(0, 10)
                .mapToObj(number -> "ward-staff-" + number)
                .toList();
        List<String> own =
                Stream.concat(Stream.of("coordinator"), others.stream()).toList();
        org.apache.commons.io.FileUtils.deleteDirectory(home.resolve("data").toFile());
        Files.writeString(
                Files.createDirectories(home.resolve("data/import")).resolve("hospital-realm.json"),
                Json.write(Map.of(
                        "realm",
                        "hospital",
                        "enabled",
                        true,
                        "groups",
                        Stream.concat(own.stream(), Stream.of("lab:manual"))
                                .map(name -> Map.of("name", name))
                                .toList(),
                        "users",
                        List.of(user("ann", own), user("lee", List.of("lab:manual"))),
                        "clients",
                        List.of(Map.of(
                                "clientId",
                                "assay",
                                "secret",
                                SECRET,
                                "redirectUris",
                                List.of(planner + "/", oracle + "/"),
                                "attributes",
                                Map.of("post.logout.redirect.uris", planner + "/signed-out##" + oracle + "/signed-out"),
                                "protocolMappers",
                                List.of(Map.of(
                                        "name",
                                        "groups",
                                        "protocol",
                                        "openid-connect",
                                        "protocolMapper",
                                        "oidc-group-membership-mapper",
                                        "config",
                                        Map.of(
                                                "claim.name",
                                                "groups",
                                                "full.path",
                                                "true",
                                                "id.token.claim",
                                                "true",
                                                "access.token.claim",
                                                "true"))))))));
        run(
                "keycloak",
                Map.of("JAVA_HOME", System.getProperty("assay.keycloak.jdk")),
                home.resolve("bin/kc.sh"),
                "start-dev",
                "--import-realm",
                "--http-host=127.0.0.1",
                "--cache=local",
                "--http-port=" + provider);
        String realm = "http://127.0.0.1:" + provider + "/realms/hospital";
        soon().ignoreExceptions().until(() -> Web.send("GET", realm, "").statusCode() == 200);
        return realm;
    }

    private void startNginx(RunningStack stack) throws IOException {
        String server =
                "server { listen %s; location / { proxy_pass %s; proxy_set_header Host $http_host; proxy_set_header X-Forwarded-Proto $scheme; } }";
        String scratch = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + folder + "/" + kind + ";")
                .collect(joining());
        Path settings = Files.writeString(
                folder.resolve("nginx.conf"),
                "daemon off; master_process off; pid " + folder + "/nginx.pid; events {} http { access_log off; "
                        + scratch + server.formatted(URI.create(planner).getAuthority(), stack.url())
                        + server.formatted(URI.create(oracle).getAuthority(), stack.oracleUrl()) + "}");
        run("nginx", Map.of(), "nginx", "-e", "stderr", "-c", settings);
        soon().ignoreExceptions().until(() -> Installation.answers(planner));
    }

    private static Page signIn(Browser browser, String address, String user) {
        Page page = browser.open(address);
        page.locator("#username").fill(user);
        page.locator("#password").fill(SECRET);
        page.locator("#kc-login").click();
        page.waitForURL(address);
        return page;
    }

    @Test
    void aCoordinatorAndALabSignInWorkAndSignOut() throws IOException {
        Map<String, String> settings = Map.of(
                "ASSAY_AUTH_OIDC",
                "true",
                "ASSAY_AUTH_SERVICE_TOKEN",
                SECRET,
                "QUARKUS_OIDC_AUTH_SERVER_URL",
                startKeycloak(),
                "QUARKUS_OIDC_CLIENT_ID",
                "assay",
                "QUARKUS_OIDC_CREDENTIALS_SECRET",
                SECRET,
                "QUARKUS_OIDC_ROLES_ROLE_CLAIM_PATH",
                "groups");
        try (RunningStack stack = new RunningStack(folder, settings);
                Browser browser = new Browser()) {
            startNginx(stack);
            Page ann = signIn(browser, planner + "/new", "ann");
            ann.getByLabel("Or try an example").selectOption("assignment.json");
            Browser.button(ann, "Open the example").click();
            ann.locator("[name=oracle]").selectOption("manual");
            Browser.press(ann, Browser.button(ann, "Start the campaign"), "has started");
            Browser.shows(ann, "Waiting for the lab");
            System.out.println("The session's cookies have "
                    + ann.context().cookies().stream()
                            .filter(cookie -> cookie.name.startsWith("q_session"))
                            .mapToInt(cookie -> cookie.value.length())
                            .sum()
                    + " bytes.");

            Page lee = signIn(browser, oracle + "/labs/manual", "lee");
            soon().until(() -> lee.reload().text().contains("Sample lost"));
            lee.locator("[name=value]").first().fill("pass");
            Browser.press(lee, Browser.button(lee, "Record"), "Recorded");
            assertThat(lee.navigate(planner + "/new").status()).isEqualTo(403);
            assertThat(ann.navigate(oracle + "/held").status())
                    .as("with both consoles' cookies")
                    .isEqualTo(200);

            Browser.button(ann, "Sign out").click();
            ann.waitForURL(oracle + "/signed-out");
            ann.navigate(planner + "/new");
            assertThat(ann.locator("#username").isVisible())
                    .as("the provider asks again")
                    .isTrue();
        }
    }
}
