package dev.assay.internal.oracle.rules;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * One side of a test, with what the problem's file says of them. An item's identifier {@code donor-birth-date} is the donor's
 * {@code birth-date}, and {@code donor} is their id. The recipient, or the right side, is the order's patient, and so also has
 * {@code patient}, {@code specimen}, and the demographics that name no side.
 *
 * @param role donor, recipient, left or right; or "vertex 3" in a larger edge, or patient where the item has no sides
 * @param name as the problem has it; empty only for the role patient
 * @param id their own id, or else one that is made of campaign and name, since a bare name might be a stranger's id at the lab
 * @param idKind the identifier that {@code id} is, by which a lab's settings know its system; {@link #MADE_UP} for none
 * @param details by kind, without the role: {@link #DEMOGRAPHICS}, {@code specimen} and any others
 */
public record Party(String role, String name, String id, String idKind, Map<String, String> details) {
    public static final String PATIENT = "patient";
    public static final String MADE_UP = "participant";

    /** Their values are as the file has them, so a bridge must not rely on their form. */
    public static final Set<String> DEMOGRAPHICS = Set.of("family-name", "given-name", "birth-date", "sex");

    private static final Set<String> PATIENT_ROLES = Set.of("recipient", "right", PATIENT);
    private static final int CAMPAIGN_LETTERS = 8;

    public boolean isPatient() {
        return PATIENT_ROLES.contains(role);
    }

    /** The patient comes first, if there is one. */
    static List<Party> of(String campaignId, Map<String, String> sides, Map<String, String> identifiers) {
        Map<String, String> names = new TreeMap<>(sides);
        if (identifiers.containsKey(PATIENT) && Collections.disjoint(names.keySet(), PATIENT_ROLES)) {
            names.put(PATIENT, "");
        }
        String prefix = campaignId.substring(0, Math.min(campaignId.length(), CAMPAIGN_LETTERS)) + "-";
        return names.entrySet().stream()
                .map(side -> of(side.getKey(), side.getValue(), prefix, identifiers))
                .sorted(Comparator.comparing(party -> !party.isPatient()))
                .toList();
    }

    private static Party of(String role, String name, String prefix, Map<String, String> identifiers) {
        boolean patient = PATIENT_ROLES.contains(role);
        Map<String, String> details = new TreeMap<>();
        identifiers.forEach((kind, value) -> {
            if (kind.startsWith(role + "-")) {
                details.put(kind.substring(role.length() + 1), value);
            } else if (patient && (kind.equals("specimen") || DEMOGRAPHICS.contains(kind))) {
                details.putIfAbsent(kind, value);
            }
        });
        String idKind =
                patient && identifiers.containsKey(PATIENT) ? PATIENT : identifiers.containsKey(role) ? role : MADE_UP;
        // The role keeps donor 11 apart from recipient 11.
        String id =
                idKind.equals(MADE_UP) ? prefix + role.charAt(0) + "-" + name : requireNonNull(identifiers.get(idKind));
        return new Party(role, name, id, idKind, details);
    }
}
