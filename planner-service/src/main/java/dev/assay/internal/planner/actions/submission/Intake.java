package dev.assay.internal.planner.actions.submission;

import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.model.options.Settings;

/**
 * An upload as it is understood, with what it keeps from the run before.
 *
 * @param settings all that hold, given or kept
 */
public record Intake(Settings settings, ProblemFile file) {}
