package dev.assay.internal.service;

import dev.assay.internal.contract.routes.GivenOptions;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.OptionScope;
import io.quarkus.arc.Unremovable;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.UriInfo;
import java.util.Map;
import java.util.TreeMap;

/** A request's query parameters as settings, for the routes that take them. */
@Singleton
public class QueryParameters {
    @Produces
    @Unremovable
    GivenOptions of(UriInfo uri) {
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
        return new GivenOptions(settings);
    }
}
