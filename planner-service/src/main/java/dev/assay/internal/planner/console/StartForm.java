package dev.assay.internal.planner.console;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.OptionScope;
import dev.assay.internal.planner.actions.submission.Upload;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** The form for a new campaign. Every step sends all of it, files included, so nothing is kept between steps. */
public class StartForm {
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

    private final Map<String, Collection<FormValue>> fields;

    StartForm(MultipartFormDataInput form) {
        fields = form.getValues();
    }

    Upload upload() {
        Optional<Input> known = files("known").stream().findFirst();
        if (!files("file").isEmpty()) {
            return new Upload(files("file"), known);
        }
        String example = text("example")
                .filter(EXAMPLES::containsKey)
                .orElseThrow(() -> new InvalidInputException("Choose a file or an example first."));
        try (InputStream content = requireNonNull(
                Thread.currentThread().getContextClassLoader().getResourceAsStream("examples/" + example))) {
            return new Upload(List.of(Input.of(example, content)), known);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Map<String, String> reading() {
        Map<String, String> settings = given(OptionScope.READING);
        values("column")
                .map(FormValue::getValue)
                .filter(choice -> !choice.isEmpty())
                .forEach(choice ->
                        settings.merge(Catalogue.COLUMNS.name(), choice, (earlier, later) -> earlier + "\n" + later));
        return settings;
    }

    boolean hasFile() {
        return !files("file").isEmpty();
    }

    /** With what says which earlier results count. */
    Map<String, String> following() {
        Map<String, String> settings = reading();
        Stream.of(Catalogue.AFTER, Catalogue.PASS_VALID_FOR)
                .forEach(option -> text(option.name()).ifPresent(value -> settings.put(option.name(), value)));
        return settings;
    }

    Map<String, String> planning() {
        Map<String, String> settings = following();
        settings.putAll(given(OptionScope.PLANNING));
        text("promise")
                .ifPresent(promise ->
                        settings.put(Catalogue.EPSILON.name(), epsilon(promise).toPlainString()));

        return settings;
    }

    /** Of a target in percent. */
    static BigDecimal epsilon(String promise) {
        long percent = Decimals.parse(promise, "the share of the best possible");
        if (percent == 0 || percent > 100 * Decimals.ONE) {
            throw new InvalidInputException("The share of the best possible must be above 0%, and at most 100%.");
        }
        return Decimals.decimal(Decimals.ONE - (percent + 99) / 100);
    }

    Map<String, String> all() {
        Map<String, String> settings = planning();
        settings.putAll(given(OptionScope.RUNNING));
        if (hasFile()
                && !settings.containsKey(Catalogue.ORACLE.name())
                && !settings.containsKey(Catalogue.AFTER.name())) {
            throw new InvalidInputException(
                    "Choose the lab that does the tests. The simulated one makes its results up.");
        }
        return settings;
    }

    Optional<String> text(String name) {
        return values(name)
                .filter(value -> !value.isFileItem())
                .map(value -> value.getValue().strip())
                .filter(text -> !text.isEmpty())
                .findFirst();
    }

    private Map<String, String> given(OptionScope scope) {
        Map<String, String> settings = new TreeMap<>();
        Catalogue.of(scope)
                .forEach(option -> text(option.name()).ifPresent(value -> settings.put(option.name(), value)));
        return settings;
    }

    private List<Input> files(String name) {
        return values(name)
                .filter(value -> value.isFileItem()
                        && !requireNonNullElse(value.getFileName(), "").isEmpty())
                .map(value -> {
                    try (InputStream content = value.getFileItem().getInputStream()) {
                        return Input.of(value.getFileName(), content);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                .toList();
    }

    private Stream<FormValue> values(String name) {
        return fields.getOrDefault(name, List.of()).stream();
    }
}
