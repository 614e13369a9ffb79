package dev.assay.internal.system;

import static dev.assay.internal.system.RunningStack.soon;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import dev.assay.internal.contract.json.Json;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged services under the chart's settings, with every kind of sign-in. */
class KubernetesIT {
    @TempDir
    static Path folder;

    private static Pods pods;

    @BeforeAll
    static void start() throws Exception {
        // One broker cannot hold three copies of a topic.
        pods = new Pods(
                folder,
                Map.of(
                        "kafka.topics.replication",
                        1,
                        "auth.tokens.ann.roles[0]",
                        "coordinator",
                        "auth.tokens.ann.secret.name",
                        "ann",
                        "auth.tokens.ann.secret.key",
                        "token",
                        "settings.quarkus\\.http\\.limits\\.max-body-size",
                        "1M"));
        pods.start();
        for (String service : Chart.SERVICES) {
            for (String probe : List.of("startupProbe", "livenessProbe", "readinessProbe")) {
                pods.image.awaitProbe(
                        service,
                        () -> as("anonymous", service)
                                        .status(pods.chart
                                                .pod(service)
                                                .at("/containers/0/" + probe + "/httpGet/path")
                                                .asText())
                                == 200);
            }
        }
    }

    @AfterAll
    static void stop() {
        if (pods != null) {
            pods.close();
        }
    }

    /** Coordinators, the manual lab and a stranger come through OIDC, and the others with static tokens. */
    private static Api as(String role, String service) {
        return new Api(
                pods.url(service),
                switch (role) {
                    case "anonymous" -> "";
                    case "viewer" -> pods.secret("assay-secrets/prometheus-token");
                    case "north-lab" -> pods.secret("assay-secrets/north-lab-token");
                    case "service" -> pods.secret("assay-secrets/service-token");
                    // As Keycloak names a group.
                    case "lab" -> pods.provider.token("technician", "/lab:manual");
                    // Rounding serves only metrics, and knows no OIDC.
                    case "coordinator" ->
                        service.equals("rounding") ? pods.secret("ann/token") : pods.provider.token("someone", role);
                    default -> pods.provider.token("someone", "/elsewhere/coordinator");
                });
    }

    @Test
    void aCampaignFinishesAsOneTraceAndNoSecretIsLogged() throws IOException {
        String file = Workspace.example("kidney-pool.json");
        String id = as("coordinator", "planner").submit(file, "seed=3");
        JsonNode report = as("viewer", "planner").result(id);
        assertThat(report.get("stopReason").asText()).isEqualTo("certified");
        Truth.of(file, 3).check(report);

        String trace =
                new String(HexFormat.of().parseHex(id.replace("-", "")), java.nio.charset.StandardCharsets.ISO_8859_1);
        for (String service : Chart.SERVICES) {
            soon().until(() -> pods.traces.stream()
                    .anyMatch(spans -> spans.contains("assay-" + service) && spans.contains(trace)));
            assertThat(pods.image.log(service)).doesNotContain(pods.passwords());
        }
    }

    @Test
    void aRoleThatIsLimitedToOneProgrammeReachesNoOther() throws IOException {
        Api all = as("coordinator", "planner");
        Map<String, String> runs = new HashMap<>();
        for (String programme : List.of("east", "west")) {
            assertThat(all.send(
                                    "PUT",
                                    "/api/v1/programmes/" + programme + "?oracle=manual",
                                    "{}",
                                    "Content-Type",
                                    "application/json")
                            .statusCode())
                    .isEqualTo(200);
            all.post(
                    "/programmes/" + programme + "/lists",
                    Map.of(
                            "files",
                            List.of(Map.of(
                                    "name",
                                    "lists.csv",
                                    "content",
                                    Files.readAllBytes(Path.of(Workspace.example("programme/january.csv")))))));
            runs.put(
                    programme,
                    all.post("/programmes/" + programme + "/runs", Map.of())
                            .get("id")
                            .asText());
        }
        String token = pods.provider.token("eve", "coordinator:east");
        Api own = new Api(all.url(), token);
        Api viewer = new Api(all.url(), pods.provider.token("vic", "viewer:east"));
        Api oracle = new Api(as("coordinator", "oracle").url(), token);
        assertThat(own.get("/programmes").get("items").toString()).isEqualTo("[\"east\"]");
        assertThat(viewer.get("/campaigns").get("items").findValuesAsText("id")).containsExactly(runs.get("east"));
        assertThat(oracle.awaitPending(runs.get("east"))).isNotEmpty();
        assertThat(List.of(
                        own.status("/api/v1/programmes/west/report"),
                        own.status("/programmes/east/../west/people"),
                        own.status("/api/v1/campaigns/" + runs.get("west")),
                        own.status("/api/v1/dead-letters"),
                        own.status("/new"),
                        oracle.status("/api/v1/campaigns/" + runs.get("west") + "/orders"),
                        oracle.status("/api/v1/held-results"),
                        viewer.send("DELETE", "/api/v1/programmes/east", "").statusCode()))
                .containsOnly(403);
        assertThat(viewer.status("/programmes/east/report")).isEqualTo(200);
        assertThat(own.send("DELETE", "/api/v1/programmes/east", "").statusCode())
                .isEqualTo(204);
        all.send("DELETE", "/api/v1/programmes/west", "");
    }

    @Test
    void everyRouteAdmitsJustTheRolesThatAreListedForIt() throws IOException {
        Map<String, List<String>> listed =
                Files.readAllLines(Workspace.ROOT.resolve("system-tests/src/test/resources/routes.txt")).stream()
                        .filter(line -> !line.isBlank() && !line.startsWith("#"))
                        .map(line -> List.of(line.split(" +")))
                        .collect(Collectors.toMap(
                                words -> String.join(" ", words.subList(0, 3)),
                                words -> words.subList(3, words.size())));
        List<Route> routes = new ArrayList<>();
        for (String service : Chart.SERVICES) {
            routes.addAll(Route.of(service));
            Stream.concat(
                            Stream.of("/q/health", "/q/metrics"),
                            service.equals("rounding")
                                    ? Stream.of()
                                    : Stream.of("/api/v1/openapi", "/assets/assay.css"))
                    .forEach(path -> routes.add(new Route(service, "GET", path, "*/*", Map.of())));
        }
        assertThat(routes.stream().map(Route::toString).distinct())
                .containsExactlyInAnyOrderElementsOf(listed.keySet());

        List<String> roles = List.of("anonymous", "stranger", "viewer", "coordinator", "lab", "service");
        org.assertj.core.api.SoftAssertions.assertSoftly(softly -> routes.forEach(route -> {
            List<String> allowed = listed.get(route.toString());
            softly.assertThat(roles.stream().filter(role -> route.admits(as(role, route.service()))))
                    .as(route.toString())
                    .containsExactlyElementsOf(
                            allowed.contains("anyone") ? roles : allowed.contains("signature") ? List.of() : allowed);
        }));
    }

    @Test
    void tokensThatAreExpiredForgedOrForAnotherApplicationAreRefused() {
        String valid = pods.provider.token("someone", "viewer");
        String forged =
                pods.provider.token("someone", "coordinator").replaceFirst("[^.]+$", valid.replaceFirst(".*\\.", ""));
        assertThat(Stream.of(
                                valid,
                                forged,
                                pods.provider.token("someone", "viewer", "payroll", Duration.ofHours(1)),
                                pods.provider.token("someone", "viewer", "assay", Duration.ofMinutes(-5)),
                                "x".repeat(40))
                        .map(token -> new Api(pods.url("planner"), token).status("/api/v1/campaigns")))
                .containsExactly(200, 401, 401, 401, 401);
    }

    @Test
    void aSurgeonSeesAndAnswersOnlyTheirOwnCentresReviews() throws IOException {
        String id = as("coordinator", "planner")
                .submit(Workspace.example("programme/january.csv"), "oracle=manual&rounds=1&check=review:cost=0.1");
        Api all = as("coordinator", "oracle");
        RunningStack.soon().until(() -> all.pending(id).size() == 8);
        Api surgeon = new Api(pods.url("oracle"), pods.provider.token("surgeon", "lab:review-north"));

        assertThat(surgeon.pending(id)).containsExactlyInAnyOrder("D2>R1", "N1>R3");
        assertThat(List.of(
                        surgeon.status("/labs/review-north"),
                        surgeon.status("/labs/review-south"),
                        surgeon.status("/labs/manual")))
                .containsExactly(200, 404, 404);
        Function<String, Integer> accept = test -> surgeon.send(
                        "POST",
                        "/api/v1/campaigns/" + id + "/answer-sheet",
                        "id,check,value\n" + test + ",pass\n",
                        "Content-Type",
                        "text/csv")
                .statusCode();
        assertThat(Stream.of("D1>R2,review", "D2>R1,crossmatch", "D2>R1,review").map(accept))
                .containsExactly(400, 400, 200);
        as("coordinator", "planner").send("DELETE", "/api/v1/campaigns/" + id, "");
    }

    @Test
    void aLabSeesAndAnswersOnlyItsOwnQueries() throws IOException {
        Api coordinator = as("coordinator", "planner");
        String id = coordinator.submit(Workspace.example("assignment.json"), "oracle=north-lab");
        Api own = as("north-lab", "oracle");
        Api other = as("lab", "oracle");
        List<String> items = own.awaitPending(id);

        assertThat(other.get("/labs").toString()).isEqualTo("[\"manual\"]");
        assertThat(other.pending(id)).isEmpty();
        assertThat(Stream.of("/api/v1/labs/north-lab/orders", "/labs/north-lab", "/labs/north-lab/worklist.csv")
                        .map(other::status))
                .containsOnly(404);
        assertThatThrownBy(() -> other.answer(id, items, item -> "pass"))
                .hasMessageContaining("no orders of a campaign");
        assertThat(own.get("/labs/north-lab/orders").findValuesAsText("reason")).allMatch(String::isEmpty);

        own.send(
                "POST",
                "/api/v1/campaigns/" + id + "/answers",
                Json.write(Map.of("answers", List.of(Map.of("id", items.get(0), "value", "pass")))),
                "Content-Type",
                "application/json",
                "Assay-User",
                "somebody-else");
        soon().until(() -> coordinator
                .get("/campaigns/" + id + "/history")
                .findValuesAsText("by")
                .contains("north-lab"));
    }

    @Test
    void theConsolesSignInThroughTheProvider() {
        try (Browser browser = new Browser()) {
            for (String page : List.of(pods.url("planner") + "/new", pods.url("oracle") + "/held")) {
                Page tab = browser.open(page);
                assertThat(tab.url()).isEqualTo(page);
                assertThat(tab.locator("header").first().innerText()).contains(Provider.VISITOR);
                Browser.button(tab, "Sign out").click();
                tab.waitForURL("**/signed-out");
                assertThat(tab.context().cookies()).noneMatch(cookie -> cookie.name.startsWith("q_session"));
            }
            assertThat(browser.complaints).isEmpty();
        }
    }

    @Test
    void aSignOutEndsThePersonsSessionsOnBothConsolesButNotTheNext() {
        try (Browser browser = new Browser()) {
            String start = pods.url("planner") + "/new";
            String held = pods.url("oracle") + "/held";
            // In two browsers, as consoles on two hosts share no cookie.
            Page planner = browser.open(start);
            Map<String, String> copies =
                    Map.of(start, Browser.cookies(planner), held, Browser.cookies(browser.open(held)));
            copies.forEach((url, copy) -> assertThat(Web.status(url, copy)).isEqualTo(200));

            Browser.button(planner, "Sign out").click();
            planner.waitForURL("**/signed-out");
            copies.forEach((url, copy) -> assertThat(Web.status(url, copy)).isEqualTo(302));

            planner.navigate(start);
            String next = Browser.cookies(planner);
            assertThat(Web.status(start, next)).isEqualTo(200);
            assertThat(Web.status(start, copies.get(start))).isEqualTo(302);
        }
    }

    @Test
    void tooLargeAndTooManyAreRefused() throws IOException {
        Api planner = as("coordinator", "planner");
        URI address = URI.create(planner.url());
        // Only the head is sent, since the server hangs up on the rest.
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream()
                    .write(("POST /api/v1/campaigns HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer "
                                    + planner.token() + "\r\nContent-Length: 2000000\r\n\r\n")
                            .getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .endsWith("413");
        }

        String slow = Assay.call("generate", "kidney").text();
        List<HttpResponse<String>> previews = IntStream.range(0, 3)
                .mapToObj(unused ->
                        planner.send("POST", "/api/v1/previews?trials=1000", slow, "Content-Type", "text/plain"))
                .toList();
        previews.forEach(preview -> preview.headers()
                .firstValue("Location")
                .ifPresent(place -> planner.send("DELETE", URI.create(place).getPath(), "")));
        assertThat(previews).extracting(HttpResponse::statusCode).containsExactly(202, 202, 429);
    }
}
