package dev.assay.internal.formats.table;

import dev.assay.internal.formats.text.Faults;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a proposed mapping leaves for the user to decide. They hear of it all at once, with the option to paste. */
final class OpenQuestions {
    private static final int MOST_SHOWN = 50;

    private final Faults faults;
    private final List<String> questions = new ArrayList<>();
    private final Set<String> ignoring = new LinkedHashSet<>();

    OpenQuestions(Faults faults) {
        this.faults = faults;
    }

    /** Of a column that has no role. {@code valued} if the table says already what an item is worth. */
    void column(Mapping mapping, int column, ColumnContent content, boolean valued) {
        String label = mapping.label(column);
        String question = content.holdsNumbers() && !(valued && content.holdsMarks())
                ? " holds numbers, and has no role."
                        + (valued ? "" : " If more is better there, give the option columns value=" + label + ".")
                : " holds only " + content.codes()
                        + ", and has no role. If that rules rows out, give the option columns forbidden"
                        + (content.holdsMarks() ? "=" + label + " or allowed=" : ":CODE=") + label + ".";
        ask(mapping.line(), mapping.place(column) + question, Mapping.IGNORE + "=" + label);
    }

    void ask(int line, String question, String ignore) {
        if (ignoring.add(ignore)) {
            questions.add(faults.located(line, question));
        }
    }

    void refuseIfAny() {
        if (!ignoring.isEmpty()) {
            throw new UndecidedException(
                    String.join("\n", questions.subList(0, Math.min(questions.size(), MOST_SHOWN)))
                            + "\nTo leave " + (ignoring.size() == 1 ? "that" : "all these") + " out, add "
                            + GivenRoles.option(List.copyOf(ignoring)),
                    List.copyOf(ignoring));
        }
    }
}
