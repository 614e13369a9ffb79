package dev.assay.internal.planner.actions.record;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.http.GivenAnswer;
import dev.assay.internal.contract.record.Enrolment;
import dev.assay.internal.contract.record.Forgetting;
import dev.assay.internal.contract.routes.AnswerApi;
import dev.assay.internal.contract.routes.RecordApi;
import dev.assay.internal.service.auth.Remote;
import dev.assay.internal.service.auth.Tokens;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** The planner's way to the oracle, which alone holds results. A call throws {@link Unavailable} while that is down. */
@ApplicationScoped
public class OracleClient {
    private static final String ORACLE = "The oracle";

    private final Remote<RecordApi> record;
    private final Remote<AnswerApi> answers;

    OracleClient(@ConfigProperty(name = "assay.oracle-internal-url") String url, Tokens tokens) {
        record = new Remote<>(ORACLE, RecordApi.class, url, Duration.ofSeconds(60), tokens);
        answers = new Remote<>(ORACLE, AnswerApi.class, url, Duration.ofSeconds(30), tokens);
    }

    Remote<RecordApi> record() {
        return record;
    }

    public List<String> labs() {
        return answers.ask(AnswerApi::labs);
    }

    /** Without a value, the answer is retracted. It is refused if anything has been said of it since the entry that was seen. */
    public void correct(String campaignId, String itemId, @Nullable String value, int seen, String reason, String by) {
        GivenAnswer correction = new GivenAnswer(
                itemId,
                value,
                value == null ? AnswersRecorded.Kind.RETRACTION : AnswersRecorded.Kind.CORRECTION,
                seen,
                reason);
        record.tell(api -> api.correct(campaignId, by, correction));
    }

    /** The last entry that each item would get. */
    public Map<String, AnswersRecorded.Answer> rehearse(Stream<Enrolment> parts) {
        Map<String, AnswersRecorded.Answer> last = new LinkedHashMap<>();
        parts.forEach(part -> record.ask(api -> api.rehearse(part))
                .forEach(entry -> last.put(requireNonNull(entry.itemId()), entry)));
        return last;
    }

    /** A campaign's log up to a place, oldest first. */
    public List<AnswersRecorded.Answer> log(String campaignId, long upTo) {
        List<AnswersRecorded.Answer> entries = new ArrayList<>();
        for (List<AnswersRecorded> pages = pagesAfter(campaignId, 0); !pages.isEmpty(); ) {
            pages.stream()
                    .filter(page -> requireNonNull(page.place()) <= upTo)
                    .forEach(page -> entries.addAll(page.answers()));
            long last = requireNonNull(pages.get(pages.size() - 1).place());
            pages = last < upTo ? pagesAfter(campaignId, last) : List.of();
        }
        return entries;
    }

    List<AnswersRecorded> pagesAfter(String campaignId, long place) {
        return record.ask(api -> api.log(campaignId, place));
    }

    public void widen(String campaignId, long score) {
        record.tell(api -> api.widen(campaignId, score));
    }

    public void forget(Forgetting person) {
        record.tell(api -> api.forget(person));
    }
}
