package dev.assay.internal.service.openapi;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.contract.http.ProblemDetails;
import dev.assay.internal.contract.programme.Listing;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.model.Spread;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jspecify.annotations.Nullable;

/** Carries the nullness of the contract's records over to their schemas. */
final class RecordSchemas {
    private static final List<String> PACKAGES = List.of(
            CampaignStatus.class.getPackageName(),
            Report.class.getPackageName(),
            Listing.class.getPackageName(),
            Spread.class.getPackageName());

    private RecordSchemas() {}

    static void complete(Components components) {
        components.addSchema(ProblemDetails.class.getSimpleName(), flat(ProblemDetails.class));
        Map<String, Class<?>> records = new HashMap<>();
        components
                .getSchemas()
                .keySet()
                .forEach(name -> topLevel(name).ifPresent(type -> {
                    records.put(name, type);
                    Stream.of(type.getDeclaredClasses())
                            .filter(Class::isRecord)
                            .forEach(nested -> records.put(nested.getSimpleName(), nested));
                }));
        components.getSchemas().forEach((name, schema) -> {
            if (schema.getEnumeration() != null) {
                open(schema);
            } else if (records.containsKey(name)) {
                markNullness(schema, records.get(name));
            }
        });
    }

    /** The schema of a generic page is named for its items too. */
    private static Optional<Class<?>> topLevel(String schema) {
        String name = schema.startsWith(Page.class.getSimpleName()) ? Page.class.getSimpleName() : schema;
        return PACKAGES.stream()
                .<Class<?>>map(prefix -> Class.forName(Page.class.getModule(), prefix + "." + name))
                .filter(Objects::nonNull)
                .findFirst();
    }

    private static Schema flat(Class<?> type) {
        Schema schema = OASFactory.createSchema().addType(SchemaType.OBJECT);
        for (RecordComponent field : type.getRecordComponents()) {
            schema.addProperty(
                    field.getName(),
                    OASFactory.createSchema()
                            .addType(field.getType() == int.class ? SchemaType.INTEGER : SchemaType.STRING));
        }
        return schema;
    }

    /** A generated client would fail on a word that a later release adds. */
    private static void open(Schema schema) {
        schema.setDescription("One of "
                + schema.getEnumeration().stream().map(String::valueOf).collect(joining(", "))
                + ". A later release may add more.");
        schema.setEnumeration(null);
    }

    private static void markNullness(Schema schema, Class<?> type) {
        for (RecordComponent field : type.getRecordComponents()) {
            Schema property = requireNonNull(schema.getProperties().get(field.getName()), field.getName());
            if (!field.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                schema.addRequired(field.getName());
            } else if (property.getType() != null && !property.getType().contains(SchemaType.NULL)) {
                property.addType(SchemaType.NULL);
            }
        }
    }
}
