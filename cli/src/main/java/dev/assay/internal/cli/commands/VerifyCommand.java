package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.report.Verification;
import dev.assay.internal.formats.history.HistoryFile;
import dev.assay.internal.formats.proof.ProofCheck;
import dev.assay.internal.formats.proof.ProofFile;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.reporting.HistoryCheck;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code assay verify}. */
@Command(
        name = "verify",
        description =
                "Recheck a plan and its bound, from the problem and a proof or a history. Exit status 1 means not verified.")
public final class VerifyCommand implements Callable<Integer> {
    @Mixin
    private ReadingFlags reading;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "HISTORY",
            description = "What 'assay history' printed, as CSV or JSON.")
    private @Nullable Path history;

    @Option(names = "--proof", paramLabel = "FILE", description = "What --proof saved. It is checked with no solver.")
    private @Nullable Path proof;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() {
        Verification verification = check();
        terminal.warn(verification.notes());
        terminal.result(verification, verification::lines);
        return verification.verified() ? 0 : 1;
    }

    private Verification check() {
        if (history != null) {
            return HistoryCheck.of(
                    reading.read().problem(),
                    HistoryFile.read(Input.of(history)),
                    problem -> Optional.ofNullable(proof)
                            .map(file -> ProofFile.read(file, problem).proof()));
        }
        if (proof == null) {
            throw new InvalidInputException("there is nothing to verify. Give --proof FILE, or a history.");
        }
        return ProofCheck.of(reading.read().problem(), proof);
    }
}
