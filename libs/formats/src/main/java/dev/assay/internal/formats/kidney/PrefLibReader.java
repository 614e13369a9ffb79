package dev.assay.internal.formats.kidney;

import static java.util.stream.Collectors.joining;

import dev.assay.internal.formats.read.PoolBuilder;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.read.Sensitisation;
import dev.assay.internal.formats.table.Columns;
import dev.assay.internal.formats.table.Table;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Limits;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** PrefLib's weighted matching data, {@code .wmd}: the present form, with # headers, and the old one, which starts with counts. */
public final class PrefLibReader {
    private static final Pattern NAME =
            Pattern.compile("#\\s*ALTERNATIVE NAME\\s+(\\d+)\\s*:(.*)", Pattern.CASE_INSENSITIVE);
    private static final Pattern COUNT = Pattern.compile("#\\s*NUMBER EDGES\\s*:(.*)", Pattern.CASE_INSENSITIVE);
    private static final Pattern OLD_START =
            Pattern.compile("\\d+\\s*,\\s*\\d+\\n1\\s*,\\s*(Pair|Alt)[^,]*", Pattern.CASE_INSENSITIVE);
    /** Both spellings occur. */
    private static final Pattern ALTRUIST = Pattern.compile("alt(ru|ur)ist", Pattern.CASE_INSENSITIVE);

    private final Reading reading;
    private final PoolBuilder pool = new PoolBuilder();
    private final Set<String> altruists = new HashSet<>();
    private final Sensitisation chances;
    private long promisedArcs = -1;
    private long arcs;
    private boolean old;
    private long oldNamesLeft;

    private PrefLibReader(Reading reading) {
        this.reading = reading;
        chances = new Sensitisation(reading);
    }

    public static boolean recognises(Input input) {
        return Lines.head(input).anyMatch(NAME.asMatchPredicate())
                || OLD_START
                        .matcher(Lines.head(input).limit(2).collect(joining("\n")))
                        .matches();
    }

    public static Problem read(Reading reading) {
        PrefLibReader reader = new PrefLibReader(reading);
        reading.input
                .companion("dat")
                .filter(dat -> reading.options.p().isEmpty())
                .ifPresent(reader::sensitisation);
        Lines.each(reading.input, reading.faults, reader::line);
        if (reader.promisedArcs != reader.arcs) {
            reading.faults.add(
                    0,
                    reader.promisedArcs < 0
                            ? "it has no PrefLib header. Maybe it is in another format."
                            : "its header promises " + reader.promisedArcs + " arcs, but it has " + reader.arcs
                                    + ". Maybe it is cut short.");
        }
        return reading.finish(() -> reader.pool.build(reading.options));
    }

    private void sensitisation(Input dat) {
        Faults faults = new Faults(dat);
        new Table(dat, Columns.of(List.of("pair", "%pra")), faults)
                .each((row, line) -> chances.add(
                        row.required("pair"),
                        row.number("%pra"),
                        row.text("%pra").endsWith("%")));
        faults.throwIfAny();
    }

    private void line(String text, int number) {
        String[] fields = text.split(",", -1);
        if (text.startsWith("#")) {
            header(text);
        } else if (promisedArcs < 0 && arcs == 0 && fields.length == 2) {
            old = true;
            oldNamesLeft = count(fields[0], Limits.NAMES, "vertices", number);
            promisedArcs = count(fields[1], Limits.ITEMS, "arcs", number);
        } else if (oldNamesLeft > 0) {
            oldNamesLeft--;
            if (fields.length != 2) {
                throw reading.faults.fatal(
                        number, "a vertex was expected, written as number,name. Check the counts on the first line.");
            }
            participant(Long.toString(Lines.whole(fields[0], "the vertex")), fields[1]);
        } else {
            arc(fields, number);
        }
    }

    private int count(String text, int limit, String what, int line) {
        return reading.faults.orFatal(line, () -> Limits.claimed(text, limit, what));
    }

    private void header(String text) {
        Matcher name = NAME.matcher(text);
        Matcher count = COUNT.matcher(text);
        if (name.matches()) {
            participant(name.group(1), name.group(2));
        } else if (count.matches()) {
            promisedArcs = count(count.group(1), Limits.ITEMS, "arcs", 0);
        }
    }

    private void participant(String number, String label) {
        boolean altruist = ALTRUIST.matcher(label).find();
        pool.donor(number, altruist ? null : number);
        if (altruist) {
            altruists.add(number);
        }
    }

    private void arc(String[] fields, int line) {
        arcs++;
        if (fields.length != 3) {
            throw new InvalidInputException("an arc needs three fields. Write it as donor,recipient,weight.");
        }
        // In the old form, names count from 1 but arcs from 0.
        int shift = old ? 1 : 0;
        String donor = Long.toString(Lines.whole(fields[0], "the donor") + shift);
        String recipient = Long.toString(Lines.whole(fields[1], "the recipient") + shift);
        long weight = reading.values.value(Decimals.number(fields[2], "the weight"), "the weight");
        // Such arcs only let other programs treat a chain as a cycle.
        if (altruists.contains(recipient) && weight == 0) {
            return;
        }
        pool.arc(donor, recipient);
        reading.add(line, reading.freshId(donor + ">" + recipient), 0, weight, chances.chance(recipient), Decimals.ONE);
    }
}
