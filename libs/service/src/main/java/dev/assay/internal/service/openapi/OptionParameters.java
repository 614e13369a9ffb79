package dev.assay.internal.service.openapi;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.model.options.CampaignOption;
import dev.assay.internal.model.options.OptionType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;

/** The catalogue's options as query parameters. */
final class OptionParameters {
    private OptionParameters() {}

    /** In place of one that the route names itself. */
    static void add(Operation operation, CampaignOption<?> option) {
        List<Parameter> parameters = new ArrayList<>(requireNonNullElse(operation.getParameters(), List.of()));
        parameters.removeIf(parameter -> option.name().equals(parameter.getName()));
        parameters.add(OASFactory.createParameter()
                .name(option.name())
                .in(Parameter.In.QUERY)
                .description(option.description())
                .schema(schema(option)));
        operation.setParameters(parameters);
    }

    private static Schema schema(CampaignOption<?> option) {
        OptionType<?> type = option.type();
        SchemaType json = switch (type.kind()) {
            case FLAG -> SchemaType.BOOLEAN;
            case WHOLE -> SchemaType.INTEGER;
            case DECIMAL -> SchemaType.NUMBER;
            case CHOICE, DURATION, TEXT, REPEATED -> SchemaType.STRING;
        };
        Schema schema = OASFactory.createSchema().addType(json);
        if (json == SchemaType.INTEGER) {
            schema.setFormat("int64");
        }
        type.choices().forEach(choice -> schema.addEnumeration(choice.label()));
        type.range().ifPresent(range -> {
            if (range.openBelow()) {
                schema.setExclusiveMinimum(range.least());
            } else {
                schema.setMinimum(range.least());
            }
            if (range.openAbove()) {
                schema.setExclusiveMaximum(range.most());
            } else {
                schema.setMaximum(range.most());
            }
        });
        if (option.absent().isValue()) {
            String text = option.absent().text();
            schema.setDefaultValue(
                    json == SchemaType.STRING ? text : option.isFlag() ? Boolean.valueOf(text) : new BigDecimal(text));
        }
        return schema;
    }
}
