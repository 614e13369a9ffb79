package dev.assay.internal.oracle.bridge.fhir;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hl7.fhir.r4.model.DomainResource;
import org.hl7.fhir.r4.model.Reference;
import org.hl7.fhir.r4.model.Resource;
import org.jspecify.annotations.Nullable;

/** References between resources. */
final class Links {
    private static final Pattern LITERAL = Pattern.compile("(?:.*/)?([A-Z][A-Za-z]+/[^/\\s?#]+)");

    private Links() {}

    /** {@code Type/id}, whether the link is relative, absolute or to one version. Any other link stays as it is. */
    static String key(String link) {
        Matcher literal = LITERAL.matcher(versionless(link));
        return literal.matches() ? literal.group(1) : link;
    }

    static String key(Reference reference) {
        return key(text(reference.getReference()));
    }

    static String key(Resource resource) {
        return resource.fhirType() + "/" + text(resource.getIdPart());
    }

    static String versionless(String link) {
        return link.replaceFirst("/_history/.*", "");
    }

    /** What a link such as {@code #1} leads to. */
    static Optional<Resource> contained(DomainResource container, String link) {
        return container.getContained().stream()
                .filter(inner -> link.equals("#" + text(inner.getIdPart()).replace("#", "")))
                .findFirst();
    }

    /** HAPI gives null for whatever is absent. */
    static String text(@Nullable String value) {
        return value == null ? "" : value;
    }
}
