package dev.assay.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HtmxTest {
    @Test
    void aConfirmationKeepsTheListsFiltersAndDropsAnythingElse() {
        assertThat(Htmx.done("/tests" + Htmx.filters("?state=out"), Done.RETRIED)
                        .getHeaderString("HX-Redirect"))
                .isEqualTo("/tests?state=out&done=retried");
        assertThat(Stream.of("//elsewhere", "?a=\r\nb", "?a=<b>").map(Htmx::filters))
                .containsOnly("");
    }

    @Test
    void aPartThatWasSeenIsNotDrawnAgain() {
        String seen = Htmx.fingerprint(List.of("waiting", 3));

        assertThat(Htmx.unlessSeen(seen, Htmx.fingerprint(List.of("waiting", 3)), () -> null)
                        .getStatus())
                .isEqualTo(204);
        assertThat(Htmx.unlessSeen(seen, Htmx.fingerprint(List.of("waiting", 2)), () -> null)
                        .getStatus())
                .isEqualTo(200);
    }

    @Test
    void timesAreShownInUtcAndSaySo() {
        assertThat(Formats.asTime("2026-03-01T09:30:59Z")).isEqualTo("1 Mar 2026, 09:30 UTC");
    }
}
