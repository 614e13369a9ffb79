package dev.assay.internal.system;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** The commands with their arguments and flags, as {@code --help} shows them. */
final class CommandSurface {
    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z][a-z-]*)  ");
    private static final Pattern FLAG = Pattern.compile("(?m)^(?: {6}|  -\\w, )(--[a-z-]+)(=?)");
    private static final Pattern ARGUMENT = Pattern.compile("(?m)^ {6}(\\[?)[A-Z]+(\\.{3})?]?  ");

    private CommandSurface() {}

    static List<String> lines() {
        List<String> lines = new ArrayList<>();
        add("assay", lines);
        return lines;
    }

    private static void add(String command, List<String> lines) {
        String help = Assay.call(Assay.words(command).stream().skip(1).toList(), "--help")
                .text();
        lines.add("command " + command);
        FLAG.matcher(help).results().forEach(flag -> {
            String line =
                    "flag " + command + " " + flag.group(1) + (flag.group(2).isEmpty() ? "" : " VALUE");
            lines.add(line);
            if (Pattern.compile(flag.group(1) + "=\\w+]\\s*\\.\\s*\\.")
                    .matcher(help)
                    .find()) {
                lines.add(line + " repeated");
            }
        });
        List<MatchResult> arguments = ARGUMENT.matcher(help).results().toList();
        long needed = arguments.stream()
                .filter(argument -> argument.group(1).isEmpty())
                .count();
        boolean open = arguments.stream().anyMatch(argument -> argument.group(2) != null);
        LongStream.rangeClosed(needed, arguments.size() + (open ? 1 : 0))
                .forEach(count -> lines.add("arguments " + command + " " + count));
        int list = help.indexOf("Commands:");
        if (list >= 0) {
            COMMAND.matcher(help.substring(list))
                    .results()
                    .map(found -> found.group(1))
                    .filter(name -> !name.equals("help"))
                    .forEach(name -> add(command + " " + name, lines));
        }
    }
}
