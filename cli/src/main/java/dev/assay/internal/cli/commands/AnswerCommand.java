package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.http.Receipt;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.options.Catalogue;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code assay answer}. */
@Command(
        name = "answer",
        description = "Hand in answers. They are stored all together or not at all, and exit status 0 means stored.")
public final class AnswerCommand extends CampaignCommand {
    @Parameters(
            index = "1",
            paramLabel = "FILE",
            description = "A table id,value in CSV, TSV or xlsx. Rows without a value are skipped.")
    private Path file;

    @Mixin
    private OptionFlags.Sheet sheet;

    @Override
    public void run() {
        Receipt receipt = server.client()
                .answer(
                        id,
                        Input.of(file).bytes(),
                        sheet.settings().with(Catalogue.SHEET_NAME, file).texts());
        terminal.result(
                receipt,
                () -> List.of("Stored " + Wording.count(receipt.recorded(), "answer") + "; " + receipt.repeated()
                        + " were already known."));
    }
}
