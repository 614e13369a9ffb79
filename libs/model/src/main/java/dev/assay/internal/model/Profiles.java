package dev.assay.internal.model;

import java.util.List;
import java.util.Map;

/**
 * What the lists say of each person that a crossmatch depends on. No proof rests on it. It tells a later run whether
 * a pass still holds. Each profile has values by kind, such as {@link #ANTIBODIES}.
 */
public record Profiles(
        Map<String, Map<String, List<String>>> donors, Map<String, Map<String, List<String>>> recipients) {
    public static final Profiles NONE = new Profiles(Map.of(), Map.of());
    public static final String IDENTIFIER = "identifier";
    public static final String BLOOD_GROUP = "blood group";
    public static final String TYPING = "typing";
    public static final String ANTIBODIES = "antibodies";
}
