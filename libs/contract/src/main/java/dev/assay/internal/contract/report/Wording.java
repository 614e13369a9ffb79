package dev.assay.internal.contract.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.assay.internal.model.options.StopReason;
import dev.assay.internal.model.options.ValueScale;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A report in a person's terms. */
public final class Wording {
    public static final String NO_LAB =
            "The campaign's lab is no longer set up, so no answer will come. Set it up again, or stop the campaign.";
    public static final String FOLLOWED =
            "A later run of the programme has started. Of this run's plan, only the locked exchanges still stand.";
    public static final String EMPTY = "THE PLAN IS EMPTY. Do not act on any earlier one.";
    public static final String BY_STATUS = "By their status, ";
    public static final String SIMULATED = "SIMULATED: no real test was done. Do not act on this.";
    public static final String REVIEW =
            "Assay is no medical device. A clinician must review any plan that concerns patients.";

    public static final String LIST_DOUBTFUL = " --doubtful-offers FILE lists what would settle each.";
    private static final int MOST_LINES = 200;
    private static final int MOST_NAMED = 20;

    private Wording() {}

    public static String round(Report.Round round) {
        return "Round " + round.round() + ": " + count(round.queries(), "test") + " (sure of "
                + round.worth().against(round.upperBound()) + ")"
                + (round.note().isEmpty() ? "" : ". " + round.note());
    }

    public static List<String> lines(Report report) {
        List<String> plan = plan(report);
        List<String> lines = new ArrayList<>(cautions(report));
        lines.addAll(plan.subList(0, Math.min(plan.size(), MOST_LINES)));
        if (plan.size() > MOST_LINES) {
            lines.add("  and " + (plan.size() - MOST_LINES) + " more, which --json lists");
        }
        lines.addAll(List.of("", effort(report), guarantee(report)));
        readings(report).ifPresent(lines::add);
        requireNonNullElse(report.levels(), List.<LevelResult>of())
                .forEach(level -> lines.add("  " + level.sentence()));
        if (report.scenario() == null) {
            lines.add(ending(report));
            shortfall(report).ifPresent(lines::add);
        } else if (report.scenario().changes() != null) {
            lines.addAll(report.scenario().changes().lines());
        }
        if (report.programme() != null) {
            report.programme().doubtNote().ifPresent(note -> lines.add(note + LIST_DOUBTFUL));
            report.programme().lockNote().ifPresent(lines::add);
            lines.addAll(report.programme().warnings());
        }
        if (report.boundRestsOnSolver()) {
            lines.add(solversWord(report));
        }
        likelihood(report).ifPresent(lines::add);
        lines.addAll(estimates(report.forecast(), report.learned()));
        if (!report.withdrawn().isEmpty()) {
            lines.add("Plan and bound leave out " + count(report.withdrawn().size(), "withdrawn item") + ".");
        }
        if (!report.expired().isEmpty()) {
            lines.add(expired(report.expired().size()));
        }
        if (!report.suspended().isEmpty()) {
            lines.add(suspended(report.suspended().size()) + " 'assay queries ID --state suspended' says why.");
        }
        if (report.superseded() || report.revision() > 1) {
            lines.add("This is revision " + report.revision()
                    + (report.superseded()
                            ? ". It is SUPERSEDED: do not act on it."
                            : ", which supersedes the earlier ones."));
        }
        if (report.relaxedPlan() != null) {
            lines.add(report.relaxedPlan().sentence());
        }
        return lines;
    }

    /** What makes a plan one not to act on. */
    public static List<String> cautions(Report report) {
        return Stream.of(
                        report.simulated() ? SIMULATED : "",
                        report.scenario() == null ? "" : report.scenario().sentence(),
                        report.superseded() ? "This plan is SUPERSEDED. Do not act on it." : "")
                .filter(caution -> !caution.isEmpty())
                .toList();
    }

    public static Optional<String> shortfall(Report report) {
        return Optional.ofNullable(report.target())
                .filter(target -> report.upperBound() != null
                        && report.scenario() == null
                        && StopReason.parse(report.stopReason()).fallsShort())
                .map(target -> Shortfall.of(
                        StopReason.parse(report.stopReason()), Worth.of(report).share(report.upperBound()), target));
    }

    /** Rounded down to one place. */
    public static String percent(BigDecimal share) {
        return share.movePointRight(2)
                        .setScale(1, RoundingMode.DOWN)
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }

    /** Since a positive crossmatch is a fail, the two words are spelt out. */
    public static String answer(String value) {
        return switch (value) {
            case "pass" -> "pass (compatible)";
            case "fail" -> "fail (incompatible)";
            default -> value;
        };
    }

    public static String some(List<String> names, int most) {
        return String.join(", ", names.subList(0, Math.min(names.size(), most)))
                + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
    }

    private static List<String> plan(Report report) {
        List<String> lines = new ArrayList<>(List.of(size(report)));
        if (report.cycles() == null || report.chains() == null) {
            for (int i = 0; i < report.selected().size(); i++) {
                lines.add("  " + report.selected().get(i) + ", worth "
                        + report.selectedValues().get(i).toPlainString());
            }
        } else {

            // A first revision's numbers say no more than the order does.
            IntFunction<String> label = number -> report.revision() > 1 ? " " + number + ": " : ": ";
            report.numbered(false)
                    .forEach((number, cycle) -> lines.add("  Cycle" + label.apply(number) + exchange(cycle)));
            report.numbered(true)
                    .forEach((number, chain) -> lines.add("  Chain" + label.apply(number) + exchange(chain)));
            if (report.programme() != null) {
                report.programme().chainEnds().forEach(end -> lines.add("  " + end.sentence()));
                report.programme().fallbacks().forEach(fallback -> lines.add("  " + fallback.sentence()));
                report.programme().compatibleNotes().forEach(note -> lines.add("  " + note));
            }
        }
        return lines;
    }

    public static String size(Report report) {
        return report.cycles() == null || report.chains() == null
                ? "The plan selects " + count(report.selected().size(), "item") + "."
                : "The plan has " + count(report.selected().size(), "transplant") + ", in "
                        + count(report.cycles().size(), "cycle") + " and "
                        + count(report.chains().size(), "chain") + ".";
    }

    static String exchange(List<Report.Transplant> transplants) {
        return transplants.stream()
                .map(transplant -> transplant.donor() + " gives to " + transplant.recipient())
                .collect(joining(", "));
    }

    public static String effort(Report report) {
        return "It took " + report.queryCount() + " of " + count(report.possibleQueries(), "possible test") + ", in "
                + count(report.rounds(), "round") + ".";
    }

    public static String guarantee(Report report) {
        if (report.levels() != null) {
            return "Its levels follow, in rank order. Each bound holds with every test done, among the plans that are as good on the levels above.";
        }
        if (report.goal() != null) {
            return (report.goal().scale().equals(ValueScale.LOG.label())
                                    && report.selected().size() > 1
                            ? "The geometric mean of its values is "
                            : "Its value is ")
                    + report.value().toPlainString() + ", " + report.goal().proven(report.value(), report.upperBound())
                    + ".";
        }
        return "Its value is " + report.value().toPlainString() + ", at least " + percent(report.certifiedRatio())
                + " of the best possible: with every test done, no plan could exceed "
                + requireNonNull(report.upperBound()).toPlainString() + ".";
    }

    /** Empty unless its values are measurements. */
    public static Optional<String> readings(Report report) {
        return Optional.ofNullable(report.trueValue())
                .map(estimate -> "What is proven is about the readings, and the "
                        + (report.goal() != null && report.goal().least() ? "lowest" : "highest")
                        + " of those are partly luck. An estimate, and no guarantee: the plan's true value is near "
                        + Forecast.about(estimate) + ".");
    }

    public static String ending(Report report) {
        String reason = StopReason.parse(report.stopReason()).title();
        return "The campaign ended "
                + switch (StopReason.parse(report.stopReason())) {
                    case CERTIFIED ->
                        report.simulated() && report.campaign() != null ? "certified, in a simulation" : "certified";
                    case LIKELY -> "as likely, which is not proven";
                    default -> "uncertified (" + report.stopReason() + ")";
                }
                + ": " + reason + ".";
    }

    public static Optional<String> likelihood(Report report) {
        return report.likelyBound() == null || report.confidence() == null
                ? Optional.empty()
                : Optional.of("If the stated distributions are right, it is "
                        + report.confidence()
                                .movePointRight(2)
                                .stripTrailingZeros()
                                .toPlainString() + "% likely that no plan "
                        + (report.levels() == null
                                ? "exceeds "
                                : "does better on " + report.levels().get(0).name() + " than ")
                        + report.likelyBound().toPlainString()
                        + (report.levels() != null && report.stopReason().equals(StopReason.LIKELY.label())
                                ? ", and that the plan is on target on every level."
                                : "."));
    }

    public static List<String> estimates(@Nullable Forecast forecast, @Nullable List<GroupEffect> learned) {
        List<String> lines = new ArrayList<>();
        if (forecast != null) {
            lines.add(forecast.sentence());
        }
        if (learned != null && !learned.isEmpty()) {
            lines.add("Estimated from the answers:");
            learned.forEach(effect -> lines.add("  " + effect.sentence()));
        }
        return lines;
    }

    /** {@code exchanges} are those of the arcs by their people, if they are known. */
    public static String lockedInDoubt(List<String> arcs, List<String> exchanges) {
        return "DO NOT GO AHEAD with a locked exchange that has " + String.join(" or ", arcs)
                + ": that no longer counts as passed. "
                + (exchanges.isEmpty() ? "" : "This concerns " + String.join(" and ", exchanges) + ". ")
                + "Its people stay reserved until it passes again, or you unlock it.";
    }

    public static String struckOut(List<String> tests) {
        return count(tests.size(), "test") + " that you struck out could improve the plan: " + some(tests, MOST_NAMED)
                + ".";
    }

    public static String doubtfulOffers(int offers) {
        return count(offers, "offer") + (offers == 1 ? " is" : " are")
                + " left out of plan and bound only because a typing or an age is not known well enough.";
    }

    public static String suspended(int answers) {
        return count(answers, "answer") + (answers == 1 ? " is suspended, and does" : " are suspended, and do")
                + " not count until settled.";
    }

    public static String expired(int passes) {
        return passes == 1
                ? "1 known result is too old, or is suspended, and does not count."
                : passes + " known results are too old, or are suspended, and do not count.";
    }

    /** For a report that an earlier release stored with such a bound. */
    public static String solversWord(Report report) {
        return "The bound rests on the integer solver's word, "
                + (report.provenBound() == null
                        ? "and has no proof."
                        : "which cannot be checked. What is proven is that no plan could exceed "
                                + report.provenBound().toPlainString() + ".");
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** So that a shell takes it as one word, and as text. */
    public static String shellWord(String text) {
        return text.matches("[\\w.,:=/+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
