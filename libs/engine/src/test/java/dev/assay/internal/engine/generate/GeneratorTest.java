package dev.assay.internal.engine.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Problem;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GeneratorTest {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(ProblemFile.class.getResourceAsStream("/assay-1.schema.json"));

    static List<String> kinds() {
        return Generator.kinds();
    }

    private static String text(Problem problem) {
        return new String(Input.of("problem.json", AssayWriter.zipped(problem)).bytes(), UTF_8);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void whatIsWrittenFitsTheSchemaAndReadsBackTheSame(String kind) {
        for (int seed = 0; seed < 5; seed++) {
            Problem problem = Generator.generate(kind, 12 + seed, seed);
            String text = text(problem);
            Problem again = ProblemFile.stored(text.getBytes(UTF_8));

            assertThat(SCHEMA.validate(text, InputFormat.JSON)).isEmpty();
            assertThat(again.items()).isEqualTo(problem.items());
            assertThat(text(again)).isEqualTo(text);
        }
    }
}
