package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.GivenAnswer;
import dev.assay.internal.contract.http.Receipt;
import dev.assay.internal.contract.http.Selection;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.contract.routes.ControlApi;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that act on some of a campaign's queries. */
public abstract class ItemsCommand extends CampaignCommand {
    @Parameters(index = "1..*", arity = "1..*", paramLabel = "ITEM", description = "The items' ids.")
    List<String> items;

    void control(BiFunction<ControlApi, Selection, CampaignStatus> action) {
        CampaignStatus status = action.apply(server.client().control(), Selection.ofItems(items));
        terminal.result(status, () -> List.of("Done. " + status.activity()));
    }

    void state(AnswersRecorded.Kind kind, String noun, @Nullable String reason) {
        Receipt receipt = server.client()
                .answer(
                        id,
                        items.stream()
                                .map(item -> new GivenAnswer(item, null, kind, null, reason))
                                .toList());
        terminal.result(receipt, () -> List.of("Stored " + Wording.count(receipt.recorded(), noun) + "."));
    }

    /** {@code assay retry}. */
    @Command(name = "retry", description = "Order unanswered tests once more. Each attempt is paid from the budget.")
    public static final class Retry extends ItemsCommand {
        @Option(
                names = "--attempt",
                paramLabel = "N",
                description =
                        "The attempt to replace, as 'queries' shows it. If somebody has retried it since, nothing is ordered.")
        private @Nullable Integer attempt;

        @Override
        public void run() {
            control((api, tests) -> api.retry(
                    id,
                    UUID.randomUUID().toString(),
                    new Selection(items, null, null, null, null, null, null, attempt)));
        }
    }

    /** {@code assay order}. */
    @Command(
            name = "order",
            description =
                    "Order tests of your own choosing, from the budget. They join a round that is waiting for approval.")
    public static final class Order extends ItemsCommand {
        @Override
        public void run() {
            control((api, tests) -> api.order(id, UUID.randomUUID().toString(), tests));
        }
    }

    /** {@code assay abandon}. */
    @Command(name = "abandon", description = "Go on without these answers, and cancel their orders.")
    public static final class Abandon extends ItemsCommand {
        @Override
        public void run() {
            control((api, tests) -> api.abandon(id, tests));
        }
    }

    /** {@code assay decline}. */
    @Command(name = "decline", description = "Turn offers down, for later runs too.")
    public static final class Decline extends ItemsCommand {
        @Option(
                names = "--reason",
                paramLabel = "TEXT",
                description = "Why, for the history and the programme's report.")
        private @Nullable String reason;

        @Override
        public void run() {
            control((api, offers) -> api.decline(id, offers.because(reason)));
        }
    }

    /** {@code assay retract}. */
    @Command(name = "retract", description = "Take answers back.")
    public static final class Retract extends ItemsCommand {
        @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the history.")
        private @Nullable String reason;

        @Override
        public void run() {
            state(AnswersRecorded.Kind.RETRACTION, "retraction", reason);
        }
    }

    /** {@code assay lost}. */
    @Command(
            name = "lost",
            description = "Say for the lab that tests will give no result. The campaign's policy then applies.")
    public static final class Lost extends ItemsCommand {
        @Override
        public void run() {
            state(AnswersRecorded.Kind.FAILURE, "lost sample", null);
        }
    }
}
