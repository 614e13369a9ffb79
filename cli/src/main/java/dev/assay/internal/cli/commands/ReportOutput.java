package dev.assay.internal.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.internal.cli.client.Client;
import dev.assay.internal.cli.support.Failure;
import dev.assay.internal.contract.http.Selection;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.formats.proof.ProofWriter;
import dev.assay.internal.formats.table.Export;
import dev.assay.internal.formats.table.PlanTable;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.reporting.Edition;
import dev.assay.internal.reporting.Estimator;
import dev.assay.internal.reporting.Reports;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints a report, and on request saves its plan as a table, and its proof. */
final class ReportOutput {
    @Option(
            names = "--plan",
            paramLabel = "FILE",
            description = "Also save the plan as a table: a workbook if FILE ends in .xlsx, else CSV.")
    private @Nullable Path file;

    @Option(
            names = "--proof",
            paramLabel = "FILE",
            description = "Also save the report with its proof, which 'assay verify' checks with no solver.")
    private @Nullable Path proofFile;

    @Mixin
    private DoubtfulOffersFlag doubtful;

    /** Writes a proof file. */
    private interface ProofSource {
        void writeTo(OutputStream out) throws IOException;
    }

    boolean savesFiles() {
        return file != null || proofFile != null || doubtful.file != null;
    }

    Stream<Path> files() {
        return Stream.of(file, proofFile, doubtful.file).flatMap(Stream::ofNullable);
    }

    /** Before a campaign is run, so that it is not run in vain. */
    void checkFolders() {
        files().map(Path::toAbsolutePath).forEach(path -> {
            if (Files.isDirectory(path) || !Files.isDirectory(requireNonNull(path.getParent()))) {
                throw new InvalidInputException(path + ": it cannot be written. Name a file in a folder that exists.");
            }
        });
    }

    void print(Terminal terminal, Outcome outcome) {
        Report report = Reports.of(outcome, Estimator.of(outcome, new Cancellation()), Edition.first(true));
        terminal.result(report, () -> Wording.lines(report));
        save(report, outcome);
    }

    void save(Report report, Outcome outcome) {
        doubtful.save(() -> outcome.ledger().problem());
        save(
                () -> report,
                out -> ProofWriter.join(
                        Json.write(report),
                        ProofWriter.zipped(
                                outcome.ledger().problem(),
                                outcome.bound().proof(),
                                outcome.options().exactEpsilon()),
                        out));
    }

    /** A server's report is passed on as it is stored. */
    void print(Terminal terminal, Client client, String id, JsonNode report) {
        doubtful.save(() -> client.problem(id));
        print(
                terminal,
                report,
                out -> client.campaigns()
                        .proof(id, report.path("revision").asInt())
                        .body()
                        .write(out));
    }

    /** Report and proof are fetched as one, since an answer may come between two requests. */
    void printSoFar(Terminal terminal, Client client, String id, Selection supposed) {
        doubtful.save(() -> client.problem(id));
        if (proofFile == null) {
            print(terminal, client.inquiries().whatIf(id, supposed), out -> {});
        } else if (supposed.selectsNothing()) {
            byte[] both = bytes(client.inquiries().proofSoFar(id).body());
            print(
                    terminal,
                    Json.read(new String(both, UTF_8), ObjectNode.class).without("proof"),
                    out -> out.write(both));
        } else {
            throw new InvalidInputException("a plan that rests on suppositions has no proof. Leave out --proof.");
        }
    }

    private static byte[] bytes(StreamingOutput download) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            download.write(bytes);
        } catch (IOException e) {
            throw new Failure("the proof could not be fetched (" + e.getMessage() + "). Try again.", e);
        }
        return bytes.toByteArray();
    }

    private void print(Terminal terminal, Object report, ProofSource proof) {
        Supplier<Report> typed =
                () -> report instanceof Report own ? own : Json.MAPPER.convertValue(report, Report.class);
        terminal.result(report, () -> Wording.lines(typed.get()));
        save(typed, proof);
    }

    private void save(Supplier<Report> typed, ProofSource proof) {
        if (file != null) {
            save(PlanTable.of(typed.get()), file);
        }
        if (proofFile != null) {
            save(proof, proofFile);
        }
    }

    /** By way of a temporary file, so that a failed download spoils no earlier proof. */
    private static void save(ProofSource proof, Path target) {
        try {
            Path whole = Files.createTempFile("assay-proof", ".json");
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(whole))) {
                    proof.writeTo(out);
                }
                try (OutputStream out = Files.newOutputStream(target)) {
                    Files.copy(whole, out);
                }
            } finally {
                Files.delete(whole);
            }
        } catch (IOException e) {
            throw new Failure(target + ": the proof could not be saved (" + e.getMessage() + "). Try again.", e);
        }
    }

    static void save(Export table, Path file) {
        save(table.asFile(file.toString()), file);
    }

    static void save(byte[] content, Path file) {
        try {
            Files.write(file, content);
        } catch (IOException e) {
            throw new InvalidInputException(file + ": it cannot be written. Check that its folder exists.", e);
        }
    }
}
