package dev.assay.internal.system;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaParameterizedType;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.assay.internal.contract.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What an operator can set: the services' settings, environment variables, and the chart's values. */
final class SettingSurface {
    private static final String PROPERTY = "org.eclipse.microprofile.config.inject.ConfigProperty";
    private static final String MAPPING = "io.smallrye.config.ConfigMapping";
    private static final Pattern VARIABLE = Pattern.compile("(?:env:|\"|\\$\\{)(ASSAY_[A-Z_]+)");

    private SettingSurface() {}

    static List<String> lines() throws IOException {
        List<String> lines = new ArrayList<>();
        for (JavaClass type : new ClassFileImporter().importPaths(Workspace.productClasses())) {
            type.tryGetAnnotationOfType(MAPPING)
                    .ifPresent(mapping ->
                            addGroup("setting " + mapping.get("prefix").orElseThrow(), type, lines));
            type.getCodeUnits().stream()
                    .flatMap(code -> code.getParameters().stream())
                    .forEach(parameter -> parameter
                            .tryGetAnnotationOfType(PROPERTY)
                            .ifPresent(property ->
                                    add("setting " + property.get("name").orElseThrow(), parameter.getType(), lines)));
        }
        try (Stream<Path> files = Files.walk(Workspace.ROOT)) {
            for (Path file : files.filter(SettingSurface::mayReadVariables).toList()) {
                VARIABLE.matcher(Files.readString(file))
                        .results()
                        .forEach(found -> lines.add("variable " + found.group(1)));
            }
        }
        addValues(
                "chart ",
                Json.read(Files.readString(Workspace.ROOT.resolve("deploy/helm/values.schema.json")), JsonNode.class),
                lines);
        return lines;
    }

    private static boolean mayReadVariables(Path file) {
        return Workspace.ROOT
                .relativize(file)
                .toString()
                .matches("assay|docker-compose.yml|(cli|libs/\\w+)/src/main/.*\\.java");
    }

    private static void addGroup(String prefix, JavaClass group, List<String> lines) {
        group.getAllMethods().stream()
                .filter(method -> method.getOwner().isInterface())
                .forEach(method -> add(
                        method.isAnnotatedWith("io.smallrye.config.WithParentName")
                                ? prefix
                                : prefix + "."
                                        + method.getName()
                                                .replaceAll("([A-Z])", "-$1")
                                                .toLowerCase(Locale.ROOT),
                        method.getReturnType(),
                        lines));
    }

    private static void add(String path, JavaType type, List<String> lines) {
        String name = type.toErasure().getSimpleName();
        if (type instanceof JavaParameterizedType generic) {
            List<JavaType> arguments = generic.getActualTypeArguments();
            add(
                    path + Map.of("Map", ".*", "List", "[]").getOrDefault(name, ""),
                    arguments.get(arguments.size() - 1),
                    lines);
        } else if (type.toErasure().getPackageName().startsWith("dev.assay")) {
            addGroup(path, type.toErasure(), lines);
        } else {
            lines.add(path + " " + name.toLowerCase(Locale.ROOT).replaceAll("^(int|long|short)$", "integer"));
        }
    }

    private static void addValues(String prefix, JsonNode schema, List<String> lines) {
        Stream.of("properties", "definitions", "$defs")
                .forEach(section -> schema.path(section).forEachEntry((name, value) -> {
                    lines.add((prefix + name + " " + value.path("type").asText()).strip());
                    addValues(prefix + name + ".", value, lines);
                }));
    }
}
