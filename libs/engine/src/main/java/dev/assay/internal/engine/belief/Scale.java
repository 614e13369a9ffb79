package dev.assay.internal.engine.belief;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Distribution;
import dev.assay.internal.model.Domain;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An item's value as a rising function of a score, such that a standard normal score gives the item's stated distribution. It
 * lets one model of scores serve passes, outcomes and measurements alike.
 */
sealed interface Scale {
    /** An item whose odds are not stated is {@code measured} if its values seem to lie between its ends. */
    static Scale of(Problem problem, int index, boolean measured) {
        Item item = problem.item(index);
        Domain domain = problem.domain(index);
        Distribution stated = item.prior().distribution().orElse(null);
        if (stated instanceof Distribution.Normal normal) {
            return new Line(normal, domain);
        }
        if (stated instanceof Distribution.Outcomes finite) {
            double total = finite.total();
            return Steps.of(
                    finite.outcomes().stream()
                            .mapToLong(Distribution.Outcome::value)
                            .toArray(),
                    finite.outcomes().stream()
                            .mapToDouble(outcome -> outcome.p() / total)
                            .toArray());
        }
        double range = (double) (item.high() - item.low()) / Decimals.ONE;
        if (measured && !item.prior().stated()) {
            return new Line(new Distribution.Normal((double) item.low() / Decimals.ONE + range / 2, range / 4), domain);
        }
        int below = domain.passOrFail() || problem.otherwise() == Otherwise.LOW
                ? 1
                : (int) Math.max(1, Math.min(Steps.MOST_BELOW, Math.ceil(range)));
        return Steps.of(
                IntStream.rangeClosed(0, below)
                        .mapToLong(step -> step == 0
                                ? domain.worst()
                                : step == below ? item.high() : item.low() + (item.high() - item.low()) / below * step)
                        .toArray(),
                IntStream.rangeClosed(0, below)
                        .mapToDouble(step -> step == below ? item.p() : (1 - item.p()) / below)
                        .toArray());
    }

    long value(double score);

    /** The least score that gives this answer, or the nearest that the scale has. */
    double least(long answer);

    double most(long answer);

    /** For a score that is normal. */
    Outlook outlook(double mean, double sd);

    /** A normal distribution, clipped. */
    record Line(Distribution.Normal normal, Domain domain) implements Scale {
        /** Finer toward the top, on which the worth of a test depends. */
        private static final double[] NODES = {-1.9, -1, -0.35, 0.15, 0.6, 1, 1.4, 1.8, 2.25, 2.75, 3.4};

        private static final double[] WEIGHTS = IntStream.range(0, NODES.length)
                .mapToDouble(node -> upTo(node) - upTo(node - 1))
                .toArray();

        private static double upTo(int node) {
            return node < 0 ? 0 : node == NODES.length - 1 ? 1 : Gaussian.below((NODES[node] + NODES[node + 1]) / 2);
        }

        @Override
        public long value(double score) {
            return normal.at(score, domain);
        }

        @Override
        public double least(long answer) {
            return answer <= domain.low() || normal.sd() == 0 ? Double.NEGATIVE_INFINITY : score(answer);
        }

        @Override
        public double most(long answer) {
            return answer >= domain.high() || normal.sd() == 0 ? Double.POSITIVE_INFINITY : score(answer);
        }

        private double score(long answer) {
            return ((double) answer / Decimals.ONE - normal.mean()) / normal.sd();
        }

        @Override
        public Outlook outlook(double mean, double sd) {
            long[] values = new long[NODES.length];
            Arrays.setAll(values, node -> value(mean + sd * NODES[node]));
            return new Outlook(values, WEIGHTS);
        }
    }

    /** Finitely many values. Each but the last holds up to its cut. */
    record Steps(long[] values, double[] cuts) implements Scale {
        /** A uniform spread below an item's best is taken in so many steps. */
        private static final int MOST_BELOW = 8;

        static Steps of(long[] values, double[] chances) {
            double[] cuts = new double[values.length - 1];
            double below = 0;
            for (int step = 0; step < cuts.length; step++) {
                below += chances[step];
                cuts[step] = Gaussian.score(Math.min(1, below));
            }
            return new Steps(values, cuts);
        }

        @Override
        public long value(double score) {
            int step = 0;
            while (step < cuts.length && score > cuts[step]) {
                step++;
            }
            return values[step];
        }

        @Override
        public double least(long answer) {
            return cut(nearest(answer) - 1);
        }

        @Override
        public double most(long answer) {
            return cut(nearest(answer));
        }

        private int nearest(long answer) {
            int nearest = 0;
            for (int step = 1; step < values.length; step++) {
                nearest = Math.abs(values[step] - answer) < Math.abs(values[nearest] - answer) ? step : nearest;
            }
            return nearest;
        }

        private double cut(int step) {
            return step < 0 ? Double.NEGATIVE_INFINITY : step < cuts.length ? cuts[step] : Double.POSITIVE_INFINITY;
        }

        @Override
        public Outlook outlook(double mean, double sd) {
            long[] worth = new long[values.length];
            double[] chances = new double[values.length];
            for (int step = 0; step < values.length; step++) {
                worth[step] = Math.max(0, values[step]);
                chances[step] = Gaussian.below((cut(step) - mean) / sd) - Gaussian.below((cut(step - 1) - mean) / sd);
            }
            return new Outlook(worth, chances);
        }
    }

    /** The {@link Beliefs#chance} that an outlook amounts to. */
    static double chance(Outlook outlook, Domain domain) {
        double share = domain.passOrFail()
                ? outlook.chances()[1]
                : (outlook.mean() - domain.low()) / Math.max(1, domain.high() - domain.low());
        return Math.max(1e-4, Math.min(1, share));
    }
}
