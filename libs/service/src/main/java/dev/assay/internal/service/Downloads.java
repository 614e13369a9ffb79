package dev.assay.internal.service;

import jakarta.ws.rs.core.Response;

/** Files for the user to save. */
public final class Downloads {
    private Downloads() {}

    /** The name goes into a header, so it must not be a user's text. */
    public static Response of(String name, String mediaType, Object content) {
        return Response.ok(content, mediaType)
                .header("Content-Disposition", "attachment; filename=\"" + name + "\"")
                .build();
    }
}
