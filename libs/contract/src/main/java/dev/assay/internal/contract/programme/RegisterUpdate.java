package dev.assay.internal.contract.programme;

import java.util.ArrayList;
import java.util.List;

/**
 * What new lists, or an edit, do to a register. People are named with their sides.
 *
 * @param stored false if it was only tried
 * @param seen how far the register had got. Given back with the same lists, it makes sure that nothing came between
 */
public record RegisterUpdate(
        List<String> joined, List<String> left, List<Changed> changed, List<String> notes, boolean stored, long seen) {
    /** Somebody of whom the lists say something else. */
    public record Changed(String person, List<String> changes) {}

    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(
                line("Joined", joined),
                line("Left", left),
                "Changed: " + (changed.isEmpty() ? "none" : changed.size()) + "."));
        changed.forEach(each -> lines.add("  " + each.person + ": " + String.join("; ", each.changes)));
        lines.addAll(notes);
        if (!stored) {
            lines.add("Nothing has been stored.");
        }
        return lines;
    }

    private static String line(String title, List<String> names) {
        return title + ": " + (names.isEmpty() ? "none." : names.size() + " (" + String.join(", ", names) + ").");
    }

    public RegisterUpdate unstored() {
        return new RegisterUpdate(joined, left, changed, notes, false, seen);
    }
}
