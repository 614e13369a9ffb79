package dev.assay.internal.service.auth;

import java.util.Optional;

/** Tells which standing programme a request is about. A route of which it cannot tell is closed to those who are limited to programmes. */
public interface ProgrammeFinder {
    /** It may read the database. */
    Optional<String> of(String path);
}
