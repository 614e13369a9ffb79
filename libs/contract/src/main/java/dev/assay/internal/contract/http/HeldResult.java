package dev.assay.internal.contract.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A result from a lab that does not count as an answer, and waits for a person. Without a campaign, it matched no order.
 *
 * @param suspended whether its order's answer is
 * @param results if so, all that has been said of the test
 * @param sequence of the last entry in the order's log, to be sent with an answer that settles it
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record HeldResult(
        long number,
        String lab,
        String reference,
        @Nullable String campaignId,
        @Nullable String id,
        String code,
        String status,
        String reading,
        String reason,
        String receivedAt,
        boolean suspended,
        List<String> results,
        int sequence) {}
