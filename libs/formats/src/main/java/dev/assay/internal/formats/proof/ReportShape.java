package dev.assay.internal.formats.proof;

import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks a report over as it was read from a file, so that the checks meet no null. */
final class ReportShape {
    /** These only describe, so a file may leave them out. */
    private static final Set<String> OPTIONAL = Set.of("reason", "note", "family", "strategy", "method", "progress");

    /** Kept, since a report may have a million queries. */
    private static final ClassValue<Map<RecordComponent, Boolean>> NEEDED = new ClassValue<>() {
        @Override
        protected Map<RecordComponent, Boolean> computeValue(Class<?> type) {
            Map<RecordComponent, Boolean> needed = new LinkedHashMap<>();
            for (RecordComponent part : type.getRecordComponents()) {
                needed.put(
                        part,
                        !part.getAnnotatedType().isAnnotationPresent(Nullable.class)
                                && !OPTIONAL.contains(part.getName()));
            }
            return needed;
        }
    };

    private ReportShape() {}

    /** The name of a field that is missing or null, though its type allows no null. */
    static Optional<String> gap(@Nullable Object value, String name) {
        if (value instanceof List<?> list) {
            return list.stream().flatMap(element -> gap(element, name).stream()).findFirst();
        }
        if (value instanceof Record parts) {
            for (Map.Entry<RecordComponent, Boolean> field :
                    NEEDED.get(parts.getClass()).entrySet()) {
                RecordComponent part = field.getKey();
                Object inner = valueOf(part, parts);
                boolean needed = field.getValue();
                Optional<String> gap = inner != null || needed ? gap(inner, part.getName()) : Optional.empty();
                if (gap.isPresent()) {
                    return gap;
                }
            }
        }
        return value == null ? Optional.of(name) : Optional.empty();
    }

    private static @Nullable Object valueOf(RecordComponent part, Record owner) {
        try {
            return part.getAccessor().invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
