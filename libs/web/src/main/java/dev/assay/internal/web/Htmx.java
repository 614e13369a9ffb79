package dev.assay.internal.web;

import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.contract.json.Wire;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import java.util.function.Supplier;

/** Replies that tell the page what to do. */
public final class Htmx {
    private Htmx() {}

    /** Goes to a page, which then confirms what was done. */
    public static Response done(String path, Done what) {
        return go(
                path + (path.contains("?") ? "&" : "?") + "done=" + what.name().toLowerCase(Locale.ROOT));
    }

    public static Response go(String path) {
        return Response.noContent().header("HX-Redirect", path).build();
    }

    /** A live part that has not changed is left alone, and so keeps its focus and selection. */
    public static Response unlessSeen(String seen, String state, Supplier<TemplateInstance> part) {
        return seen.equals(state)
                ? Response.noContent().build()
                : Response.ok(part.get()).build();
    }

    /** Changes whenever what is shown does. */
    public static String fingerprint(Object shown) {
        return Payload.digest(Wire.write(shown)).substring(0, 16);
    }

    /** A list's filters as a form has carried them, to return to the same view. Anything else is dropped. */
    public static String filters(String query) {
        return query.matches("\\?[\\w=&%+.*-]+") ? query : "";
    }
}
