package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.json.Json;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command's output: the result on standard output, for a person or as JSON, and all else on standard error. */
public final class Terminal {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--json", description = "Print one JSON object, and nothing else, on standard output.")
    private boolean json;

    /** Users' text must not be able to drive the terminal. */
    public static String printable(String line) {
        return line.replaceAll("\\p{Cc}", "\uFFFD");
    }

    void result(Object data, Supplier<List<String>> lines) {
        if (json) {
            out().println(Json.write(data));
        } else {
            lines.get().forEach(line -> out().println(printable(line)));
        }
    }

    /** For a result that is a file's content, which is printed as it is. */
    void content(Object data, Supplier<String> text) {
        out().print(json ? Json.write(data) + "\n" : text.get());
    }

    void note(String line) {
        err().println(printable(line));
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> note("Note: " + warning));
    }

    PrintWriter out() {
        return command.commandLine().getOut();
    }

    PrintWriter err() {
        return command.commandLine().getErr();
    }
}
