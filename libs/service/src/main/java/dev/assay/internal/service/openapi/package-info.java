/** Completes the OpenAPI document that Quarkus makes from the routes. */
@NullMarked
package dev.assay.internal.service.openapi;

import org.jspecify.annotations.NullMarked;
