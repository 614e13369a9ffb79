package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.cli.Main;
import dev.assay.internal.contract.json.Json;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** One call of the assay command, made in this process. */
record Assay(int status, String out, String err) {
    static Assay call(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(flatten(arguments), new PrintWriter(out), new PrintWriter(err));
        return new Assay(status, out.toString(), err.toString());
    }

    /** A collection among the arguments stands for its elements. */
    static String[] flatten(Object... arguments) {
        return Arrays.stream(arguments)
                .flatMap(argument -> argument instanceof Collection<?> many
                        ? Stream.of(flatten(many.toArray()))
                        : Stream.of(argument))
                .map(String::valueOf)
                .toArray(String[]::new);
    }

    static List<String> words(String options) {
        return options.isBlank() ? List.of() : List.of(options.split(" "));
    }

    /** The output of a call that must have succeeded. */
    String text() {
        assertThat(status).as(err).isZero();
        return out;
    }

    JsonNode json() {
        return Json.read(text(), JsonNode.class);
    }

    /** The message of a call that must have been refused as bad input. */
    String refusal() {
        assertThat(status).as(out + err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).doesNotContain("\tat ", "Exception");
        return err;
    }
}
