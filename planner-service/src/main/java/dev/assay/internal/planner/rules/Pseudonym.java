package dev.assay.internal.planner.rules;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.programme.Listing;
import dev.assay.internal.model.Check;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Profiles;
import dev.assay.internal.model.Programme;
import dev.assay.internal.model.options.Catalogue;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes one person's name out of what a run has stored, and puts one in its place that says nothing. */
public final class Pseudonym {
    private static final String MARK = "erased #";

    /** Fields that name somebody of the other side, who may have the same name. */
    private static final Map<String, Set<String>> OTHER_SIDE = Map.of(
            Listing.DONOR,
            Set.of("recipient", "required"),
            Listing.RECIPIENT,
            Set.of("donor", "altruist", "withdrawnDonors"));

    private final Listing person;
    private final String name;
    private final Map<String, String> items = new TreeMap<>();
    private final Pattern mention;

    public Pseudonym(Listing person, String name, Problem problem) {
        this.person = person;
        this.name = name;
        KidneyPool pool = (KidneyPool) problem.constraints();
        for (int arc = 0; arc < problem.size(); arc++) {
            if ((person.gives() ? pool.donorName(arc) : pool.recipientName(arc)).equals(person.name())) {
                items.put(
                        problem.item(arc).id(),
                        person.gives() ? name + ">" + pool.recipientName(arc) : pool.donorName(arc) + ">" + name);
            }
        }
        Map<String, String> arcs = Map.copyOf(items);
        for (Check check : problem.checks().others()) {
            (check.perPair() ? pairOf(pool) : arcs)
                    .forEach((was, is) -> items.put(Check.testId(was, check.name()), Check.testId(is, check.name())));
        }
        mention = Pattern.compile(
                "(?<![\\p{L}\\d>#:.-])(?<!" + (person.gives() ? Listing.RECIPIENT : Listing.DONOR) + " )("
                        + Stream.concat(items.keySet().stream(), Stream.of(person.name()))
                                .sorted(Comparator.comparingInt(text -> -text.length()))
                                .map(Pattern::quote)
                                .collect(joining("|"))
                        + ")(?![\\p{L}\\d>]|[:.-]\\d)");
    }

    /** What their pair is called before and after, if it goes by their name. */
    private Map<String, String> pairOf(KidneyPool pool) {
        boolean own = (person.gives() ? pool.donors() : pool.recipients()).contains(person.name());
        return own
                ? Map.of(
                        (person.gives() && pool.recipients().contains(person.name()) ? "donor " : "") + person.name(),
                        name)
                : Map.of();
    }

    public static String numbered(long number) {
        return MARK + number;
    }

    /** Of a name, or of an arc's id. */
    public static boolean isIn(String text) {
        return text.contains(MARK);
    }

    /** The new id of each of their arcs, by the old one. */
    public Map<String, String> items() {
        return items;
    }

    public String in(String text) {
        return mention.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(items.getOrDefault(found.group(), name)));
    }

    /** Of a column that has only names of this side. */
    public @Nullable String of(String side, @Nullable String other) {
        return side.equals(person.side()) && person.name().equals(other) ? name : other;
    }

    public String inJson(String json) {
        return Json.write(in(Json.read(json, JsonNode.class)));
    }

    /** Of options as JSON. Only these two name people. */
    public String inOption(String json) {
        ObjectNode options = Json.read(json, ObjectNode.class);
        Stream.of(Catalogue.REQUIRE.name(), Catalogue.EXPLAIN.name())
                .filter(options::has)
                .forEach(option -> options.set(option, in(options.get(option))));
        return Json.write(options);
    }

    public Lapses in(Lapses lapses) {
        return new Lapses(
                lapses.items().stream().map(id -> items.getOrDefault(id, id)).toList(),
                renamed(Listing.DONOR, lapses.donors()));
    }

    private JsonNode in(JsonNode node) {
        if (node.isObject()) {
            ObjectNode copy = Json.MAPPER.createObjectNode();
            node.properties()
                    .forEach(field -> copy.set(
                            items.getOrDefault(field.getKey(), field.getKey()),
                            requireNonNull(OTHER_SIDE.get(person.side())).contains(field.getKey())
                                    ? field.getValue()
                                    : in(field.getValue())));
            return copy;
        }
        if (node.isArray()) {
            return Json.MAPPER
                    .createArrayNode()
                    .addAll(node.valueStream().map(this::in).toList());
        }
        return node.isTextual() ? TextNode.valueOf(in(node.asText())) : node;
    }

    /** Without their typing, identifiers, age and doubtful offers too. Every item keeps its place. */
    public Problem in(Problem problem) {
        KidneyPool pool = (KidneyPool) problem.constraints();
        Programme rules = pool.programme();
        Map<String, Programme.Recipient> recipients = new HashMap<>(rules.recipients());
        Optional.ofNullable(person.gives() ? null : recipients.remove(person.name()))
                .ifPresent(own ->
                        recipients.put(name, new Programme.Recipient(false, 0, own.centre(), own.listed(), null)));
        Programme rest = new Programme(
                rules.objective(),
                without(Listing.DONOR, rules.donors()),
                recipients,
                rules.bridge(),
                rules.limits(),
                rules.asOf(),
                rules.doubtfulOffers().stream()
                        .filter(offers -> person.gives()
                                ? !offers.donor().equals(person.name())
                                : !offers.recipients().contains(person.name()))
                        .toList(),
                new Profiles(
                        without(Listing.DONOR, rules.profiles().donors()),
                        without(Listing.RECIPIENT, rules.profiles().recipients())));
        return new Problem(
                        problem.items().stream()
                                .map(item -> items.containsKey(item.id())
                                        ? item.named(items.get(item.id())).withIdentifiers(Map.of())
                                        : item)
                                .toList(),
                        new KidneyPool(
                                renamed(Listing.DONOR, pool.donors()),
                                renamed(Listing.RECIPIENT, pool.recipients()),
                                pool.pairedWith(),
                                pool.donorOf(),
                                pool.recipientOf(),
                                pool.maxCycle(),
                                pool.maxChain(),
                                rest),
                        problem.otherwise())
                .with(problem.checks()
                        .knowing(problem.checks().known().entrySet().stream()
                                .collect(Collectors.toMap(
                                        known -> items.getOrDefault(known.getKey(), known.getKey()),
                                        Map.Entry::getValue))));
    }

    private List<String> renamed(String side, List<String> names) {
        return names.stream().map(each -> requireNonNull(of(side, each))).toList();
    }

    private <T> Map<String, T> without(String side, Map<String, T> all) {
        Map<String, T> rest = new TreeMap<>(all);
        rest.keySet().removeIf(each -> side.equals(person.side()) && each.equals(person.name()));
        return rest;
    }
}
