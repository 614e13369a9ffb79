package dev.assay.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.contract.json.Json;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;

/** One call of the command. A list among the arguments stands for its elements. */
record Call(int status, String out, String err) {
    static Call of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(arguments)
                .flatMap(each -> each instanceof List<?> many ? many.stream() : Stream.of(each))
                .map(String::valueOf)
                .toArray(String[]::new);
        return new Call(Main.run(words, new PrintWriter(out), new PrintWriter(err)), out.toString(), err.toString());
    }

    String text() {
        assertThat(status).as(err).isZero();
        return out;
    }

    JsonNode json() {
        return Json.read(text(), JsonNode.class);
    }

    String refusal() {
        assertThat(List.of(status, out)).as(err).containsExactly(2, "");
        assertThat(err).doesNotContain("Exception");
        return err;
    }
}
