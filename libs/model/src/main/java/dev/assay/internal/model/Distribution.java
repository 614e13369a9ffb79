package dev.assay.internal.model;

import java.util.Comparator;
import java.util.List;

/** What a user has stated of an item's value, beyond one chance of being at its best. No bound relies on it. */
public sealed interface Distribution {
    /** A value in millionths, which the seed alone determines. */
    long draw(long seed, Domain domain);

    /** Normal, and clipped to the item's range. In the file's own units. */
    record Normal(double mean, double sd) implements Distribution {
        public Normal {
            if (!Double.isFinite(mean) || !Double.isFinite(sd) || sd < 0) {
                throw new InvalidInputException(
                        "mean (" + mean + ") and sd (" + sd + ") must be numbers, and sd 0 or more.");
            }
        }

        /** By Box and Muller's transform. */
        @Override
        public long draw(long seed, Domain domain) {
            double radius = StrictMath.sqrt(-2 * StrictMath.log(1 - Seeds.uniform(seed)));
            return at(radius * StrictMath.cos(2 * Math.PI * Seeds.uniform(Seeds.derive(seed, 1))), domain);
        }

        /** The value that lies so many standard deviations above the mean. */
        public long at(double score, Domain domain) {
            return Math.max(domain.low(), Math.min(domain.high(), Math.round((mean + sd * score) * Decimals.ONE)));
        }
    }

    /** A value in millionths, and its chance. */
    record Outcome(long value, double p) {}

    /** Finitely many values, lowest first. */
    record Outcomes(List<Outcome> outcomes) implements Distribution {
        private static final int MOST = 1000;

        /** Thirds, say, are written to a few places. */
        private static final double ROUNDING = 0.011;

        public Outcomes {
            if (outcomes.isEmpty()
                    || outcomes.size() > MOST
                    || outcomes.stream().anyMatch(outcome -> !(outcome.p() >= 0 && outcome.p() <= 1))) {
                throw new InvalidInputException("give 1 to " + MOST + " outcomes, each with a p from 0 to 1.");
            }
            double total = outcomes.stream().mapToDouble(Outcome::p).sum();
            if (Math.abs(total - 1) > ROUNDING) {
                throw new InvalidInputException(
                        "the chances of the outcomes add up to " + (float) total + ". Make that 1.");
            }
            outcomes = outcomes.stream()
                    .sorted(Comparator.comparingLong(Outcome::value))
                    .toList();
        }

        public double total() {
            return outcomes.stream().mapToDouble(Outcome::p).sum();
        }

        public long least() {
            return outcomes.get(0).value();
        }

        public long most() {
            return outcomes.get(outcomes.size() - 1).value();
        }

        @Override
        public long draw(long seed, Domain domain) {
            double luck = Seeds.uniform(seed) * total();
            for (Outcome outcome : outcomes) {
                luck -= outcome.p();
                if (luck < 0) {
                    return outcome.value();
                }
            }
            return most();
        }
    }
}
