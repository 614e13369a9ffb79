package dev.assay.internal.model.exchange;

import dev.assay.internal.model.Decimals;
import java.util.Arrays;

/** The transplants that go ahead on average, if pairs drop out independently. Each exchange counts to the nearest millionth. */
final class ExpectedTransplants implements Level {
    @Override
    public String name() {
        return "expected-transplants";
    }

    @Override
    public String title() {
        return "Most expected transplants, with fallbacks";
    }

    @Override
    public long of(Exchange exchange) {
        return Math.round(Decimals.ONE * (exchange.isChain() ? ofChain(exchange) : ofCycle(exchange)));
    }

    @Override
    public long ofArc(Situation at, int arc) {
        return (long) Math.ceil(
                Decimals.ONE * (1 - at.recipient(at.pool.recipientOf()[arc]).dropout()));
    }

    @Override
    public boolean looksInside() {
        return true;
    }

    /** It goes as far as its first dropout. */
    private static double ofChain(Exchange chain) {
        double expected = 0;
        double survival = 1;
        for (int place = 0; place < chain.length(); place++) {
            survival *= 1 - dropout(chain, place);
            expected += survival;
        }
        return expected;
    }

    /** It goes ahead whole, or else as the fallbacks that give most among the pairs who stay. */
    private static double ofCycle(Exchange cycle) {
        int[] fallbacks = cycle.fallbacks().stream()
                .mapToInt(
                        places -> Arrays.stream(places).map(place -> 1 << place).sum())
                .distinct()
                .toArray();
        int all = (1 << cycle.length()) - 1;
        double expected = 0;
        for (int gone = 0; gone <= (fallbacks.length == 0 ? 0 : all); gone++) {
            double chance = 1;
            for (int place = 0; place < cycle.length(); place++) {
                chance *= (gone >> place & 1) == 1 ? dropout(cycle, place) : 1 - dropout(cycle, place);
            }
            expected += chance * (gone == 0 ? cycle.length() : most(fallbacks, 0, all & ~gone));
        }
        return expected;
    }

    /** Fallbacks and those who stay are sets of places, as bits. */
    private static int most(int[] fallbacks, int from, int staying) {
        int most = 0;
        for (int next = from; next < fallbacks.length; next++) {
            if ((fallbacks[next] & ~staying) == 0) {
                most = Math.max(
                        most,
                        Integer.bitCount(fallbacks[next]) + most(fallbacks, next + 1, staying & ~fallbacks[next]));
            }
        }
        return most;
    }

    private static double dropout(Exchange exchange, int place) {
        return exchange.at().recipient(exchange.recipient(place)).dropout();
    }
}
