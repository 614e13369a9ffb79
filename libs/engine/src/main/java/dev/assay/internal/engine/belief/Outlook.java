package dev.assay.internal.engine.belief;

/** The values that an item may turn out to have, lowest first and with a fail as 0, and their chances. */
public record Outlook(long[] values, double[] chances) {
    public double mean() {
        double mean = 0;
        for (int i = 0; i < values.length; i++) {
            mean += chances[i] * values[i];
        }
        return mean;
    }

    /**
     * Weitzman's reservation value (<i>Optimal search for the best alternative</i>, 1979): the value that must be in hand for a
     * test at this price to be just not worth it. It solves E[max(0, value − r)] = price.
     */
    public double reservation(double price) {
        double above = 0;
        double worth = 0;
        for (int i = values.length - 1; i >= 0; i--) {
            above += chances[i];
            worth += chances[i] * values[i];
            if (above > 0 && (i == 0 || worth - above * values[i - 1] >= price)) {
                return (worth - price) / above;
            }
        }
        return -price;
    }
}
