package dev.assay.internal.messaging;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** Digests by which planner and oracle find out where they differ. {@code asyncapi.yaml} defines them. */
public final class Tally {
    /** How many positions share a digest. */
    public static final int BLOCK = 1000;

    /** A busy campaign differs by all that is on its way, which is not worth sending twice. */
    private static final int MOST_REPAIRED = 50;

    private Tally() {}

    /** {@code query} selects a campaign's lines, in the columns position and line. */
    public static Map<Integer, String> of(Handle sql, String query, String campaignId) {
        return sql.select(
                        "SELECT (position - 1) / " + BLOCK
                                + ", sum(('x' || left(md5(line), 15))::bit(60)::bigint) FROM (" + query
                                + ") lines GROUP BY 1",
                        campaignId)
                .map((row, context) -> Map.entry(row.getInt(1), row.getString(2)))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
    }

    /** The blocks to repair next. They are drawn, so that blocks that never come to agree cannot starve the others. */
    public static List<Integer> differing(Map<Integer, String> ours, Map<Integer, String> theirs) {
        List<Integer> blocks = Stream.concat(ours.keySet().stream(), theirs.keySet().stream())
                .distinct()
                .filter(block -> !Objects.equals(ours.get(block), theirs.get(block)))
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(blocks);
        return blocks.stream().limit(MOST_REPAIRED).toList();
    }
}
