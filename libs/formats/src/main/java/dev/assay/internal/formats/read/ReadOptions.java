package dev.assay.internal.formats.read;

import dev.assay.internal.engine.campaign.Settings;
import dev.assay.internal.formats.table.Numbers;
import dev.assay.internal.formats.text.Limits;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.KidneyPool;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;

/** The options that change how a problem file is understood. */
public record ReadOptions(
        Optional<Double> p,
        Optional<Integer> maxCycle,
        Optional<Integer> maxChain,
        Optional<GraphUse> as,
        boolean unit,
        Optional<Integer> leftCapacity,
        Optional<Integer> rightCapacity,
        Optional<Charset> encoding) {
    public static final ReadOptions NONE = from(new Settings(Map.of()));

    /** Takes the options that it knows, and leaves the other settings to the caller. */
    public static ReadOptions from(Settings settings) {
        Optional<Double> p = settings.text("p")
                .map(text -> Decimals.number(Numbers.plain(text), "p").doubleValue());
        if (p.isPresent() && !(p.get() > 0 && p.get() <= 1)) {
            throw new InvalidInputException("p (" + p.get() + ") must lie in (0, 1]. Write 70% as 0.7.");
        }
        return new ReadOptions(
                p,
                whole(settings, "max-cycle", KidneyPool.LONGEST),
                whole(settings, "max-chain", KidneyPool.LONGEST),
                settings.text("as").map(GraphUse::parse),
                settings.flag("unit"),
                whole(settings, "left-capacity", Limits.ITEMS),
                whole(settings, "right-capacity", Limits.ITEMS),
                encoding(settings));
    }

    public static Optional<Charset> encoding(Settings settings) {
        return settings.text("encoding").map(ReadOptions::charset);
    }

    private static Optional<Integer> whole(Settings settings, String name, int most) {
        return settings.whole(name, 0, most).map(Long::intValue);
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("encoding (" + name + ") is unknown. Name one like windows-1250.", e);
        }
    }

    public boolean hasCapacities() {
        return leftCapacity.isPresent() || rightCapacity.isPresent();
    }
}
