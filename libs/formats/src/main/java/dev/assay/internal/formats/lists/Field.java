package dev.assay.internal.formats.lists;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column of a list of people can say, and the headings that it is known by, in letters and digits alone. */
enum Field {
    /** Of whoever the list is of. */
    ID(Whose.EITHER, "id|code|number|no"),
    DONOR(Whose.DONOR, "donor(id|code|number|no)?"),
    RECIPIENT(Whose.RECIPIENT, "(recipient|patient|candidate)(id|code|number|no)?"),
    PAIRED_WITH(Whose.DONOR, "pairedwith|(paired|intended)(recipient|patient)(id)?"),
    BLOOD_GROUP(Whose.EITHER, "abo(rh|d|group|type|blood(group|type))?|blood(group|type)"),
    HLA(Whose.EITHER, "(hla(type|typing|antigens)?|typing|tissuetype|glstring)((class)?(ii?|\\d\\d?))?"),
    UNACCEPTABLE(Whose.RECIPIENT, Field.ANTIBODIES + "((class)?(ii?|\\d\\d?))?"),
    AGE(Whose.EITHER, "age"),
    STATUS(Whose.EITHER, "status"),
    CENTRE(Whose.EITHER, "(transplant)?cent(re|er)|country"),
    END_VALUE(Whose.DONOR, "endvalue"),
    CPRA(Whose.RECIPIENT, "[cv]?pra|crf"),
    SCORE(Whose.RECIPIENT, "score"),
    REQUIRED(Whose.RECIPIENT, "required?"),
    DROPOUT(Whose.RECIPIENT, "dropout"),
    MFI_CUTOFF(Whose.RECIPIENT, "mfi(cutoff|threshold)"),
    ACCEPTABLE_BLOOD_GROUPS(Whose.RECIPIENT, "acceptable(donor)?(abo|blood(group|type)s?)"),
    MAX_DONOR_AGE(Whose.RECIPIENT, "max(imum)?donorage"),
    MIN_DONOR_AGE(Whose.RECIPIENT, "min(imum)?donorage"),
    REFUSED_DONORS(Whose.RECIPIENT, "refuseddonors?"),
    LISTED(Whose.RECIPIENT, "(date)?listed|listingdate|waitingsince"),
    EXCHANGE_ONLY_IF(Whose.RECIPIENT, "exchangeonlyif"),
    LAB_ID(Whose.EITHER, "labid"),
    SPECIMEN(Whose.EITHER, "specimen"),
    FAMILY_NAME(Whose.EITHER, "(family|last|sur)name"),
    GIVEN_NAME(Whose.EITHER, "(given|first|fore)name"),
    BIRTH_DATE(Whose.EITHER, "birthdate|dateofbirth|dob"),
    SEX(Whose.EITHER, "sex"),
    /** With its kind after a colon. */
    IDENTIFIER(Whose.EITHER, "");

    /** Who can have a field. */
    enum Whose {
        DONOR,
        RECIPIENT,
        EITHER;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static final String ANTIBODIES = "(hla)?(unacceptables?(hla)?(antigens?)?|antibod(y|ies)|uas?)";

    final Whose whose;
    private final Pattern headings;

    Field(Whose whose, String headings) {
        this.whose = whose;
        this.headings = Pattern.compile(headings);
    }

    static Optional<Field> headed(String letters) {
        return Stream.of(values())
                .filter(field ->
                        !letters.isEmpty() && field.headings.matcher(letters).matches())
                .findFirst();
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it may be spread over several columns. */
    boolean runsOn() {
        return this == HLA || this == UNACCEPTABLE;
    }
}
