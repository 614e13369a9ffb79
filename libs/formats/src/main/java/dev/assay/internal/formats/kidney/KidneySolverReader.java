package dev.assay.internal.formats.kidney;

import dev.assay.internal.formats.read.PoolBuilder;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Limits;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** kidney_solver's {@code .input}, with the altruists' {@code .ndds} beside it. Both count from 0, so altruist 0 is named ndd0. */
public final class KidneySolverReader {
    private static final Pattern END = Pattern.compile("(?m)^\\s*-1\\s+-1\\s+-1\\s*$");

    private final Reading reading;
    private final PoolBuilder pool;
    private final Faults faults;
    private final String prefix;
    private int donors = -1;
    private int promised;
    private int arcs;
    private boolean ended;

    private KidneySolverReader(Reading reading, PoolBuilder pool, Faults faults, String prefix) {
        this.reading = reading;
        this.pool = pool;
        this.faults = faults;
        this.prefix = prefix;
    }

    public static boolean recognises(Input input) {
        return END.matcher(input.tail()).find();
    }

    public static Problem read(Reading reading) {
        if (reading.input.extension().equals("ndds")) {
            throw reading.faults.fatal(0, "it holds only the altruists. Give the .input file that belongs with it.");
        }
        PoolBuilder pool = new PoolBuilder();
        new KidneySolverReader(reading, pool, reading.faults, "").readAll(reading.input);
        reading.input
                .companion("ndds")
                .ifPresentOrElse(
                        ndds -> new KidneySolverReader(reading, pool, new Faults(ndds), "ndd").readAll(ndds),
                        () -> reading.notice("There is no .ndds file with it, so the pool has no altruists."));
        return reading.finish(() -> pool.build(reading.options));
    }

    private void readAll(Input input) {
        Lines.each(input, faults, this::line);
        if (arcs != promised) {
            faults.add(
                    1,
                    "the first line gives the number of arcs as " + promised + ", but there are " + arcs
                            + ". Correct the count.");
        }
        if (!ended) {
            faults.add(0, "it does not end with -1 -1 -1. Maybe it is cut short.");
        }
        faults.throwIfAny();
    }

    private void line(String text, int number) {
        String[] words = Lines.words(text);
        if (ended) {
            throw faults.fatal(
                    number,
                    "something follows the closing -1 -1 -1. If it is the altruists, put them in a .ndds file beside this one.");
        }
        if (donors < 0) {
            faults.orFatal(number, () -> counts(words));
        } else if (END.matcher(text).matches()) {
            ended = true;
        } else {
            arc(words, number);
        }
    }

    private int counts(String[] words) {
        if (words.length != 2) {
            throw new InvalidInputException("the first line must give the numbers of vertices and of arcs.");
        }
        promised = Limits.claimed(words[1], Limits.ITEMS, "arcs");
        donors = Limits.claimed(words[0], Limits.NAMES, "vertices");
        IntStream.range(0, donors)
                .forEach(donor -> pool.donor(prefix + donor, prefix.isEmpty() ? Integer.toString(donor) : null));
        return donors;
    }

    private void arc(String[] words, int line) {
        arcs++;
        long donor = Lines.whole(words[0], "the donor");
        if (donor < 0 || donor >= donors) {
            throw new InvalidInputException(
                    "the donor (" + donor + ") is out of range. It must lie between 0 and " + (donors - 1) + ".");
        }
        if (words.length != 3) {
            throw new InvalidInputException("an arc needs three fields: donor, recipient and score.");
        }
        String recipient = Long.toString(Lines.whole(words[1], "the recipient"));
        String id = prefix + donor + ">" + recipient;
        if (!pool.hasRecipient(recipient)) {
            throw new InvalidInputException(
                    "the recipient (" + recipient + ") is out of range. Name one of the pairs, counting from 0.");
        }
        if (recipient.equals(prefix + donor)) {
            throw new InvalidInputException("the arc " + id + " is a self-loop, from a pair to itself. Remove it.");
        }
        if (reading.indexOf(id) >= 0) {
            throw new InvalidInputException("the arc " + id + " is a duplicate. Keep one.");
        }
        long score = Decimals.parse(words[2], "the score");
        pool.arc(prefix + donor, recipient);
        reading.add(line, id, score);
    }
}
