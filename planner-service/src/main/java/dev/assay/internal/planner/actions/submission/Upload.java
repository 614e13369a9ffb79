package dev.assay.internal.planner.actions.submission;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.contract.programme.ProgrammeFiles;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.service.Uploads;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The files that a campaign or preview starts from: the problem, what belongs beside it, results known beforehand, and tables of descriptors. */
public record Upload(List<Input> files, Optional<Input> known, List<Input> descriptors) {
    private Upload(List<Input> files, Optional<Input> known) {
        this(files, known, List.of());
    }

    public static Upload of(String name, InputStream body) throws IOException {
        return new Upload(List.of(Input.of(name, body)), Optional.empty());
    }

    public static Upload of(List<FileUpload> files, @Nullable FileUpload known) {
        return new Upload(
                files.stream().filter(Uploads::chosen).map(Upload::input).toList(),
                Optional.ofNullable(known).filter(Uploads::chosen).map(Upload::input));
    }

    public static Upload of(@Nullable ProgrammeFiles given) {
        ProgrammeFiles all = requireNonNullElse(given, ProgrammeFiles.NONE);
        return new Upload(
                requireNonNullElse(all.files(), List.<ProgrammeFiles.NamedFile>of()).stream()
                        .map(Upload::input)
                        .toList(),
                Optional.ofNullable(all.known()).map(Upload::input));
    }

    private static Input input(ProgrammeFiles.@Nullable NamedFile file) {
        if (file == null || file.name() == null || file.content() == null) {
            throw new InvalidInputException("Each file needs a name, and its content in Base64.");
        }
        return Input.of(file.name(), file.content());
    }

    private static Input input(FileUpload file) {
        return Input.of(file.fileName(), Uploads.bytes(file));
    }

    public String name() {
        return Input.together(files).name();
    }

    ProblemFile read(ReadOptions options, BooleanSupplier wanted) {
        UnaryOperator<Input> opened =
                file -> file.whileWanted(wanted).withCodePage(options.encoding().orElse(null));
        ProblemFile problem = ProblemFile.read(
                Input.together(
                        files.stream().map(file -> file.whileWanted(wanted)).toList()),
                options);
        for (Input table : descriptors) {
            problem = problem.describedBy(null, opened.apply(table));
        }
        return known.isEmpty() ? problem : problem.knowing(opened.apply(known.get()));
    }

    String digest() {
        return Stream.of(files, known.stream().toList(), descriptors)
                .flatMap(List::stream)
                .map(file -> Payload.digest(file.bytes()))
                .collect(joining());
    }
}
