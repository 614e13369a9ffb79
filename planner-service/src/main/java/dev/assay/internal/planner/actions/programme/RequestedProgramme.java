package dev.assay.internal.planner.actions.programme;

import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.service.auth.ProgrammeFinder;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A route is about a programme if its path names that, one of its runs, or a preview of either. */
@ApplicationScoped
public class RequestedProgramme implements ProgrammeFinder {
    private static final Pattern PATH = Pattern.compile(
            "(?:/api/v1)?/(programmes|campaigns|previews/continuations|previews|new/preview)/([\\w-]+)(/[\\w.-]+)*");

    private final PlannerStore store;

    RequestedProgramme(PlannerStore store) {
        this.store = store;
    }

    @Override
    public Optional<String> of(String path) {
        return Optional.of(PATH.matcher(path))
                .filter(Matcher::matches)
                .flatMap(found -> found.group(1).equals("programmes")
                        ? Optional.of(found.group(2))
                        : store.query(tables -> tables.programmes().nameOf(found.group(2))));
    }
}
