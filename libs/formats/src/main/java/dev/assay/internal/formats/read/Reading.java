package dev.assay.internal.formats.read;

import dev.assay.internal.formats.table.Numbers;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Limits;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.formats.text.Spelling;
import dev.assay.internal.model.Constraints;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Distribution;
import dev.assay.internal.model.Domain;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Names;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Prior;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Screen;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One reading of a problem file: its options, and the items, faults and notices so far. */
public final class Reading {
    /** Why a donor cannot give to a recipient. Empty if they can, or if the names fit nobody. */
    public interface Reasons {
        Optional<String> against(String donor, String recipient);
    }

    private static final int LONG_DIGITS = 19;

    public final Input input;
    public final ReadOptions options;
    public final Faults faults;
    public final Values values = new Values();

    private final List<Item> items = new ArrayList<>();
    private final Names ids = new Names();
    /** For each of the ids, the first item that has it. */
    private final IntArrayList indexes = new IntArrayList();

    private final IntArrayList lines = new IntArrayList();
    private final Object2IntOpenHashMap<String> repeats = new Object2IntOpenHashMap<>();
    private final List<String> notices = new ArrayList<>();
    private final Set<String> mapping = new LinkedHashSet<>();
    private final Set<String> topics = new HashSet<>();
    private final Set<List<String>> failedPairs;
    private Reasons absence = (donor, recipient) -> Optional.empty();
    private Screen screen = Screen.NONE;
    boolean usedGraphOptions;

    /** {@code failedPairs} are donors, each with their own recipient, whose crossmatch is known to have failed. */
    public Reading(Input input, ReadOptions options, Set<List<String>> failedPairs) {
        this.failedPairs = failedPairs;
        this.input = input;
        this.options = options;
        faults = new Faults(input);
    }

    /** Adds an item. Faulty values are noted and the id still counts, so that one mistake is reported once. */
    public void add(int line, String written, long low, long high, @Nullable Double p, long cost) {
        // As the stored problem will be read.
        String id = Lines.clean(written);
        if (items.size() == Limits.ITEMS) {
            throw faults.fatal(
                    line, "there are more than " + Limits.ITEMS + " items, which is the limit. Split the problem.");
        }
        int number = ids.intern(id);
        if (number == indexes.size()) {
            indexes.add(items.size());
        } else {
            faults.add(
                    line,
                    "the id '" + id + "' is already used on line " + lines.getInt(indexes.getInt(number))
                            + ". Give each item its own.");
        }

        lines.add(line);

        try {
            items.add(item(id, low, high, p, cost));
        } catch (InvalidInputException e) {
            items.add(new Item("faulty", 0, Decimals.LARGEST, 1, 0));
            faults.add(line, String.valueOf(e.getMessage()));
            if (low > high && p != null && !(p > 0 && p <= 1)) {
                faults.at(line, () -> new Item(id, 0, 0, 1, 0).withP(p));
            }
        }
    }

    private Item item(String id, long low, long high, @Nullable Double p, long cost) {
        Item item = new Item(
                id,
                options.unit() ? 0 : low,
                options.unit() ? Decimals.ONE : high,
                p != null ? p : options.p().orElse(Item.DEFAULT_P),
                cost,
                OptionalLong.empty(),
                Optional.empty(),
                Map.of(),
                p == null && options.p().isEmpty() ? Prior.UNSTATED : Prior.CHANCE,
                false);
        return p != null && options.p().isPresent() ? item.withP(options.p().get()) : item;
    }

    /** Changes the item that was added last. */
    public void amend(int line, UnaryOperator<Item> change) {
        faults.at(line, () -> items.set(items.size() - 1, change.apply(items.get(items.size() - 1))));
    }

    /** Gives the item that was added last a distribution. The options p and unit override it. */
    public void distribution(int line, Supplier<Distribution> stated) {
        amend(line, item -> {
            Distribution distribution = stated.get();
            return options.p().isPresent() || options.unit()
                    ? item
                    : item.withPrior(item.prior().with(distribution));
        });
    }

    /** Gives the item that was added last the result of an earlier test. */
    public void known(int line, String answer, boolean passOrFail) {
        amend(line, item -> item.withKnown(new Domain(item.low(), item.high(), passOrFail).parse(answer)));
    }

    /** Adds an item of a format that gives only a weight. */
    public void add(int line, String id, long weight) {
        add(line, id, 0, weight, null, Decimals.ONE);
    }

    /** A weight as a graph file writes it, or -1 if it is negative. With the option unit it need only be a number. */
    public long weight(BigDecimal number) {
        try {
            return options.unit() ? Decimals.ONE : number.signum() < 0 ? -1 : values.value(number, "the weight");
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.getMessage() + " Or give the option unit, which makes all weights 1.", e);
        }
    }

    public long weight(String text) {
        boolean whole = text.length() < LONG_DIGITS && Lines.isDigits(text);
        return weight(
                whole ? BigDecimal.valueOf(Long.parseLong(text)) : Decimals.number(Numbers.plain(text), "the weight"));
    }

    /** An id made from names, with #2, #3 and so on where it would repeat. */
    public String freshId(String id) {
        String fresh = id;
        while (indexOf(fresh) >= 0) {
            fresh = id + "#" + (repeats.addTo(id, 1) + 2);
        }
        return fresh;
    }

    /** The item's index, or -1. */
    public int indexOf(String id) {
        int number = ids.find(id);
        return number < 0 ? -1 : indexes.getInt(number);
    }

    /** The index of an item that the file refers to. */
    public int resolve(String id) {
        int index = indexOf(id);
        if (index < 0) {
            throw new InvalidInputException("there is no item '" + id + "'. "
                    + Spelling.hint(id, ids.list(), "Add it, or remove the reference."));
        }
        return index;
    }

    public int size() {
        return items.size();
    }

    public void notice(String notice) {
        notices.add(notice);
    }

    /** Only the first on each topic is kept. */
    public void noticeOnce(String notice, String topic) {
        if (topics.add(topic)) {
            notice(notice);
        }
    }

    /** For a format that knows why a donor cannot give to a recipient. */
    public void explainBy(Reasons reasons) {
        absence = reasons;
    }

    public Optional<String> whyAbsent(String donor, String recipient) {
        return absence.against(donor, recipient);
    }

    public void measures(Screen stated) {
        screen = stated;
    }

    public boolean knownToFail(String donor, String ownRecipient) {
        return failedPairs.contains(List.of(donor, ownRecipient));
    }

    /** Notes part of the mapping by which a table is read, as the option columns takes it. */
    public void mappedBy(List<String> pairs) {
        mapping.addAll(pairs);
    }

    public List<String> mapping() {
        return List.copyOf(mapping);
    }

    public List<String> notices() {
        return notices;
    }

    /** Throws the faults, if there are any. */
    public Problem finish(Supplier<Constraints> constraints, Otherwise otherwise) {
        if (!usedGraphOptions && (options.as().isPresent() || options.hasCapacities())) {
            faults.add(
                    0,
                    "the options as, left-capacity and right-capacity are for graph files and tables of edges. Leave them out.");
        }
        values.finish(this);
        long unstated = items.stream().filter(item -> !item.prior().stated()).count();
        if (unstated > 0 && !(screen.measured() && unstated == items.size())) {
            notice(
                    unstated < items.size()
                            ? "The file gives no chance of success for " + unstated
                                    + " items, so p is 0.5. Set it with the option p."
                            : "The file gives no chance of success, so the odds are learned from the answers, starting at 0.5. Set them with the option p.");
        }
        return faults.finish(() -> new Problem(items, constraints.get(), otherwise, ids).with(screen));
    }

    public Problem finish(Supplier<Constraints> constraints) {
        return finish(constraints, Otherwise.LOW);
    }
}
