package dev.assay.internal.service;

import dev.assay.internal.contract.options.Catalogue;
import dev.assay.internal.contract.options.OptionScope;
import dev.assay.internal.model.InvalidInputException;
import jakarta.ws.rs.core.UriInfo;
import java.util.Map;
import java.util.TreeMap;

/** A request's query parameters as settings. */
public final class QueryParameters {
    private QueryParameters() {}

    public static Map<String, String> of(UriInfo uri) {
        Map<String, String> settings = new TreeMap<>();
        uri.getQueryParameters().forEach((name, values) -> {
            if (values.size() != 1
                    && Catalogue.of(OptionScope.values()).stream()
                            .noneMatch(option ->
                                    option.isRepeated() && option.name().equals(name))) {
                throw new InvalidInputException(
                        "the option '" + name + "' is given " + values.size() + " times. Give it once.");
            }
            settings.put(name, String.join("\n", values));
        });
        return settings;
    }
}
