package dev.assay.internal.oracle.bridge.fhir;

import java.util.Comparator;
import org.hl7.fhir.r4.model.BaseDateTimeType;
import org.hl7.fhir.r4.model.DiagnosticReport;
import org.hl7.fhir.r4.model.Observation;
import org.hl7.fhir.r4.model.Resource;
import org.hl7.fhir.r4.model.Task;
import org.jspecify.annotations.Nullable;

/** Times in milliseconds since 1970, any of which a lab may leave out. */
final class Times {
    static final Comparator<@Nullable Long> ORDER = Comparator.nullsFirst(Comparator.naturalOrder());

    private Times() {}

    /** One without a zone would depend on the machine that reads it. */
    static @Nullable Long of(BaseDateTimeType time) {
        return time.getValue() == null || time.getTimeZone() == null
                ? null
                : time.getValue().toInstant().toEpochMilli();
    }

    static @Nullable Long stated(Resource resource) {
        if (resource instanceof Observation observation) {
            return of(observation.getIssuedElement());
        }
        if (resource instanceof DiagnosticReport report) {
            return of(report.getIssuedElement());
        }
        return resource instanceof Task task ? of(task.getLastModifiedElement()) : null;
    }

    /** The server's own time, if it keeps one. */
    static @Nullable Long changed(Resource resource) {
        Long updated = of(resource.getMeta().getLastUpdatedElement());
        return updated == null ? stated(resource) : updated;
    }

    static @Nullable Long later(@Nullable Long first, @Nullable Long second) {
        return ORDER.compare(first, second) >= 0 ? first : second;
    }

    static @Nullable Long earlier(@Nullable Long first, @Nullable Long second) {
        return first == null || (second != null && second < first) ? second : first;
    }

    static @Nullable Long justAfter(@Nullable Long time) {
        return time == null ? null : time + 1;
    }
}
