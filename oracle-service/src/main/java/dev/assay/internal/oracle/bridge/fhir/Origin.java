package dev.assay.internal.oracle.bridge.fhir;

import dev.assay.internal.oracle.rules.Finding;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where a finding came from. It is kept as the finding's message id, and is all that the bridge remembers between polls.
 *
 * @param source the resource that said it
 * @param piece which of its components or conclusions, if any
 * @param holder the report, or else the panel, that listed it, if any
 * @param task the order's, if it had one
 */
record Origin(String source, String piece, String holder, String task) {
    private static final String MARK = "fhir";

    static Origin of(String source) {
        return new Origin(source, "", "", "");
    }

    /** Its source is empty if the finding did not come from a resource. */
    static Origin of(Finding finding) {
        String[] fields = finding.messageId().split(" ", -1);
        if (fields.length == 5 && fields[0].equals(MARK)) {
            return new Origin(decoded(fields[1]), decoded(fields[2]), decoded(fields[3]), decoded(fields[4]));
        }
        return of("");
    }

    String messageId() {
        return Stream.of(MARK, source, piece, holder, task)
                .map(field -> field.replace("%", "%25").replace(" ", "%20"))
                .collect(Collectors.joining(" "));
    }

    private static String decoded(String field) {
        return field.replace("%20", " ").replace("%25", "%");
    }

    /** The part that it has unless it takes over another's. */
    String part() {
        return source.replaceFirst("^Observation/", "") + (piece.isEmpty() ? "" : "/" + piece);
    }

    /** Whether this, which was heard earlier, is of the same result. */
    boolean precedes(Origin current) {
        return source.equals(current.source) && piece.equals(current.piece);
    }
}
