package dev.assay.internal.web;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.model.options.CampaignOption;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.OptionScope;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Messages name options as a command does, ready to paste. A page has fields instead, so this puts their titles in. */
public final class PageWords {
    private static final Map<String, CampaignOption<?>> OPTIONS = Catalogue.of(
                    OptionScope.READING,
                    OptionScope.PLANNING,
                    OptionScope.RUNNING,
                    OptionScope.PREVIEW,
                    OptionScope.YEARS)
            .stream()
            .collect(Collectors.toMap(CampaignOption::name, Function.identity(), (first, second) -> first));

    private static final String NAME = OPTIONS.keySet().stream()
            .sorted((first, second) -> second.length() - first.length())
            .collect(Collectors.joining("|", "(?:", ")(?![\\w=-])"));

    /** As a flag, after "the option" or "the options", or at the start of a complaint about its value. */
    private static final Pattern MENTION = Pattern.compile("(?m)(?:(?<!\\S)--|\\b[Tt]he options? |^(?=" + NAME
            + " \\())(" + NAME + "(?:(?:,| and|, and) " + NAME + "(?=[,.]| and | are |$))*)");

    private static final List<Map.Entry<Pattern, String>> ONLY_OF_COMMANDS = List.of(
            Map.entry(
                    Pattern.compile(".*idempotency key.*"),
                    "This form has been sent already. Reload the page to start afresh."),
            Map.entry(Pattern.compile(",? with --hla-reference"), " beside the lists"),
            Map.entry(Pattern.compile(": on the command line, [^.]*"), ""),
            Map.entry(Pattern.compile(" [^.]*'(?:assay|submit) [^.]*\\."), ""),
            Map.entry(
                    Pattern.compile("(?:Say which, with|Use) --[^.]*\\."),
                    "Choose from the list what the name is of."));

    private PageWords() {}

    public static String of(String message) {
        String text = message;
        for (Map.Entry<Pattern, String> phrase : ONLY_OF_COMMANDS) {
            text = phrase.getKey().matcher(text).replaceAll(phrase.getValue());
        }
        return MENTION.matcher(text)
                .replaceAll(mention -> Matcher.quoteReplacement(options(mention).stream()
                        .map(option -> option.equals(Catalogue.COLUMNS) ? "the mapping" : "“" + option.title() + "”")
                        .collect(Collectors.joining(", "))));
    }

    public static List<CampaignOption<?>> optionsIn(String message) {
        return MENTION.matcher(message)
                .results()
                .flatMap(mention -> options(mention).stream())
                .distinct()
                .toList();
    }

    private static List<CampaignOption<?>> options(MatchResult mention) {
        return Pattern.compile("(?:,| and)+ ")
                .splitAsStream(mention.group(1))
                .<CampaignOption<?>>map(name -> requireNonNull(OPTIONS.get(name)))
                .toList();
    }
}
