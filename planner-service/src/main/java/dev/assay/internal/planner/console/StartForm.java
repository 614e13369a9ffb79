package dev.assay.internal.planner.console;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.formats.table.GivenRoles;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.options.CampaignOption;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.planner.actions.submission.Drafting;
import dev.assay.internal.planner.actions.submission.Submissions;
import dev.assay.internal.planner.rules.Draft;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** What the form for a new campaign has sent: all its fields, and any files that have just been chosen. */
final class StartForm {
    /** The bundled examples' titles, by file. */
    static final Map<String, String> EXAMPLES = new LinkedHashMap<>();

    static {
        EXAMPLES.put("kidney-pool.json", "A kidney exchange pool");
        EXAMPLES.put("assignment.json", "Contractors and jobs");
        EXAMPLES.put("student-pairs.json", "Students in pairs");
        EXAMPLES.put("climbing-crews.json", "Climbers in crews of three");
        EXAMPLES.put("well-sites.json", "Well sites on one budget");
        EXAMPLES.put("projects.json", "Projects that share teams");
        EXAMPLES.put("cables.json", "Cable routes without a loop");
        EXAMPLES.put("bookings.json", "Bookings that must not overlap");
    }

    private final Map<String, Collection<FormValue>> sent;

    StartForm(MultipartFormDataInput form) {
        sent = form.getValues();
    }

    /** Those that are filled in. A role that is picked from a list goes before one that is typed. */
    Map<String, String> fields() {
        Map<String, String> fields = new TreeMap<>();
        Stream.concat(Submissions.OPTIONS.stream().map(CampaignOption::name), Stream.of(DraftSettings.TARGET))
                .forEach(name -> fields.put(name, text(name)));
        List<String> picked = Stream.concat(
                        texts("column").stream(), text("ignoring").lines())
                .filter(pair -> !pair.isBlank())
                .toList();
        if (!picked.isEmpty()) {
            fields.compute(
                    Catalogue.COLUMNS.name(),
                    (name, typed) -> String.join(
                            "\n", GivenRoles.overriding(Catalogue.COLUMNS.parse(requireNonNull(typed)), picked)));
        }
        fields.values().removeIf(String::isEmpty);
        return fields;
    }

    String text(String name) {
        return OptionField.text(texts(name));
    }

    private List<String> texts(String name) {
        return values(name)
                .filter(value -> !value.isFileItem())
                .map(FormValue::getValue)
                .toList();
    }

    List<Drafting.Chosen> files() {
        return Stream.of(
                        files("file", Draft.Use.PROBLEM),
                        files("known", Draft.Use.KNOWN),
                        files("descriptors", Draft.Use.DESCRIPTORS))
                .flatMap(chosen -> chosen)
                .toList();
    }

    private Stream<Drafting.Chosen> files(String name, Draft.Use use) {
        return values(name)
                .filter(value -> value.isFileItem()
                        && !requireNonNullElse(value.getFileName(), "").isEmpty())
                .map(value -> {
                    try (InputStream content = value.getFileItem().getInputStream()) {
                        return new Drafting.Chosen(use, Input.of(value.getFileName(), content));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
    }

    Drafting.Chosen example() {
        String example = text("example");
        if (!EXAMPLES.containsKey(example)) {
            throw new InvalidInputException("Choose a file or an example first.");
        }
        try (InputStream content = requireNonNull(
                Thread.currentThread().getContextClassLoader().getResourceAsStream("examples/" + example))) {
            return new Drafting.Chosen(Draft.Use.PROBLEM, Input.of(example, content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Stream<FormValue> values(String name) {
        return sent.getOrDefault(name, List.of()).stream();
    }
}
