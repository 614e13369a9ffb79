package dev.assay.internal.formats.hla;

import java.util.List;

/** What a recipient cannot accept. Each is made once for all who have it, and so is equal only to itself. */
public final class Antibody {
    /** Numbers the antibodies of one {@link Nomenclature} from 0. */
    final int number;

    final String name;

    /** It binds a donor who has any of these. Each is one chain, or the two that must both be there. */
    final List<List<AlleleSet>> targets;

    Antibody(int number, String name, List<List<AlleleSet>> targets) {
        this.number = number;
        this.name = name;
        this.targets = targets;
    }

    public String name() {
        return name;
    }
}
