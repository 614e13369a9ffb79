import dev.assay.internal.model.options.CampaignOption;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.Choice;
import dev.assay.internal.model.options.OptionScope;
import dev.assay.internal.model.options.StopReason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the Java API's options and their enums from the catalogue. The build runs it. */
final class ApiSources {
    private final Path folder;

    private ApiSources(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] arguments) throws IOException {
        ApiSources sources = new ApiSources(Files.createDirectories(Path.of(arguments[0], "dev/assay/api")));
        sources.options("Options", OptionScope.PLANNING, "How a campaign chooses its tests.");
        sources.options("ReadOptions", OptionScope.READING, "How a problem file is understood.");
        sources.choices("StopReason", "Why a campaign ended.", List.of(StopReason.values()));
    }

    private void options(String name, OptionScope scope, String purpose) throws IOException {
        StringBuilder methods = new StringBuilder();
        for (CampaignOption<?> option : Catalogue.of(scope)) {
            String text = option.isRepeated()
                    ? "String.join(\"\\n\", value)"
                    : option.type().choices().isEmpty() ? "value" : "value.label";
            methods.append("""

                        /** %s */
                        public %s %s(%s value) {
                            return with("%s", %s);
                        }
                    """.formatted(
                    javadoc(option.description()), name, camel(option.name()), type(option), option.name(), text));
        }
        write(name, """
                import dev.assay.internal.model.options.OptionScope;
                import dev.assay.internal.model.options.Settings;

                /** %2$s Immutable. Each method is named as the command's flag, and refuses a value that is out of range. */
                public final class %1$s {
                    final Settings settings;

                    private %1$s(Settings settings) {
                        this.settings = settings;
                    }

                    /** With no option given. */
                    public static %1$s defaults() {
                        return new %1$s(Settings.NONE);
                    }
                %4$s
                    private %1$s with(String name, Object value) {
                        return new %1$s(Boundary.with(settings, OptionScope.%3$s, name, value));
                    }

                    @Override
                    public String toString() {
                        return settings.texts().toString();
                    }
                }
                """.formatted(name, purpose, scope, methods));
    }

    private String type(CampaignOption<?> option) throws IOException {
        List<? extends Choice> choices = option.type().choices();
        return switch (option.type().kind()) {
            case FLAG -> "boolean";
            case WHOLE -> "long";
            case REPEATED -> "String...";
            case DECIMAL -> "Number";
            case TEXT, DURATION -> option.equals(Catalogue.ENCODING) ? "java.nio.charset.Charset" : "String";
            case CHOICE -> {
                String name = choices.get(0).getClass().getSimpleName().replaceFirst("Name$", "");
                choices(name, option.help(), choices);
                yield name;
            }
        };
    }

    private void choices(String name, String purpose, List<? extends Choice> choices) throws IOException {
        String constants = choices.stream()
                .map(choice -> "    /** %s. */\n    %s(\"%s\")"
                        .formatted(javadoc(choice.title()), choice.name(), choice.label()))
                .collect(Collectors.joining(",\n"));
        write(name, """
                /** %2$s A later release may add values. */
                public enum %1$s {
                %3$s;

                    final String label;

                    %1$s(String label) {
                        this.label = label;
                    }
                }
                """.formatted(name, javadoc(purpose), constants));
    }

    /** A file that is the same is left alone, so that nothing is compiled in vain. */
    private void write(String name, String body) throws IOException {
        Path file = folder.resolve(name + ".java");
        String source =
                "// Made from the option catalogue by src/build/ApiSources.java.\npackage dev.assay.api;\n\n" + body;
        if (!Files.exists(file) || !Files.readString(file).equals(source)) {
            Files.writeString(file, source);
        }
    }

    private static String camel(String name) {
        return Pattern.compile("-(.)")
                .matcher(name)
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }

    private static String javadoc(String text) {
        return (text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1))
                .replace("&", "&amp;")
                .replace("<", "&lt;");
    }
}
