package dev.assay.internal.contract.routes;

import java.util.Map;

/** A body with a status or headers of its own. Unlike JAX-RS's Response, it has a type, and needs no REST stack in a client. */
public record Reply<T>(int status, Map<String, String> headers, T body) {
    static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public static <T> Reply<T> located(int status, String location, T body) {
        return new Reply<>(status, Map.of("Location", location), body);
    }

    /** A file for the user to save. The name goes into a header, so it must not be a user's text. */
    public static <T> Reply<T> download(String name, String mediaType, T content) {
        return new Reply<>(
                200,
                Map.of("Content-Type", mediaType, "Content-Disposition", "attachment; filename=\"" + name + "\""),
                content);
    }
}
