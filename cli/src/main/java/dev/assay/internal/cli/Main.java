package dev.assay.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.cli.commands.AcknowledgeCommand;
import dev.assay.internal.cli.commands.AnswerCommand;
import dev.assay.internal.cli.commands.ApproveCommand;
import dev.assay.internal.cli.commands.AttentionCommand;
import dev.assay.internal.cli.commands.ChangesCommand;
import dev.assay.internal.cli.commands.CheckCommand;
import dev.assay.internal.cli.commands.ContinueCommand;
import dev.assay.internal.cli.commands.ConvertCommand;
import dev.assay.internal.cli.commands.DeadLettersCommand;
import dev.assay.internal.cli.commands.DeleteCommand;
import dev.assay.internal.cli.commands.GenerateCommand;
import dev.assay.internal.cli.commands.HistoryCommand;
import dev.assay.internal.cli.commands.ItemsCommand;
import dev.assay.internal.cli.commands.LabCommand;
import dev.assay.internal.cli.commands.ListCommand;
import dev.assay.internal.cli.commands.LockCommand;
import dev.assay.internal.cli.commands.PendingCommand;
import dev.assay.internal.cli.commands.ProgrammeCommand;
import dev.assay.internal.cli.commands.QueriesCommand;
import dev.assay.internal.cli.commands.ReinstateCommand;
import dev.assay.internal.cli.commands.ResultCommand;
import dev.assay.internal.cli.commands.ResumeCommand;
import dev.assay.internal.cli.commands.ReviewCommand;
import dev.assay.internal.cli.commands.ReviseCommand;
import dev.assay.internal.cli.commands.RunCommand;
import dev.assay.internal.cli.commands.SimulateCommand;
import dev.assay.internal.cli.commands.StatusCommand;
import dev.assay.internal.cli.commands.StopCommand;
import dev.assay.internal.cli.commands.SubmitCommand;
import dev.assay.internal.cli.commands.SuggestCommand;
import dev.assay.internal.cli.commands.TemplateCommand;
import dev.assay.internal.cli.commands.Terminal;
import dev.assay.internal.cli.commands.TokenCommand;
import dev.assay.internal.cli.commands.TransplantedCommand;
import dev.assay.internal.cli.commands.UnlockCommand;
import dev.assay.internal.cli.commands.UpCommand;
import dev.assay.internal.cli.commands.VerifyCommand;
import dev.assay.internal.cli.commands.WhyCommand;
import dev.assay.internal.cli.commands.WidenCommand;
import dev.assay.internal.cli.commands.WithdrawCommand;
import dev.assay.internal.cli.support.Failure;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.model.InvalidInputException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.logging.Logger;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point, and the one place that turns failures into messages and exit codes. */
@Command(
        name = "assay",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        usageHelpAutoWidth = true,
        sortOptions = false,
        description =
                "Picks the few tests worth doing, and returns a plan with a proven bound on its distance from the best.",
        footerHeading = "%n",
        footer = "Exit status: 0 done, 2 bad input or usage, 1 anything else.")
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            SimulateCommand.class,
            SuggestCommand.class,
            CheckCommand.class,
            ConvertCommand.class,
            TemplateCommand.class,
            GenerateCommand.class,
            UpCommand.class,
            TokenCommand.class,
            SubmitCommand.class,
            ProgrammeCommand.class,
            ListCommand.class,
            AttentionCommand.class,
            StatusCommand.class,
            PendingCommand.class,
            AnswerCommand.class,
            ResultCommand.class,
            WhyCommand.class,
            ChangesCommand.class,
            QueriesCommand.class,
            ApproveCommand.class,
            ItemsCommand.Order.class,
            ItemsCommand.Retry.class,
            ItemsCommand.Abandon.class,
            ItemsCommand.Retract.class,
            ItemsCommand.Lost.class,
            WithdrawCommand.class,
            LockCommand.class,
            UnlockCommand.class,
            ItemsCommand.Decline.class,
            TransplantedCommand.class,
            ReinstateCommand.class,
            ReviewCommand.class,
            LabCommand.class,
            HistoryCommand.class,
            VerifyCommand.class,
            StopCommand.class,
            ContinueCommand.class,
            WidenCommand.class,
            ReviseCommand.class,
            AcknowledgeCommand.class,
            ResumeCommand.class,
            DeleteCommand.class,
            DeadLettersCommand.class,
            CommandLine.HelpCommand.class);

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Assay " + Main.class.getPackage().getImplementationVersion()};
        }
    }

    private Main() {}

    public static void main(String[] arguments) {
        Thread preparation = new Thread(Main::prepare);
        preparation.setDaemon(true);
        preparation.start();
        // Picocli would search every jar for Groovy, and load converters that no flag needs.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.sql\\..*,java\\.time\\..*");
        System.exit(run(
                arguments,
                new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true),
                new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true)));
    }

    /** Setting up Jackson takes as long as reading the flags, and nearly every command needs both. */
    private static void prepare() {
        Json.MAPPER.readerFor(JsonNode.class);
        // JNA asks for a logger, and the first to do so has every jar searched.
        Logger.getLogger("com.sun.jna");
        Json.MAPPER.writerFor(Report.class);
    }

    /** Returns the exit status. */
    public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
        CommandLine commands = commands(arguments)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(Main::usage)
                .setExecutionExceptionHandler((failure, command, parsed) -> failure(failure, err));
        if (arguments.length == 0) {
            commands.usage(err);
            return 2;
        }
        try {
            return commands.execute(arguments);
        } catch (OutOfMemoryError e) {
            err.println("assay: out of memory. Allow more, for example with ASSAY_JAVA_OPTS=-Xmx8g.");
            return 1;
        } finally {
            out.flush();
        }
    }

    /** To set up all commands would take longer than most of them do, so one that is named stands alone. */
    public static CommandLine commands(String... arguments) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && !arguments[0].equals("help")
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .limit(1)
                .toList();
        CommandLine commands = new CommandLine(new Main());
        (named.isEmpty() ? COMMANDS : named).forEach(commands::addSubcommand);
        return commands;
    }

    private static int usage(CommandLine.ParameterException failure, String[] arguments) {
        CommandLine command = failure.getCommandLine();
        command.getErr().println("assay: " + failure.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(failure, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return 2;
    }

    private static int failure(Exception failure, PrintWriter err) {
        if (failure instanceof InvalidInputException || failure instanceof Failure) {
            String.valueOf(failure.getMessage())
                    .lines()
                    .forEach(line -> err.println("assay: " + Terminal.printable(line)));
            return failure instanceof Failure ? 1 : 2;
        }
        failure.printStackTrace(err);
        return 1;
    }
}
