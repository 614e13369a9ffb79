package dev.assay.internal.model.options;

/** Where an option applies. */
public enum OptionScope {
    /** Wherever a problem file is read. */
    READING,
    /** Wherever tests are chosen: in a campaign, a simulation or a preview. */
    PLANNING,
    /** In a campaign on the services, which has a lab and takes time. */
    RUNNING,
    /** In a preview. */
    PREVIEW,
    /** Where a programme's history is replayed. */
    REPLAY,
    /** Where a programme's years are generated. */
    YEARS,
    /** Where a sheet of answers is handed in. */
    SHEET
}
