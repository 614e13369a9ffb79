package dev.assay.internal.oracle.bridge.hl7;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What an acknowledgement says of one request.
 *
 * @param remark quotes the lab, so it is never logged
 */
record Reply(Outcome outcome, String remark) {
    enum Outcome {
        /** Done now or before. */
        TAKEN,
        /** Stored by the lab, whose application may yet refuse it. */
        COMMITTED,
        LATER,
        /** Turned down with a code that labs use both for passing trouble and for refusals. */
        TROUBLE,
        REFUSED,
        /** Of something else, or not to be read. */
        SILENT
    }

    private static final String UNKNOWN_KEY = "204";
    private static final String DUPLICATE_KEY = "205";
    private static final String LOCKED = "206";
    private static final String INTERNAL = "207";
    private static final Set<String> REFUSING_CONTROLS = Set.of("UA", "UC", "DE");

    /** An ERR of version 2.5 or, all in ERR-1, of an earlier one. */
    private record Fault(String code, String place, String severity, String text) {
        static Fault of(Segment err) {
            int located = err.get(2).isEmpty() ? 1 : 2;
            return new Fault(
                    err.get(3).isEmpty() ? err.get(1, 4) : err.get(3),
                    err.get(located).isEmpty() ? "" : err.code(located) + "-" + err.get(located, 3),
                    err.code(4),
                    String.join(" ", err.get(3, 2), err.get(1, 4, 2), err.get(7), err.get(8)));
        }

        boolean isError() {
            return !severity.matches("[WI]") && !code.equals("0");
        }

        /** One without a place may as well be about the patient, unless it quotes the reference. */
        boolean repeats(Request request) {
            return code.equals(DUPLICATE_KEY)
                    && (place.equals("MSH-10")
                            || (!request.cancels() && isAtOrder())
                            || (place.isEmpty() && text.toLowerCase(Locale.ROOT).contains(request.reference())));
        }

        boolean isAtOrder() {
            return place.matches("(ORC|OBR)-2?");
        }

        boolean mayPass() {
            return code.equals(LOCKED) || (place.isEmpty() && (code.isEmpty() || code.equals(INTERNAL)));
        }
    }

    /** The request that a message acknowledges, if it is one of Assay's. */
    static Optional<Request> subject(Hl7Message message) {
        return message.named("MSA").findFirst().flatMap(msa -> Request.withControlId(msa.get(2)));
    }

    static Reply to(Request request, Hl7Message message) {
        Optional<Segment> found = message.named("MSA")
                .filter(msa -> msa.get(2).equalsIgnoreCase(request.controlId())
                        && msa.code(1).matches("[AC][AER]"))
                .findFirst();
        List<Segment> orcs = message.named("ORC")
                .filter(orc -> orc.get(2).equalsIgnoreCase(request.reference()) || !References.isOurs(orc.get(2)))
                .toList();
        if (found.isEmpty() || (orcs.isEmpty() && message.named("ORC").findAny().isPresent())) {
            return new Reply(Outcome.SILENT, "");
        }
        Segment msa = found.get();
        List<Fault> faults = new ArrayList<>(message.named("ERR").map(Fault::of).toList());
        if (faults.isEmpty() && !msa.get(6).isEmpty()) {
            faults.add(new Fault(msa.get(6), "", "", msa.get(3)));
        }
        boolean named = orcs.stream().anyMatch(orc -> orc.get(2).equalsIgnoreCase(request.reference()));
        List<String> controls = orcs.stream()
                .filter(orc -> !named || orc.get(2).equalsIgnoreCase(request.reference()))
                .map(orc -> orc.code(1))
                .toList();
        String remark = Stream.of(
                        Stream.of(msa.get(1)),
                        controls.stream(),
                        Stream.of(msa.get(3)),
                        faults.stream().flatMap(fault -> Stream.of(fault.code(), fault.place(), fault.text())))
                .flatMap(Function.identity())
                .collect(joining(" "))
                .replaceAll("\\s+", " ")
                .strip();
        return new Reply(outcome(request, msa.code(1), controls, faults), remark);
    }

    private static Outcome outcome(Request request, String code, List<String> controls, List<Fault> faults) {
        List<Fault> errors = faults.stream().filter(Fault::isError).toList();
        if (isDoneAlready(request, controls, errors.isEmpty() ? faults : errors)) {
            return Outcome.TAKEN;
        }
        boolean mayPass = errors.stream().allMatch(Fault::mayPass);
        if (controls.stream()
                .anyMatch(control ->
                        REFUSING_CONTROLS.contains(control) || (!request.cancels() && control.matches("OC|CR|OD")))) {
            return code.equals("AR") && mayPass && !errors.isEmpty() ? Outcome.TROUBLE : Outcome.REFUSED;
        }
        if (code.endsWith("R")) {
            return !mayPass ? Outcome.REFUSED : code.equals("AR") ? Outcome.LATER : Outcome.TROUBLE;
        }
        // The order's own answer outweighs an error elsewhere in the message.
        if (controls.contains(request.cancels() ? "CR" : "OK")) {
            return Outcome.TAKEN;
        }
        return withoutControl(code, faults, errors);
    }

    /** A lab that does not know an order has nothing to cancel. */
    private static boolean isDoneAlready(Request request, List<String> controls, List<Fault> faults) {
        return !faults.isEmpty()
                && faults.stream()
                        .allMatch(fault -> (fault.repeats(request) && !controls.contains("UC"))
                                || (request.cancels()
                                        && fault.code().equals(UNKNOWN_KEY)
                                        && (fault.place().isEmpty() || fault.isAtOrder())));
    }

    private static Outcome withoutControl(String code, List<Fault> faults, List<Fault> errors) {
        boolean accepted = code.endsWith("A")
                ? errors.stream().noneMatch(fault -> fault.severity().matches("[EF]"))
                : code.equals("AE")
                        && errors.isEmpty()
                        && faults.stream().anyMatch(fault -> fault.severity().matches("[WI]"));
        if (accepted) {
            return code.equals("CA") ? Outcome.COMMITTED : Outcome.TAKEN;
        }
        if (!errors.stream().allMatch(Fault::mayPass)) {
            return Outcome.REFUSED;
        }
        if (errors.stream().anyMatch(fault -> fault.code().equals(LOCKED))) {
            return Outcome.LATER;
        }
        return code.equals("AE")
                        && errors.stream().allMatch(fault -> fault.code().isEmpty())
                ? Outcome.REFUSED
                : Outcome.TROUBLE;
    }
}
