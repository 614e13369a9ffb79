/**
 * The HTTP routes, which the services implement and their clients call. Roles stand on the implementing classes, since Quarkus
 * does not inherit them.
 */
@NullMarked
package dev.assay.internal.contract.routes;

import org.jspecify.annotations.NullMarked;
