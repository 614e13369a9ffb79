package dev.assay.internal.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** A screen of potencies on the services, where less is better and ratios count. */
@EnabledIfSystemProperty(named = "assay.thorough", matches = "true", disabledReason = "is too slow for every run")
class ScreensIT {
    private static final List<String> POTENCY = Assay.words("--choose 1 --sense min --scale log");

    @TempDir
    Path folder;

    private Path file(String content) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "table", ".csv"), content);
    }

    @Test
    void aLabWorksInItsOwnUnitsAndARangeIsWidenedOnTheWay() throws IOException {
        Path table = file(IntStream.range(0, 6)
                .mapToObj(row -> "c" + row + ",1,10000\n")
                .collect(joining("", "id,low,high\n", "")));
        try (RunningStack stack = new RunningStack(Files.createDirectory(folder.resolve("stack")), Map.of());
                Browser browser = new Browser()) {
            String id = stack.submit(table, POTENCY, "--oracle", "manual", "--batch", 3);
            List<String> first = stack.awaitPending(id);
            assertThat(stack.call("pending", id).text()).contains("1 to 10000", "well A3");
            Path plate = file("id,value\n%1$s,200\n%1$s,800\n%2$s,0.25\n%3$s,9000\n".formatted(first.toArray()));
            assertThat(stack.call("answer", id, plate).refusal()).contains("between 1 and 10000", "widened");

            assertThat(stack.call("answer", id, file("id,value\n%1$s,1\n%1$s,10000\n".formatted(first.get(0))))
                            .refusal())
                    .contains("line 3");

            Page page = browser.open(stack, stack.url() + "/campaigns/" + id + "/map");
            page.getByLabel("Widen every range to hold").fill("0.1");
            Browser.press(page, Browser.button(page, "Widen the range"), "widened");
            stack.call("widen", id, "0.1").text();
            stack.call("answer", id, plate).text();
            stack.awaitRest();
            List<String> second = stack.awaitPending(id);

            assertThat(stack.call("status", id).text()).contains("Sure of 0.25, at least 0.1 possible");
            assertThat(stack.call("queries", id).text()).contains(first.get(0) + ",answered,400,");
            Browser.follow(page, "Heat map");
            Browser.shows(page, second.get(0));
            assertThat(page.locator("#map").evaluate("image => image.naturalWidth > 0"))
                    .isEqualTo(true);
            Browser.photograph(page, "heat-map");

            stack.answer(id, second, item -> "35").text();
            Path problem = folder.resolve("problem.json");
            assertThat(stack.call("result", id, "--wait", "--problem", problem).text())
                    .contains("Its value is 0.25", "fall below 0.25", "about the readings");
            stack.verify(problem, id).text();
            Browser.follow(page, "Plan");
            Browser.shows(page, "true value");
            assertThat(browser.complaints).isEmpty();

            JsonNode next = stack.result(
                    stack.submit(table, "--after", id, "--choose", 2, "--widen", "0.1", "--scale", "linear"));
            assertThat(List.of(
                            next.get("value").asText(), next.get("queryCount").asText()))
                    .containsExactly("35.25", "0");
        }
    }
}
