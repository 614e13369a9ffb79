package dev.assay.internal.oracle.actions;

import dev.assay.internal.oracle.store.OracleStore;
import dev.assay.internal.service.auth.ProgrammeFinder;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A programme's own coordinators may see and answer the orders of its runs. */
@ApplicationScoped
public class RunFinder implements ProgrammeFinder {
    private static final Pattern OF_CAMPAIGN = Pattern.compile("/api/v1/campaigns/([\\w-]+)(/[\\w.-]+)*");

    private final OracleStore store;

    RunFinder(OracleStore store) {
        this.store = store;
    }

    @Override
    public Optional<String> of(String path) {
        return Optional.of(OF_CAMPAIGN.matcher(path))
                .filter(Matcher::matches)
                .flatMap(found -> store.query(tables -> tables.campaigns().programmeOf(found.group(1))));
    }
}
