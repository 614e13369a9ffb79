package dev.assay.internal.formats.read;

import dev.assay.internal.formats.text.Spelling;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Names;
import dev.assay.internal.model.Programme;
import dev.assay.internal.model.Sets;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers a kidney pool, in whatever order its file names donors, recipients and arcs. */
public final class PoolBuilder {
    private final Names donors = new Names();
    private final Names recipients = new Names();
    private final IntArrayList pairedWith = new IntArrayList();
    private final IntArrayList donorOf = new IntArrayList();
    private final IntArrayList recipientOf = new IntArrayList();
    private Programme programme = Programme.NONE;

    /** Declares a donor, who is an altruist if there is no recipient. Saying the same again is harmless. */
    public void donor(String name, @Nullable String recipient) {
        int partner = recipient == null ? KidneyPool.ALTRUIST : recipients.intern(recipient);
        int donor = donors.intern(name);
        if (donor == pairedWith.size()) {
            pairedWith.add(partner);
        } else if (pairedWith.getInt(donor) != partner) {
            throw new InvalidInputException("donor '" + name
                    + "' is paired differently elsewhere. A donor gives on behalf of one recipient, or of none.");
        }
    }

    /** Declares a recipient who may have no donor, and so can only end a chain. */
    public void recipient(String name) {
        recipients.intern(name);
    }

    /** Adds the arc of the next item. Its donor and recipient must have been declared. */
    public void arc(String donor, String recipient) {
        if (donors.find(donor) < 0) {
            throw new InvalidInputException("there is no donor '" + donor + "'. "
                    + Spelling.hint(donor, donors.list(), "Add them to the donors."));
        }
        if (recipients.find(recipient) < 0) {
            throw new InvalidInputException("there is no recipient '" + recipient + "'. "
                    + Spelling.hint(recipient, recipients.list(), "Pair a donor with them."));
        }
        donorOf.add(donors.find(donor));
        recipientOf.add(recipients.find(recipient));
    }

    public void follow(Programme rules) {
        programme = rules;
    }

    public boolean hasDonor(String name) {
        return donors.find(name) >= 0;
    }

    public boolean hasRecipient(String name) {
        return recipients.find(name) >= 0;
    }

    /** The options override these limits. */
    public KidneyPool build(ReadOptions options, int maxCycle, int maxChain) {
        return new KidneyPool(
                donors.list(),
                recipients.list(),
                pairedWith.toIntArray(),
                donorOf.toIntArray(),
                recipientOf.toIntArray(),
                options.maxCycle().orElse(maxCycle),
                options.maxChain().orElse(maxChain),
                programme);
    }

    public KidneyPool build(ReadOptions options) {
        return build(options, KidneyPool.DEFAULT_LENGTH, KidneyPool.DEFAULT_LENGTH);
    }

    public void noticeUnpairedRecipients(Reading reading) {
        BitSet paired = Sets.of(
                pairedWith.intStream().filter(recipient -> recipient >= 0).toArray());
        IntStream.range(0, recipients.size())
                .filter(recipient -> !paired.get(recipient))
                .mapToObj(recipients.list()::get)
                .forEach(recipient -> reading.notice(
                        "No donor is paired with recipient '" + recipient + "', who can therefore only end a chain."));
    }
}
