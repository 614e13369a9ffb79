package dev.assay.internal.planner.rules;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The form for a new campaign, as far as it is filled in.
 *
 * @param fields as they were typed, by the names of their options
 * @param campaignId the one that it has started, after which it has neither fields nor files
 */
public record Draft(
        String id,
        Map<String, String> fields,
        List<File> files,
        @Nullable String campaignId) {
    /** What a file is for. */
    public enum Use {
        PROBLEM,
        KNOWN,
        DESCRIPTORS
    }

    /** One of its files, without the content. A file that replaces another has a new serial number. */
    public record File(long serial, Use use, String name) {}
}
