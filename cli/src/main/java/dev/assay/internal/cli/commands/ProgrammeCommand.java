package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.GivenAnswer;
import dev.assay.internal.contract.programme.PersonEdit;
import dev.assay.internal.contract.programme.ProgrammeStatus;
import dev.assay.internal.contract.programme.RegisterUpdate;
import dev.assay.internal.contract.routes.GivenOptions;
import dev.assay.internal.contract.routes.ProgrammeApi;
import dev.assay.internal.formats.AnswerSheet;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.options.Catalogue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code assay programme}, and those of its commands that keep rules and register. */
@Command(
        name = "programme",
        description = "Keep a kidney programme from run to run: its register, its transplants and its report.",
        subcommands = {
            ProgrammeCommand.Create.class,
            ProgrammeCommand.Update.class,
            ProgrammeCommand.Run.class,
            ProgrammeInquiries.Names.class,
            ProgrammeInquiries.Show.class,
            ProgrammeCommand.Change.class,
            ProgrammeInquiries.Person.class,
            ProgrammeCommand.Edit.class,
            ProgrammeInquiries.Past.class,
            ProgrammeInquiries.Period.class,
            ProgrammeInquiries.Replay.class,
            ProgrammeInquiries.Simulate.class,
            ProgrammeCommand.Erase.class,
            ProgrammeCommand.Delete.class
        })
public final class ProgrammeCommand {
    private ProgrammeCommand() {}

    /** A command about one programme on a running stack. */
    abstract static class Named implements Runnable {
        @Parameters(index = "0", paramLabel = "NAME", description = "The programme's name.")
        String name;

        @Mixin
        Server server;

        @Mixin
        Terminal terminal;

        ProgrammeApi api() {
            return server.client().programmes();
        }
    }

    /** One that takes the options of {@code submit}. */
    abstract static class Configured extends Named {
        @Mixin
        CompanionFlags reading;

        @Mixin
        OptionFlags.Planning planning;

        @Mixin
        OptionFlags.Running lab;

        @Mixin
        TruthFlag truth;

        Map<String, String> options() {
            Map<String, String> all = new TreeMap<>(reading.withMapping()
                    .over(planning.settings())
                    .over(lab.settings())
                    .texts());
            if (truth.file != null) {
                all.put(
                        Catalogue.TRUTH.name(),
                        server.client()
                                .storeTruth(AnswerSheet.read(reading.open(truth.file)).stream()
                                        .map(row -> new GivenAnswer(row.testId(), row.value(), null, null, null))
                                        .toList()));
            }
            return all;
        }

        void requireNoLists() {
            if (!reading.tables().isEmpty()) {
                throw new InvalidInputException("lists and tables of antigens go in with 'assay programme update'.");
            }
        }
    }

    @Command(name = "create", description = "Make a programme, with its rules, options and lab.")
    static final class Create extends Configured {
        @Override
        public void run() {
            ProgrammeStatus status = api().create(name, new GivenOptions(options()), reading.forProgramme());
            terminal.result(status, status::lines);
        }
    }

    @Command(name = "set", description = "Change a programme's options, from its next run on.")
    static final class Change extends Configured {
        @Option(
                names = "--unset",
                paramLabel = "OPTION",
                description = "Go back to this option's default. May be repeated.")
        private List<String> dropped = new ArrayList<>();

        @Override
        public void run() {
            requireNoLists();
            if (reading.known != null) {
                throw new InvalidInputException("known results go in with 'assay programme run'.");
            }
            Map<String, String> options = options();
            dropped.forEach(option -> options.put(option.replaceFirst("^--", ""), ""));
            ProgrammeStatus status = api().change(name, new GivenOptions(options));
            terminal.result(status, status::lines);
        }
    }

    @Command(
            name = "update",
            description = "Take in the lists, and say who joined, left or changed. An open run follows.")
    static final class Update extends Named {
        @Parameters(index = "1", paramLabel = "FILE", description = "The list of donors, or both lists.")
        private Path file;

        @Mixin
        private CompanionFlags reading;

        @Option(names = "--dry-run", description = "Only say what would change.")
        private boolean rehearsal;

        @Override
        public void run() {
            RegisterUpdate update = api().update(
                            name,
                            rehearsal,
                            new GivenOptions(reading.withMapping().texts()),
                            reading.forProgramme(Input.of(file)));
            terminal.result(update, update::lines);
        }
    }

    @Command(
            name = "run",
            description = "Start the next run, and print its campaign's id. Options hold for this run alone.")
    static final class Run extends Configured {
        @Option(
                names = "--idempotency-key",
                paramLabel = "KEY",
                description = "Starting again with the same key gives the same run.")
        private String key = UUID.randomUUID().toString();

        @Override
        public void run() {
            requireNoLists();
            CampaignStatus status = api().run(name, key, new GivenOptions(options()), reading.forProgramme());
            terminal.warn(status.warnings());
            terminal.result(Map.of("id", status.id()), () -> List.of(status.id()));
        }
    }

    @Command(name = "edit", description = "Change what the register says of one person. An open run follows.")
    static final class Edit extends Named {
        @Parameters(
                index = "1",
                paramLabel = "PERSON",
                description = "Their name, or if two share it, like 'donor 11'.")
        private String person;

        @Parameters(
                index = "2..*",
                arity = "1..*",
                paramLabel = "ROLE=VALUE",
                description = "Like 'unacceptable=A2 B7' or status=withdrawn. An empty value clears the cell.")
        private Map<String, String> cells = new TreeMap<>();

        @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the history.")
        private @Nullable String reason;

        @Override
        public void run() {
            RegisterUpdate update = api().edit(
                            name,
                            new PersonEdit(
                                    person,
                                    cells.entrySet().stream()
                                            .collect(Collectors.toMap(
                                                    Map.Entry::getKey, cell -> List.of(cell.getValue()))),
                                    reason,
                                    null));
            terminal.result(update, update::lines);
        }
    }

    @Command(
            name = "erase",
            description = "Erase one person from the register and from every run. The report still counts them.")
    static final class Erase extends Named {
        @Parameters(
                index = "1",
                paramLabel = "PERSON",
                description = "Their name, or if two share it, like 'donor 11'.")
        private String person;

        @Override
        public void run() {
            api().erase(name, person);
            terminal.result(Map.of("erased", true), () -> List.of("Erased."));
        }
    }

    @Command(name = "delete", description = "Erase a programme, with its register and all its runs.")
    static final class Delete extends Named {
        @Override
        public void run() {
            api().delete(name);
            terminal.result(Map.of("deleted", name), () -> List.of("Deleted."));
        }
    }
}
