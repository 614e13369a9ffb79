package dev.assay.internal.cli.commands;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.contract.programme.PeriodReport;
import dev.assay.internal.contract.programme.PersonRecord;
import dev.assay.internal.contract.programme.PolicyEstimate;
import dev.assay.internal.contract.programme.ProgrammeEvent;
import dev.assay.internal.contract.programme.ProgrammeStatus;
import dev.assay.internal.contract.programme.Registered;
import dev.assay.internal.contract.routes.GivenOptions;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.formats.table.Export;
import dev.assay.internal.formats.table.PeriodWorkbook;
import dev.assay.internal.formats.table.Xlsx;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.reporting.PolicyTrials;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Those of {@code assay programme}'s commands that change nothing. */
final class ProgrammeInquiries {
    private ProgrammeInquiries() {}

    @Command(name = "list", description = "List the programmes.")
    static final class Names implements Runnable {
        @Mixin
        private Server server;

        @Mixin
        private Terminal terminal;

        @Override
        public void run() {
            List<String> names = server.client().programmes().list().items();
            terminal.result(Map.of("programmes", names), () -> names);
        }
    }

    @Command(name = "show", description = "Print a programme's rules, runs and exchanges.")
    static final class Show extends ProgrammeCommand.Named {
        @Override
        public void run() {
            ProgrammeStatus status = api().read(name);
            terminal.result(status, status::lines);
        }
    }

    @Command(
            name = "person",
            aliases = "people",
            description =
                    "Print one person's typing, offers, results and wait, and why they are unmatched; or list everybody.")
    static final class Person extends ProgrammeCommand.Named {
        @Parameters(
                index = "1",
                arity = "0..1",
                paramLabel = "PERSON",
                description = "Their name, or if two share it, like 'donor 11'.")
        private @Nullable String person;

        @Override
        public void run() {
            if (person == null) {
                List<Registered> people = api().people(name).items();
                terminal.result(
                        Map.of("people", people),
                        () -> people.stream()
                                .map(each -> each.listing().title() + ": " + each.state())
                                .toList());
            } else {
                PersonRecord record = api().person(name, person);
                terminal.result(record, record::lines);
            }
        }
    }

    @Command(name = "history", description = "Print every change and decision, the latest first.")
    static final class Past extends ProgrammeCommand.Named {
        @Override
        public void run() {
            List<ProgrammeEvent> events = api().history(name).items();
            terminal.result(
                    Map.of("events", events),
                    () -> events.stream().map(ProgrammeEvent::line).toList());
        }
    }

    @Command(name = "report", description = "Count what a programme achieved in a period.")
    static final class Period extends ProgrammeCommand.Named {
        @Option(names = "--from", paramLabel = "DATE", description = "The period's first day.")
        private @Nullable String from;

        @Option(names = "--to", paramLabel = "DATE", description = "Its last day.")
        private @Nullable String to;

        @Option(
                names = "--output",
                paramLabel = "FILE",
                description = "Also save it as a workbook, whose name ends in .xlsx.")
        private @Nullable Path file;

        @Override
        public void run() {
            PeriodReport report = api().report(name, from, to);
            if (file != null) {
                if (!Export.mediaType(file.toString()).equals(Xlsx.MEDIA_TYPE)) {
                    throw new InvalidInputException(file
                            + ": the report has several tables, so it is saved as a workbook. End the name in .xlsx.");
                }
                ReportOutput.save(PeriodWorkbook.of(report), file);
            }
            terminal.result(report, report::lines);
        }
    }

    @Command(
            name = "replay",
            description = "Estimate what other rules or options would have given on a programme's real history.")
    static final class Replay extends ProgrammeCommand.Named {
        @Mixin
        private OptionFlags.Replay options;

        @Override
        public void run() {
            PolicyEstimate estimate = requireNonNull(server.client()
                    .finished(api().replay(
                                    name, new GivenOptions(options.settings().texts())))
                    .estimate());
            terminal.result(estimate, estimate::lines);
        }
    }

    @Command(
            name = "simulate",
            description = "Estimate what rules and options would give over generated years. It runs in this process.")
    static final class Simulate implements Runnable {
        @Parameters(
                index = "0",
                arity = "0..1",
                paramLabel = "NAME",
                description = "A programme on a running stack, whose options hold unless others are given.")
        private @Nullable String name;

        @Mixin
        private OptionFlags.Replay options;

        @Mixin
        private OptionFlags.Years years;

        @Mixin
        private Server server;

        @Mixin
        private Terminal terminal;

        @Override
        public void run() {
            Settings settings = options.settings()
                    .over(years.settings())
                    .over(
                            name == null
                                    ? Settings.NONE
                                    : new Settings(server.client()
                                            .programmes()
                                            .read(name)
                                            .options()));
            new Options(settings);
            PolicyEstimate estimate = PolicyTrials.ofGenerated(
                    settings,
                    new Cancellation(),
                    new ProgressBar(terminal.err(), PolicyTrials.trials(settings))::advance);
            terminal.result(estimate, estimate::lines);
        }
    }
}
