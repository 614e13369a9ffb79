/** The bodies of the HTTP API. {@code openapi/} describes them. */
@NullMarked
package dev.assay.internal.contract.http;

import org.jspecify.annotations.NullMarked;
