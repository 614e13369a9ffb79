package dev.assay.internal.contract.report;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Role;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Everything that happened to a campaign, oldest first. With the problem, it is enough to recheck plan and bound. */
public record History(String format, List<Entry> entries) {
    public static final String FORMAT = "assay-history/1";

    /** What an entry records. */
    public enum Event {
        /** The value is the problem's digest. */
        SUBMITTED,
        /** The id is the option's name. */
        OPTION,
        /** Its time is that of the test if it has a date, and else that of the submission. */
        KNOWN,
        /** A known result counts no longer: it has grown too old, or has been corrected or suspended. */
        EXPIRED,
        APPROVED,
        /** A proposed test was struck out. */
        DECLINED,
        /** A person chose the test. */
        CHOSEN,
        ORDERED,
        RETRIED,
        ABANDONED,
        CANCELLED,
        /** The value names the person with whom the item left, if it did so. */
        WITHDRAWN,
        /** A person has withdrawn. The id is their name, and the value their role. */
        LEFT,
        /** The id is the name of a donor who has withdrawn. */
        DEPARTED,
        /** A decision in another run bears on this one. The id is its item or person, and the value its kind. */
        DECIDED,
        /** That decision holds no longer. The id is an item, or with the value donor, a donor's name. */
        REINSTATED,
        /** The id is an arc of an exchange that is scheduled. */
        LOCKED,
        UNLOCKED,
        /** A scheduled exchange was released. The id is its first arc, and the value lists all that were not done. */
        FELL_THROUGH,
        /** The id is an arc that has been done, and the value its day. While it is locked, it counts as passed whatever is heard of it. */
        TRANSPLANTED,
        /** The id is a donor who has given to the waiting list, and the value the day. */
        DONATED,
        /** A transplant or gift that was recorded by mistake. */
        UNDONE,
        /** The programme's register has changed the problem. */
        AMENDED,
        WIDENED,

        STOPPED,
        RESUMED,
        /** It goes on. Each new total follows as an option. */
        CONTINUED,
        RESULT,
        CORRECTION,
        RETRACTION,
        FAILURE,
        /** What another run knows of the item, and {@code by} says which. With a value, its time is that of the test. */
        SHARED,
        /** The id is the stop reason. */
        PLAN,
        BOUND,
        SELECTED,
        SUPERSEDED,
        /** A person has seen that the plan was superseded. */
        ACKNOWLEDGED;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public static Event parse(String label) {
            return Arrays.stream(values())
                    .filter(event -> event.label().equals(label))
                    .findFirst()
                    .orElseThrow(() ->
                            new InvalidInputException("there is no event '" + label + "'. Export the history again."));
        }

        public boolean fromTheLab() {
            return this == RESULT || this == CORRECTION || this == RETRACTION || this == FAILURE;
        }
    }

    /**
     * Texts that do not apply are empty, and numbers 0.
     *
     * @param number the round of an order or approval, the sequence number of an answer, the revision of a plan
     * @param by who did it; for a known answer, the campaign that it was carried over from
     * @param reason a person's own
     * @param earlier the value that it replaces
     */
    public record Entry(
            String at,
            Event event,
            String id,
            String value,
            int number,
            int attempt,
            String by,
            String reason,
            String earlier) {
        /** An earlier release has neither. */
        public Entry {
            reason = requireNonNullElse(reason, "");
            earlier = requireNonNullElse(earlier, "");
        }

        public static Entry of(String at, Event event, String id, String value, int number, int attempt, String by) {
            return new Entry(at, event, id, value, number, attempt, by, "", "");
        }

        /** The event in a person's words. */
        public String what() {
            return switch (event) {
                case FAILURE -> "sample lost, or no result";
                case DECLINED -> "struck out";
                case SHARED -> value.isEmpty() ? "no longer counts" : "result from elsewhere";
                case DECIDED -> reason.isEmpty() ? "decision of another run lifted" : "decided in another run";
                case LEFT -> (value.matches("left|right") ? "participant (" + value + " side)" : value) + " withdrawn";
                case OPTION -> "new total";
                case FELL_THROUGH -> "fell through";
                case DONATED -> "gave to the waiting list";
                case AMENDED -> "the register changed";
                case WIDENED -> "every range widened to hold";
                case SUPERSEDED -> "plan " + number + " superseded";
                case APPROVED -> "round " + number + " approved";
                default -> event.label();
            };
        }

        /** The value, with the one that it replaces. */
        public String outcome() {
            String now = event == Event.LEFT || event == Event.WITHDRAWN ? "" : value;
            return earlier.isEmpty() ? now : (now + " (was " + earlier + ")").strip();
        }
    }

    public History(List<Entry> entries) {
        this(FORMAT, entries);
    }

    /** The answers that stand, by item. A later campaign can take them as known. */
    public Map<String, String> answers() {
        Map<String, String> answers = new LinkedHashMap<>();
        standing().forEach(entry -> answers.put(entry.id(), entry.value()));
        done().forEach(arc -> answers.put(arc, "pass"));
        return answers;
    }

    /** When those answers were found, where that is known. A correction does not make its test any younger. */
    public Map<String, String> dates() {
        Map<List<Object>, String> first = new HashMap<>();
        entries.stream()
                .filter(entry -> entry.event().fromTheLab())
                .forEach(entry -> first.putIfAbsent(List.of(entry.id(), entry.attempt()), entry.at()));
        List<String> submitted = of(Event.SUBMITTED).map(Entry::at).toList();
        Map<String, String> dates = new LinkedHashMap<>();
        standing()
                .filter(entry -> entry.event() != Event.KNOWN || !submitted.contains(entry.at()))
                .forEach(entry -> dates.put(
                        entry.id(),
                        entry.event() == Event.SHARED
                                ? entry.at()
                                : first.getOrDefault(List.of(entry.id(), entry.attempt()), entry.at())));
        return dates;
    }

    private Stream<Entry> standing() {
        Set<String> expired = of(Event.EXPIRED).map(Entry::id).collect(Collectors.toSet());
        Map<String, Entry> latest = new LinkedHashMap<>();
        entries.stream()
                .filter(entry -> entry.event().fromTheLab()
                        || entry.event() == Event.SHARED
                        || (entry.event() == Event.KNOWN && !expired.contains(entry.id())))
                .forEach(entry -> latest.merge(
                        entry.id(), entry, (first, second) -> second.number() > first.number() ? second : first));
        return latest.values().stream().filter(entry -> !entry.value().isEmpty());
    }

    /** The arcs that are locked at the end. */
    public Set<String> locked() {
        return lasting(Event.LOCKED, Event.UNLOCKED, "");
    }

    /** The items that are withdrawn at the end. */
    public Set<String> withdrawn() {
        Set<String> withdrawn = lasting(Event.WITHDRAWN, Event.REINSTATED, "");
        withdrawn.removeAll(done());
        return withdrawn;
    }

    private Set<String> done() {
        Set<String> done = lasting(Event.TRANSPLANTED, Event.UNDONE, "");
        done.retainAll(locked());
        return done;
    }

    /** The donors who are. */
    public Set<String> departed() {
        return lasting(Event.DEPARTED, Event.REINSTATED, Role.DONOR.label());
    }

    private Set<String> lasting(Event begins, Event ends, String endValue) {
        Set<String> ids = new LinkedHashSet<>();
        for (Entry entry : entries) {
            if (entry.event() == begins) {
                ids.add(entry.id());
            } else if (entry.event() == ends && entry.value().equals(endValue)) {
                ids.remove(entry.id());
            }
        }
        return ids;
    }

    public Stream<Entry> of(Event event) {
        return entries.stream().filter(entry -> entry.event() == event);
    }
}
