package dev.assay.internal.contract.record;

import java.util.Map;

/**
 * One person of a campaign is to be erased. It may come twice.
 *
 * @param person as they were enrolled
 * @param items the new id of each item of theirs, by the old one
 */
public record Forgetting(String campaignId, String person, Map<String, String> items) {}
