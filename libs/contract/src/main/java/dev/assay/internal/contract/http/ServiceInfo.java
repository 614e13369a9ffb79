package dev.assay.internal.contract.http;

/** Truths, worklists and answers go to {@code oracleUrl}. A lab's people see no campaigns here. */
public record ServiceInfo(String oracleUrl, boolean seesCampaigns) {}
