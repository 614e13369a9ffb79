package dev.assay.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.context.support.DefaultProfileValidationSupport;
import ca.uhn.fhir.rest.annotation.ConditionalUrlParam;
import ca.uhn.fhir.rest.annotation.Create;
import ca.uhn.fhir.rest.annotation.IdParam;
import ca.uhn.fhir.rest.annotation.OptionalParam;
import ca.uhn.fhir.rest.annotation.Read;
import ca.uhn.fhir.rest.annotation.ResourceParam;
import ca.uhn.fhir.rest.annotation.Search;
import ca.uhn.fhir.rest.annotation.Update;
import ca.uhn.fhir.rest.api.MethodOutcome;
import ca.uhn.fhir.rest.param.ReferenceParam;
import ca.uhn.fhir.rest.param.TokenParam;
import ca.uhn.fhir.rest.server.FifoMemoryPagingProvider;
import ca.uhn.fhir.rest.server.IResourceProvider;
import ca.uhn.fhir.rest.server.RestfulServer;
import ca.uhn.fhir.util.UrlUtil;
import ca.uhn.fhir.validation.ResultSeverityEnum;
import dev.assay.internal.cli.stack.Ports;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.eclipse.jetty.server.Server;
import org.hl7.fhir.common.hapi.validation.support.CommonCodeSystemsTerminologyService;
import org.hl7.fhir.common.hapi.validation.support.InMemoryTerminologyServerValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.ValidationSupportChain;
import org.hl7.fhir.common.hapi.validation.validator.FhirInstanceValidator;
import org.hl7.fhir.instance.model.api.IBaseResource;
import org.hl7.fhir.r4.model.CodeableConcept;
import org.hl7.fhir.r4.model.Coding;
import org.hl7.fhir.r4.model.DiagnosticReport;
import org.hl7.fhir.r4.model.IdType;
import org.hl7.fhir.r4.model.Identifier;
import org.hl7.fhir.r4.model.Observation;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Reference;
import org.hl7.fhir.r4.model.Resource;
import org.hl7.fhir.r4.model.ServiceRequest;
import org.hl7.fhir.r4.model.Specimen;
import org.hl7.fhir.r4.model.Task;

/** A server on HAPI FHIR, behind OAuth, with one resource to a page. */
final class FhirLab extends TestLab {
    static {
        // HAPI needs this parser, and the workbook reader brings another.
        System.setProperty("javax.xml.stream.XMLInputFactory", "com.ctc.wstx.stax.WstxInputFactory");
    }

    private final FhirContext fhir = FhirContext.forR4();
    private final int port = Ports.free();
    private final Server server = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
    private final Map<String, Resource> store = new ConcurrentHashMap<>();
    private final Map<Class<?>, String> samples = new ConcurrentHashMap<>();
    private final AtomicInteger tokens = new AtomicInteger();
    private final AtomicInteger ids = new AtomicInteger();
    /** While set, links to further pages name this server by another origin. */
    volatile boolean foreignLinks;

    final AtomicInteger foreignRequests = new AtomicInteger();

    FhirLab() throws Exception {
        super("fhir");
        RestfulServer rest = new RestfulServer(fhir) {
            @Override
            protected void service(HttpServletRequest request, HttpServletResponse response)
                    throws ServletException, IOException {
                foreignRequests.addAndGet(request.getServerName().equals("localhost") ? 1 : 0);
                if (request.getRequestURI().equals("/token")
                        && request.getHeader("Authorization")
                                .equals("Basic "
                                        + Base64.getEncoder().encodeToString("assay:s%26cret".getBytes(UTF_8)))) {
                    response.getWriter()
                            .print("{\"access_token\": \"token" + tokens.incrementAndGet()
                                    + "\", \"expires_in\": 600}");
                } else if (("Bearer token" + tokens.get()).equals(request.getHeader("Authorization"))) {
                    super.service(request, response);
                } else {
                    response.setStatus(401);
                }
            }
        };
        rest.setServerAddressStrategy(
                (context, request) -> "http://" + (foreignLinks ? "localhost" : "127.0.0.1") + ":" + port);
        rest.setPagingProvider(new FifoMemoryPagingProvider(1000).setDefaultPageSize(1));
        rest.setResourceProviders(Stream.of(
                        Patient.class,
                        Specimen.class,
                        ServiceRequest.class,
                        Task.class,
                        Observation.class,
                        DiagnosticReport.class)
                .<IResourceProvider>map(Provider::new)
                .toList());
        ServletContextHandler handler = new ServletContextHandler();
        ServletHolder holder = new ServletHolder(rest);
        holder.setInitOrder(0);
        handler.addServlet(holder, "/*");
        server.setHandler(handler);
        server.start();
    }

    /** The interactions on one type of resource. */
    public final class Provider implements IResourceProvider {
        private final Class<? extends Resource> type;

        Provider(Class<? extends Resource> type) {
            this.type = type;
        }

        @Override
        public Class<? extends Resource> getResourceType() {
            return type;
        }

        @Create
        public synchronized MethodOutcome create(
                @ResourceParam IBaseResource body, @ResourceParam String raw, @ConditionalUrlParam String condition) {
            samples.put(type, raw);
            TokenParam identifier = new TokenParam();
            identifier.setValueAsQueryToken(
                    fhir,
                    "identifier",
                    null,
                    UrlUtil.parseQueryString(condition.replaceFirst(".*\\?", ""))
                            .get("identifier")[0]);
            Optional<Resource> existing = matching(type, identifier).findFirst();
            Resource resource = existing.orElseGet(() -> save((Resource) body));
            if (resource instanceof Task task) {
                deliveries.add(new Delivery(
                        task.getIdentifierFirstRep().getValue(),
                        ((Patient) store.get(task.getFor().getReference()))
                                .getIdentifierFirstRep()
                                .getValue()));
            }
            return new MethodOutcome(resource.getIdElement(), existing.isEmpty());
        }

        @Update
        public MethodOutcome update(@IdParam IdType id, @ResourceParam IBaseResource body) {
            if (body instanceof Task task && task.getStatus() == Task.TaskStatus.CANCELLED) {
                cancelled.add(task.getIdentifierFirstRep().getValue());
            }
            return new MethodOutcome(save((Resource) body).getIdElement());
        }

        @Read
        public IBaseResource read(@IdParam IdType id) {
            return store.get(id.toUnqualifiedVersionless().getValue());
        }

        @Search
        public List<IBaseResource> search(
                @OptionalParam(name = "identifier") TokenParam identifier,
                @OptionalParam(name = "based-on") ReferenceParam basedOn) {
            return (identifier != null
                            ? matching(type, identifier)
                            : all(type)
                                    .filter(resource -> resource.getNamedProperty("basedOn").getValues().stream()
                                            .anyMatch(base -> ((Reference) base)
                                                    .getReference()
                                                    .equals(basedOn.getValue()))))
                    .<IBaseResource>map(Resource::copy)
                    .toList();
        }
    }

    private Stream<Resource> all(Class<?> type) {
        return store.values().stream().filter(type::isInstance);
    }

    private Stream<Resource> matching(Class<?> type, TokenParam wanted) {
        return all(type)
                .filter(resource -> resource.getNamedProperty("identifier").getValues().stream()
                        .map(Identifier.class::cast)
                        .anyMatch(identifier -> identifier.getSystem().equals(wanted.getSystem())
                                && identifier.getValue().equals(wanted.getValue())));
    }

    private Resource save(Resource resource) {
        String id = resource.fhirType() + "/"
                + (resource.hasId() ? resource.getIdElement().getIdPart() : ids.incrementAndGet());
        resource.setId(id + "/_history/" + ids.incrementAndGet()).getMeta().setLastUpdated(new Date());
        store.put(id, resource);
        return resource;
    }

    @Override
    Map<String, Object> ownSettings() {
        return Map.of(
                "type",
                "fhir",
                "url",
                "http://127.0.0.1:" + port,
                "fhir.token-url",
                "http://127.0.0.1:" + port + "/token",
                "fhir.client-id",
                "assay",
                "fhir.client-secret",
                "s&cret",
                "fhir.poll-interval",
                "400ms");
    }

    /** The T cell's result is found by a search, and the B cell's, where both come at once, only through the Task's report. */
    @Override
    void report(String reference, String status, Map<String, String> results) {
        matching(Task.class, new TokenParam("urn:assay:order", reference))
                .findFirst()
                .ifPresent(found -> {
                    Task task = (Task) found.copy();
                    DiagnosticReport report =
                            new DiagnosticReport().setStatus(DiagnosticReport.DiagnosticReportStatus.FINAL);
                    // A result that its report no longer lists is withdrawn.
                    Stream.of(T_CELL, B_CELL)
                            .filter(code -> !results.containsKey(code))
                            .map(code -> "Observation/" + reference + code)
                            .filter(store::containsKey)
                            .forEach(link -> report.addResult().setReference(link));
                    results.forEach((code, value) -> {
                        Observation observation = new Observation()
                                .setStatus(Observation.ObservationStatus.fromCode(
                                        status.replace("withdrawn", "entered-in-error")))
                                .setCode(new CodeableConcept(new Coding().setCode(code)))
                                .setValue(new CodeableConcept(new Coding("http://snomed.info/sct", value, null)));
                        observation.setId(reference + code);
                        if (code.equals(T_CELL) || results.size() == 1 || foreignLinks) {
                            observation.setBasedOn(task.getBasedOn());
                        }
                        report.addResult()
                                .setReference(save(observation)
                                        .getIdElement()
                                        .toVersionless()
                                        .getValue());
                    });
                    save(report.setId(reference));
                    task.setStatus(Task.TaskStatus.COMPLETED)
                            .setOutput(List.of(new Task.TaskOutputComponent(
                                    new CodeableConcept().setText("report"),
                                    new Reference("DiagnosticReport/" + reference))));
                    save(task);
                });
    }

    void revokeToken() {
        tokens.incrementAndGet();
    }

    long count(String type) {
        return store.values().stream()
                .filter(resource -> resource.fhirType().equals(type))
                .count();
    }

    /** What HAPI's validator holds against one resource of each type that was sent. */
    List<String> validationErrors() {
        assertThat(samples).hasSize(4);
        ca.uhn.fhir.validation.FhirValidator validator = fhir.newValidator()
                .registerValidatorModule(new FhirInstanceValidator(new ValidationSupportChain(
                        new DefaultProfileValidationSupport(fhir),
                        new InMemoryTerminologyServerValidationSupport(fhir),
                        new CommonCodeSystemsTerminologyService(fhir))));
        return samples.values().stream()
                .flatMap(sample -> validator.validateWithResult(sample).getMessages().stream())
                .filter(message -> message.getSeverity().compareTo(ResultSeverityEnum.ERROR) >= 0)
                .map(Object::toString)
                .toList();
    }

    @Override
    public void close() throws Exception {
        server.stop();
    }
}
