package dev.assay.internal.contract.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.assay.internal.contract.programme.PolicyEstimate;
import dev.assay.internal.contract.report.Preview;
import org.jspecify.annotations.Nullable;

/** A preview as the API shows it. Its state is running, finished or failed. A replay, or generated years, ends with an estimate in place of a result. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record PreviewStatus(
        String id,
        String state,
        int trials,
        int done,
        @Nullable Preview result,
        @Nullable PolicyEstimate estimate,
        @Nullable String failure) {}
