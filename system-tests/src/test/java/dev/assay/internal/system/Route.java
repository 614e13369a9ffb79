package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAnnotation;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.properties.HasAnnotations;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A route as the compiled code declares it. */
record Route(String service, String method, String path, String consumes, Map<String, String> parameters) {
    private static final String REST = "jakarta.ws.rs.";

    static List<Route> of(String service) {
        Stream<String> modules = Stream.concat(
                Stream.of(service + "-service", "libs/contract", "libs/service", "libs/messaging"),
                service.equals("rounding") ? Stream.of() : Stream.of("libs/web"));
        return new ClassFileImporter()
                        .importPaths(modules.map(module -> Workspace.ROOT.resolve(module + "/target/classes"))
                                .toList())
                        .stream()
                        .filter(type -> !type.isInterface())
                        .flatMap(type -> type.getAllMethods().stream())
                        .flatMap(code -> Stream.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS")
                                .filter(method -> code.isAnnotatedWith(REST + method))
                                .map(method -> of(service, method, code)))
                        .toList();
    }

    private static Route of(String service, String method, JavaMethod code) {
        String path = ("/" + root(code.getOwner()).orElse("") + "/"
                        + value(code, "Path").orElse(""))
                .replaceAll("/+", "/")
                .replaceAll("(?<=.)/$", "");
        boolean form = code.getParameterAnnotations().stream()
                .flatMap(Set::stream)
                .anyMatch(mark -> mark.getRawType().getSimpleName().equals("RestForm"));
        return new Route(
                service,
                method,
                path.replaceAll("\\{\\w+: (\\w+)[^}]*}", "$1"),
                value(code, "Consumes")
                        .or(() -> value(code.getOwner(), "Consumes"))
                        .orElse(form ? "application/x-www-form-urlencoded" : "application/json"),
                named(code));
    }

    private static Optional<String> root(JavaClass type) {
        return value(type, "Path")
                .or(() -> type.getRawInterfaces().stream()
                        .flatMap(api -> value(api, "Path").stream())
                        .findFirst());
    }

    /** The types of those of query, headers and form that are named in their annotation, as all of the API's are. */
    private static Map<String, String> named(JavaMethod code) {
        Map<String, String> types = new TreeMap<>();
        code.getParameters()
                .forEach(parameter -> parameter.getAnnotations().stream()
                        .filter(mark -> mark.getRawType().getSimpleName().matches("QueryParam|HeaderParam|RestForm"))
                        .flatMap(mark -> mark.tryGetExplicitlyDeclaredProperty("value").stream())
                        .forEach(name -> types.put(
                                name.toString(), parameter.getRawType().getSimpleName())));
        return types;
    }

    private static Optional<String> value(HasAnnotations<?> code, String annotation) {
        return code.tryGetAnnotationOfType(REST + annotation)
                .flatMap(mark -> ((JavaAnnotation<?>) mark).get("value"))
                .map(value -> value instanceof String[] many ? many[0] : value.toString());
    }

    /** Whether the caller gets past the door. It names nothing that exists, and so changes nothing. */
    boolean admits(Api caller) {
        boolean parts = consumes.startsWith("multipart");
        String body = parts
                ? "--b\r\nContent-Disposition: form-data; name=\"none\"\r\n\r\n\r\n--b--\r\n"
                : consumes.endsWith("json") ? "{}" : "none=";
        HttpResponse<String> response = caller.send(
                method,
                path.replaceAll("\\{\\w+}", "0"),
                method.matches("GET|DELETE") ? "" : body,
                "Content-Type",
                parts ? consumes + "; boundary=b" : consumes.replace("*/*", "text/plain"),
                "Cookie",
                "assay-csrf=same",
                "X-CSRF-Token",
                "same");
        assertThat(response.statusCode())
                .as(this + ": " + response.body())
                .isLessThan(500)
                .isNotIn(405, 415);
        return response.statusCode() != 401
                && response.statusCode() != 403
                && !response.headers().firstValue("Location").orElse("").matches(".*/(authorize|sign-in).*");
    }

    @Override
    public String toString() {
        return service + " " + method + " " + path;
    }
}
