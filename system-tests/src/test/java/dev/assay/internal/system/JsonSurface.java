package dev.assay.internal.system;

import com.fasterxml.jackson.databind.JavaType;
import dev.assay.internal.contract.json.Json;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The fields that Jackson writes for a type, each with its JSON type, and the words of each enum. */
final class JsonSurface {
    private JsonSurface() {}

    static List<String> lines(String name, Type type) {
        List<String> lines = new ArrayList<>();
        add("field " + name, Json.MAPPER.constructType(type), lines);
        return lines;
    }

    private static void add(String path, JavaType type, List<String> lines) {
        Class<?> raw = type.getRawClass();
        if (raw.isRecord()) {
            Json.MAPPER
                    .getSerializationConfig()
                    .introspect(type)
                    .findProperties()
                    .forEach(field -> add(path + "." + field.getName(), field.getPrimaryType(), lines));
        } else if (raw.isEnum()) {
            Arrays.stream(raw.getEnumConstants()).forEach(word -> lines.add(path + " " + Json.write(word)));
        } else if (type.isContainerType() && raw != byte[].class) {
            add(path + (type.isMapLikeType() ? "{}" : "[]"), type.getContentType(), lines);
        } else {
            lines.add(path + " " + scalar(raw.getSimpleName()));
        }
    }

    static String scalar(String type) {
        return switch (type.toLowerCase(Locale.ROOT)) {
            case "int", "integer", "long" -> "integer";
            case "double", "bigdecimal" -> "number";
            case "boolean" -> "boolean";
            case "string" -> "string";
            case "byte[]" -> "base64";
            case "fileupload", "list" -> "file";
            default -> throw new IllegalArgumentException("No JSON type is known for " + type);
        };
    }
}
