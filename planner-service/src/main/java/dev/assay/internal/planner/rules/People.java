package dev.assay.internal.planner.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.contract.record.Enrolment;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.ItemSides;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Member;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Profiles;
import dev.assay.internal.model.Programme;
import dev.assay.internal.model.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Who a run's people are, beyond their names in its file. Each has aliases, and two who share one are the same: one is
 * their name within the programme, and for a crossmatch with a real lab, another is their identifier.
 *
 * <p>A crossmatch is about its donor and recipient. Any other item is about itself, and is the same as another that is
 * between the same people, or where there are none, has the same id.
 */
public final class People {
    private static final int ALIAS_LENGTH = 24;
    static final Set<String> OF_RECIPIENT =
            Set.of("recipient", "patient", "family-name", "given-name", "birth-date", "sex");

    private final Problem problem;
    private final String programme;
    private final List<Member> members;
    private final List<Enrolment.Person> persons;
    private final Set<String> identifiers = new TreeSet<>();
    private final ItemSides sides;
    private final boolean sided;
    private final Map<List<String>, Long> itemsBetween;

    public People(Problem problem, String programme, boolean simulated) {
        this.problem = problem;
        this.programme = programme;
        members = Member.all(problem.constraints());
        sides = new ItemSides(problem.constraints());
        sided = Report.sides(problem) != null;
        itemsBetween = IntStream.range(0, isKidney() ? 0 : problem.size())
                .mapToObj(this::between)
                .collect(Collectors.groupingBy(names -> names, Collectors.counting()));
        Map<String, Long> alike =
                members.stream().collect(Collectors.groupingBy(member -> folded(title(member)), Collectors.counting()));
        persons = members.stream()
                .map(member ->
                        person(member, alike.getOrDefault(folded(title(member)), 0L) == 1, !simulated && isKidney()))
                .toList();
    }

    /** Whether a campaign of another programme could have the same people. It is quick. */
    public static boolean areIdentified(Problem problem, boolean simulated) {
        return !simulated
                && problem.constraints().passOrFail()
                && (problem.items().stream()
                                .anyMatch(item -> Stream.of("donor", "recipient", "patient")
                                        .anyMatch(item.identifiers()::containsKey))
                        || Stream.of(
                                        Programme.of(problem).profiles().donors(),
                                        Programme.of(problem).profiles().recipients())
                                .flatMap(profiles -> profiles.values().stream())
                                .anyMatch(profile -> profile.containsKey(Profiles.IDENTIFIER)));
    }

    private boolean isKidney() {
        return problem.constraints() instanceof KidneyPool;
    }

    /** An altruist of one run may be a paired donor of another. Where sides have no names, which is left may change. */
    private String title(Member member) {
        return isKidney() ? role(member).label() + " " + member.name() : sided ? member.title() : member.name();
    }

    private static Role role(Member member) {
        return member.role().equals("altruist")
                ? Role.DONOR
                : Role.valueOf(member.role().toUpperCase(Locale.ROOT));
    }

    private static String folded(String name) {
        return name.strip().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT);
    }

    private static String alias(String... parts) {
        return Payload.digest(String.join("\0", parts).getBytes(UTF_8)).substring(0, ALIAS_LENGTH);
    }

    /** A name is the same however it is capitalised, unless that is all that tells two people apart. */
    private Enrolment.Person person(Member member, boolean foldable, boolean identifiable) {
        Map<String, List<String>> profile = isKidney() ? profile(member) : Map.of();
        List<String> aliases = new ArrayList<>(
                List.of(foldable ? alias(programme, folded(title(member))) : alias(programme, "exact", title(member))));
        if (identifiable) {
            profile.getOrDefault(Profiles.IDENTIFIER, List.of())
                    .forEach(id -> aliases.add(alias(role(member).label(), folded(id))));
            identifiers.addAll(aliases.subList(1, aliases.size()));
        }
        return new Enrolment.Person(title(member), aliases, profile);
    }

    private Map<String, List<String>> profile(Member member) {
        Role role = role(member);
        Profiles stated = Programme.of(problem).profiles();
        Map<String, Set<String>> values = new TreeMap<>();
        BiConsumer<String, String> add = (kind, value) ->
                values.computeIfAbsent(kind, unused -> new TreeSet<>()).add(folded(value));
        (role == Role.DONOR ? stated.donors() : stated.recipients())
                .getOrDefault(member.name(), Map.of())
                .forEach((kind, all) -> {
                    values.put(kind, new TreeSet<>());
                    all.forEach(value -> add.accept(kind, value));
                });
        Arrays.stream(member.items())
                .mapToObj(problem::item)
                .flatMap(item -> lasting(item).entrySet().stream())
                .distinct()
                .forEach(given -> {
                    String kind = given.getKey();
                    if (kind.equals(role.label())
                            || kind.startsWith(role.label() + "-")
                            || (role == Role.RECIPIENT && OF_RECIPIENT.contains(kind))) {
                        add.accept(
                                kind.matches("donor|recipient|patient")
                                        ? Profiles.IDENTIFIER
                                        : kind.replace(role.label() + "-", ""),
                                given.getValue());
                    }
                });
        return values.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, kind -> List.copyOf(kind.getValue())));
    }

    /** A new specimen is to be expected. Another patient is not. */
    private static Map<String, String> lasting(Item item) {
        Map<String, String> lasting = new TreeMap<>(item.identifiers());
        lasting.keySet().removeIf(kind -> kind.toLowerCase(Locale.ROOT).endsWith("specimen"));
        return lasting;
    }

    private List<String> between(int item) {
        Stream<String> names = sides.of(item).values().stream();
        return (sided ? names : names.sorted()).toList();
    }

    public Problem problem() {
        return problem;
    }

    public List<Member> members() {
        return members;
    }

    /** Of the member at this place. */
    public Enrolment.Person person(int member) {
        return persons.get(member);
    }

    /** Of a kidney pool. */
    public Enrolment.Person donor(String name) {
        KidneyPool pool = (KidneyPool) problem.constraints();
        return persons.get(pool.recipients().size() + pool.donors().indexOf(name));
    }

    /** The aliases by which other programmes may know them. */
    public Set<String> identifiers() {
        return identifiers;
    }

    /** A crossmatch's donor and then its recipient. Any other item stands for both. */
    public List<Enrolment.Person> of(int item) {
        if (problem.constraints() instanceof KidneyPool pool) {
            return List.of(
                    persons.get(pool.recipients().size() + pool.donorOf()[item]),
                    persons.get(pool.recipientOf()[item]));
        }
        String id = problem.item(item).id();
        List<String> names = between(item);
        Enrolment.Person itself = new Enrolment.Person(
                "item " + id,
                List.of(alias(
                        programme,
                        "item",
                        names.isEmpty() || itemsBetween.getOrDefault(names, 0L) > 1 ? id : "",
                        String.join("\0", names))),
                lasting(problem.item(item)).entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, given -> List.of(given.getValue()))));
        return List.of(itself, itself);
    }

    /** All those of a kidney pool, since one who has no offers left may have news all the same. */
    public List<Enrolment.Person> withProfiles() {
        return isKidney() ? persons : List.of();
    }
}
