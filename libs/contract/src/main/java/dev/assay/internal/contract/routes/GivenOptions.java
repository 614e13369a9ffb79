package dev.assay.internal.contract.routes;

import dev.assay.internal.model.options.Catalogue;
import java.util.Map;
import java.util.TreeMap;

/** The catalogue's options, as a request's query parameters. A route takes them with {@code @Context}, and so names none. */
public record GivenOptions(Map<String, String> byName) {
    /** An operation's OpenAPI extension, which lists the scopes of the options that it takes. */
    public static final String SCOPES = "x-options";

    static final String UNNAMED = "the problem";

    /** What to call a file that is sent as the body, and so has no name of its own. */
    public String name() {
        String name = byName.getOrDefault(Catalogue.NAME.name(), "");
        return name.isEmpty() ? UNNAMED : name;
    }

    /** Without a parameter that the route names itself. */
    public Map<String, String> without(String parameter) {
        Map<String, String> rest = new TreeMap<>(byName);
        rest.remove(parameter);
        return rest;
    }
}
