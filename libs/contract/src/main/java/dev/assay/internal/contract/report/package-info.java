/** What Assay says of a problem and a campaign, as JSON and in words. */
@NullMarked
package dev.assay.internal.contract.report;

import org.jspecify.annotations.NullMarked;
