package dev.assay.internal.formats.kidney;

import dev.assay.internal.formats.read.NameIndex;
import dev.assay.internal.model.KidneyPool;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a pool's arcs by their people, whose names are compared as the lists compare them. */
public final class ArcNames {
    private static final Pattern JOIN = Pattern.compile("\\s*(?:[-=]?>|→|[-–~/_:,]|\\bto\\b)\\s*|\\s+");

    private final NameIndex donors;
    private final NameIndex recipients;
    private final KidneyPool pool;

    /** The arcs, by donor and then by recipient. */
    private final Map<Long, int[]> arcs = new HashMap<>();

    public ArcNames(KidneyPool pool, boolean exact) {
        this.pool = pool;
        donors = new NameIndex(pool.donors(), exact);
        recipients = new NameIndex(pool.recipients(), exact);
        for (int arc = 0; arc < pool.donorOf().length; arc++) {
            arcs.merge(
                    key(pool.donorOf()[arc], pool.recipientOf()[arc]),
                    new int[] {arc},
                    (earlier, later) -> IntStream.concat(Arrays.stream(earlier), Arrays.stream(later))
                            .toArray());
        }
    }

    private long key(int donor, int recipient) {
        return (long) donor * pool.recipients().size() + recipient;
    }

    /** Empty unless the pool has both. They may have no arc, or several. */
    public Optional<int[]> between(String donor, String recipient) {
        int giver = donors.find(donor);
        int taker = recipients.find(recipient);
        return giver < 0 || taker < 0
                ? Optional.empty()
                : Optional.of(arcs.getOrDefault(key(giver, taker), new int[0]));
    }

    /** For an id like D1&gt;R2. */
    public Optional<int[]> named(String id) {
        return halves(id)
                .filter(half -> half.get(1).contains(">"))
                .flatMap(half -> between(half.get(0), half.get(2)).stream())
                .findFirst();
    }

    /** The arc that an id may well be meant for: with another sign, the other way round, or with a slip in a name. */
    public Optional<String> meant(String id) {
        return halves(id)
                .flatMap(half -> Stream.of(nearly(half.get(0), half.get(2)), nearly(half.get(2), half.get(0))))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> nearly(String donor, String recipient) {
        return donors.near(donor).flatMap(giver -> recipients.near(recipient).map(taker -> giver + ">" + taker));
    }

    /** Each way to part it in two, with the sign between. */
    private static Stream<List<String>> halves(String id) {
        return JOIN.matcher(id)
                .results()
                .map(sign -> List.of(id.substring(0, sign.start()), sign.group(), id.substring(sign.end())));
    }
}
