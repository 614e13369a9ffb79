package dev.assay.internal.planner.actions.submission;

import dev.assay.internal.formats.Replacements;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.planner.rules.Draft;
import dev.assay.internal.planner.store.Drafts;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.service.Refusal;
import dev.assay.internal.service.auth.Caller;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Keeps the form for a new campaign between its steps. Only the person who began a draft has it. */
@ApplicationScoped
public class Drafting {
    /** A file that has just been chosen. */
    public record Chosen(Draft.Use use, Input content) {}

    private static final int MOST_FILES = 30;

    private final PlannerStore store;
    private final Caller caller;

    Drafting(PlannerStore store, Caller caller) {
        this.store = store;
        this.caller = caller;
    }

    public Draft begin(Map<String, String> fields, List<Chosen> files) {
        String id = UUID.randomUUID().toString();
        return store.call(tables -> {
            tables.drafts().insert(id, caller.name());
            return change(tables.drafts(), id, fields, files, List.of());
        });
    }

    public Optional<Draft> find(String id) {
        return store.query(tables -> tables.drafts().find(id, caller.name()));
    }

    /** All of it or nothing. {@code removed} are the serial numbers of files. */
    public Draft change(String id, Map<String, String> fields, List<Chosen> added, List<Long> removed) {
        return store.call(tables -> change(tables.drafts(), id, fields, added, removed));
    }

    private Draft change(Drafts drafts, String id, Map<String, String> fields, List<Chosen> added, List<Long> removed) {
        if (!drafts.save(id, caller.name(), fields)) {
            throw Refusal.conflict("This form has started its campaign, or has expired. Reload the page.");
        }
        removed.forEach(serial -> drafts.removeFile(id, serial));
        added.forEach(file -> drafts.addFile(id, file.use, file.content.name(), file.content.bytes()));
        Draft draft = drafts.find(id, caller.name()).orElseThrow();
        if (draft.files().size() > MOST_FILES) {
            throw new InvalidInputException("A campaign takes at most " + MOST_FILES + " files. Remove some.");
        }
        return draft;
    }

    /** Those of the draft's files whose place the chosen ones take. */
    public List<Draft.File> replacedBy(Draft draft, List<Chosen> chosen, ReadOptions options) {
        return draft.files().stream()
                .filter(old -> chosen.stream().anyMatch(file -> file.use == old.use() && replaces(file, old, options)))
                .toList();
    }

    private boolean replaces(Chosen file, Draft.File old, ReadOptions options) {
        return file.content.name().equals(old.name())
                || switch (file.use) {
                    case KNOWN -> true;
                    case DESCRIPTORS -> Replacements.isVersionOf(file.content, open(old));
                    case PROBLEM -> Replacements.takesThePlaceOf(file.content, open(old), options);
                };
    }

    public Upload upload(Draft draft) {
        return new Upload(
                open(draft, Draft.Use.PROBLEM),
                open(draft, Draft.Use.KNOWN).stream().findFirst(),
                open(draft, Draft.Use.DESCRIPTORS));
    }

    private List<Input> open(Draft draft, Draft.Use use) {
        return draft.files().stream()
                .filter(file -> file.use() == use)
                .map(this::open)
                .toList();
    }

    private Input open(Draft.File file) {
        return Input.of(
                file.name(),
                store.query(tables -> tables.drafts().content(file))
                        .orElseThrow(() -> Refusal.conflict("The files have changed meanwhile. Reload the page.")));
    }

    public void markStarted(Draft draft, String campaignId) {
        store.run(tables -> tables.drafts().markStarted(draft.id(), campaignId));
    }

    @Scheduled(every = "1h", delayed = "1m")
    void expire() {
        store.update(tables -> tables.drafts().expire());
    }
}
