package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.report.History;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/** Does random things to runs of the same few people, and after each, holds every run's plan to the {@link RecordModel}. */
final class RandomRuns {
    private static final int PAIRS = 4;
    private static final int MOST_RUNS = 4;

    private final RunningStack stack;
    private final Random random;
    private final Pairs pairs;
    private final RecordModel model = new RecordModel();
    private final List<String> done = new ArrayList<>();
    private int arcsChecked;

    RandomRuns(RunningStack stack, Path folder, long seed) {
        this.stack = stack;
        random = new Random(seed);
        pairs = new Pairs(folder, PAIRS);
    }

    /** Returns how many arcs of plans were checked. */
    int go(int steps) {
        for (int step = 0; step < steps; step++) {
            if (model.runs().isEmpty()) {
                start(Optional.empty());
            } else {
                act(any(model.runs()));
            }
            stack.awaitRest();
            model.runs().forEach(this::check);
        }
        model.runs().forEach(run -> stack.call("delete", run.id()).text());
        return arcsChecked;
    }

    private void act(RecordModel.Run run) {
        int luck = random.nextInt(100);
        if (luck < 18 && model.runs().size() < MOST_RUNS) {
            start(Optional.of(run).filter(unused -> random.nextInt(3) > 0));
        } else if (luck < 55) {
            stack.oracle()
                    .pending(run.id())
                    .forEach(arc -> say(run, arc, "result", random.nextInt(5) == 0 ? "fail" : "pass"));
        } else if (luck < 67) {
            stack.plan(run.id()).stream()
                    .findFirst()
                    .ifPresent(arc -> say(run, arc, random.nextBoolean() ? "correction" : "retraction", "fail"));
        } else if (luck < 75) {
            say(run, "D" + person() + ">R" + person(), "correction", "pass");
        } else if (luck < 88) {
            lockOrUnlock(run);
        } else if (luck < 91) {
            String name = random.nextBoolean() ? "R" + person() : "D" + person() + ">R" + person();
            if (succeeds("withdraw", run.id(), name.contains(">") ? List.of() : "--recipient", name)) {
                model.withdrew(name);
            }
        } else if (succeeds("delete", run.id())) {
            model.deleted(run);
        }
    }

    private void start(Optional<RecordModel.Run> before) {
        if (random.nextInt(3) == 0) {
            pairs.change((random.nextBoolean() ? "D" : "R") + person());
        }
        String id = stack.submit(
                pairs.files(),
                before.map(earlier -> List.of("--after", earlier.id())).orElse(List.of("--oracle", "manual")));
        RecordModel.Run run =
                new RecordModel.Run(id, before.map(RecordModel.Run::programme).orElse(id), pairs.changes());
        model.started(run);
        done.add("started " + run);
    }

    /** What is refused, or is a repeat, has not been said. */
    private void say(RecordModel.Run run, String arc, String kind, String given) {
        String value = kind.equals("retraction") ? "" : given;
        HttpResponse<String> reply = stack.oracle()
                .send(
                        "POST",
                        "/api/v1/campaigns/" + run.id() + "/answers",
                        Json.write(Map.of(
                                "answers",
                                List.of(
                                        value.isEmpty()
                                                ? Map.of("id", arc, "kind", kind)
                                                : Map.of("id", arc, "kind", kind, "value", value)))),
                        "Content-Type",
                        "application/json");
        assertThat(reply.statusCode()).as(reply.body()).isIn(200, 400);
        if (reply.statusCode() == 200 && Web.json(reply).get("recorded").asInt() > 0) {
            done.add(String.join(" ", kind, run.id(), arc, value));
            if (kind.equals("result")) {
                model.answered(run, arc, value);
            } else {
                model.corrected(run, arc, value);
            }
        }
    }

    private void lockOrUnlock(RecordModel.Run run) {
        Set<String> locks = model.locks(run);
        if (locks.isEmpty()
                ? succeeds("lock", run.id(), "R" + person())
                : succeeds("unlock", run.id(), locks.iterator().next())) {
            locks.clear();
            locks.addAll(Json.MAPPER
                    .convertValue(stack.planner().get("/campaigns/" + run.id() + "/history"), History.class)
                    .locked());
        }
    }

    private boolean succeeds(Object... command) {
        Assay call = stack.call(command);
        assertThat(call.err()).doesNotContain("500", "went wrong");
        done.add(List.of(command) + " gave " + call.status());
        return call.status() == 0;
    }

    private void check(RecordModel.Run run) {
        assertThat(stack.planner().state(run.id())).as("after %s", done).isNotEqualTo("failed");
        for (String arc : stack.plan(run.id())) {
            assertThat(model.objection(run, arc))
                    .as("%s in %s, after%n%s", arc, run, String.join("\n", done))
                    .isEmpty();
            arcsChecked++;
        }
    }

    private int person() {
        return 1 + random.nextInt(PAIRS);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
