package dev.assay.internal.model.exchange;

import dev.assay.internal.model.Decimals;
import java.util.List;

/** The transplants that go ahead on average, if pairs drop out independently. Each exchange counts to the nearest millionth. */
final class ExpectedTransplants implements Level {
    @Override
    public String name() {
        return "expected-transplants";
    }

    @Override
    public long of(Exchange exchange) {
        return Math.round(Decimals.ONE * (exchange.isChain() ? ofChain(exchange) : ofCycle(exchange)));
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

    /** It goes ahead whole, or else as the longest fallback whose pairs all stay. */
    private static double ofCycle(Exchange cycle) {
        List<Exchange.Fallback> fallbacks = cycle.fallbacks();
        double expected = 0;
        for (int gone = 0; gone < (fallbacks.isEmpty() ? 1 : 1 << cycle.length()); gone++) {
            double chance = 1;
            for (int place = 0; place < cycle.length(); place++) {
                chance *= (gone >> place & 1) == 1 ? dropout(cycle, place) : 1 - dropout(cycle, place);
            }
            expected += chance * (gone == 0 ? cycle.length() : longest(fallbacks, gone | gone << cycle.length()));
        }
        return expected;
    }

    private static int longest(List<Exchange.Fallback> fallbacks, int goneTwiceRound) {
        for (Exchange.Fallback fallback : fallbacks) {
            if ((goneTwiceRound >> fallback.first() & ((1 << fallback.length()) - 1)) == 0) {
                return fallback.length();
            }
        }
        return 0;
    }

    private static double dropout(Exchange exchange, int place) {
        return exchange.at().recipient(exchange.recipient(place)).dropout();
    }
}
