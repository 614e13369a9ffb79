package dev.assay.internal.cli.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.internal.cli.stack.OwnStack;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DestinationTest {
    private static final OwnStack USUAL = new OwnStack("http://127.0.0.1:8080", "usual");
    private static final OwnStack MINE = new OwnStack("http://127.0.0.1:9000", "mine");
    private static final OwnStack SECOND = new OwnStack("http://127.0.0.1:9001", "second");

    private static Destination at(OwnStack stack) {
        return new Destination(stack.url(), stack.token());
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://127.0.0.1:9000", "http://127.0.0.1:9000/", "http://localhost:9000"})
    void aStacksTokenIsFoundByItsAddress(String url) {
        assertThat(Destination.choose(Optional.of(url), "", List.of(USUAL, MINE)))
                .isEqualTo(at(MINE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://127.0.0.1:900",
                "http://127.0.0.1:90001",
                "http://127.0.0.2:9000",
                "http://[::1]:9000",
                "http://example.org:9000",
                "http://127.0.0.1:9000@example.org",
                "http://localhost:9000@example.org"
            })
    void itGoesToNoOtherServer(String url) {
        assertThat(Destination.choose(Optional.of(url), "", List.of(MINE))).isEqualTo(new Destination(url, ""));
    }

    @Test
    void withNoAddressACommandGoesToTheOnlyStackOrTheUsualOne() {
        assertThat(Destination.choose(Optional.empty(), "", List.of(MINE))).isEqualTo(at(MINE));
        assertThat(Destination.choose(Optional.empty(), "", List.of(MINE, USUAL)))
                .isEqualTo(at(USUAL));
        assertThat(Destination.choose(Optional.empty(), "", List.of())).isEqualTo(new Destination(USUAL.url(), ""));
        assertThatThrownBy(() -> Destination.choose(Optional.empty(), "", List.of(MINE, SECOND)))
                .hasMessageContainingAll(MINE.url(), SECOND.url(), "--url");
    }

    @Test
    void aGivenTokenLeadsOnlyToItsOwnStack() {
        assertThat(Destination.choose(Optional.empty(), "second", List.of(MINE, SECOND)))
                .isEqualTo(at(SECOND));
        assertThat(Destination.choose(Optional.empty(), "other", List.of(MINE)))
                .isEqualTo(new Destination(USUAL.url(), "other"));
    }
}
