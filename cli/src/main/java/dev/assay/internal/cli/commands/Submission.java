package dev.assay.internal.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.cli.client.Client;
import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.GivenAnswer;
import dev.assay.internal.contract.http.Succession;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.planning.Planner;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.OptionScope;
import dev.assay.internal.model.options.Settings;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A campaign that has been read and checked here, before anything is started or sent. */
record Submission(ProblemFile file, Map<String, String> settings, Optional<long[]> truth) {
    /** Well within what a proxy takes for an address. */
    private static final int LONGEST_READING = 2000;

    /** {@code kept} are the options of the run before. */
    static Submission prepare(
            ReadingFlags reading, OptionFlags.Planning campaign, TruthFlag truth, Settings kept, Terminal terminal) {
        Options options = campaign.options();
        ProblemFile file = reading.read(kept);
        Planner.familyFor(file.problem(), options);
        Planner.requireAnEnd(file.problem(), options);
        Map<String, String> settings = new TreeMap<>(options.given());
        String name = reading.file.getFileName().toString();
        settings.put(Catalogue.ENCODING.name(), UTF_8.name());
        settings.put("name", name.substring(0, Math.min(name.length(), Catalogue.LONGEST_NAME)));
        Settings read = file.source().options().rules().settings().within(OptionScope.READING);
        // A mapping that is too long to send is asked for again by the next run.
        settings.put(
                Succession.READ_WITH,
                new String(
                        Wire.write((Wire.write(read).length > LONGEST_READING ? read.without(Catalogue.COLUMNS) : read)
                                .texts()),
                        UTF_8));
        Submission submission = new Submission(file, settings, truth.read(file.problem(), reading));
        terminal.warn(file.notices());
        return submission;
    }

    /** The truth goes to the oracle alone; the planner gets only its id. */
    CampaignStatus send(Client client, String idempotencyKey) {
        Problem problem = file.problem();
        Map<String, String> all = new TreeMap<>(settings);
        truth.ifPresent(values -> all.put(
                "truth",
                client.storeTruth(problem.tests()
                        .all()
                        .filter(problem::testable)
                        .mapToObj(item -> new GivenAnswer(
                                problem.item(item).id(),
                                problem.domain(item)
                                        .format(values[problem.tests().place(item)]),
                                AnswersRecorded.Kind.RESULT,
                                null,
                                null))
                        .toList())));
        return client.create(AssayWriter.zipped(problem), all, idempotencyKey);
    }
}
