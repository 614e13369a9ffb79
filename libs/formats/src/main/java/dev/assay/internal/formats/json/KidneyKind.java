package dev.assay.internal.formats.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.formats.read.PoolBuilder;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.model.Constraints;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Programme;
import dev.assay.internal.model.exchange.Levels;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code "kind": "kidney"}. */
final class KidneyKind implements Kind<KidneyPool> {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record Donor(String id, @Nullable String pairedWith) {}

    @Override
    public String name() {
        return "kidney";
    }

    @Override
    public Class<KidneyPool> type() {
        return KidneyPool.class;
    }

    @Override
    public List<String> itemKeys() {
        return List.of("donor", "recipient");
    }

    @Override
    public List<String> topKeys() {
        return List.of("donors", "recipients", "maxCycle", "maxChain", "programme");
    }

    @Override
    public Parser parser(JsonDocument document, Reading reading) {
        PoolBuilder pool = new PoolBuilder();
        document.elements("recipients", (recipient, line) -> pool.recipient(recipient.text()));
        document.elements("donors", (donor, line) -> {
            Node partner = donor.only(List.of("id", "pairedWith")).get("pairedWith");
            pool.donor(donor.get("id").text(), partner.present() ? partner.text() : null);
        });
        int maxCycle = document.scalar("maxCycle", Node::count, KidneyPool.DEFAULT_LENGTH);
        int maxChain = document.scalar("maxChain", Node::count, KidneyPool.DEFAULT_LENGTH);
        return new Parser() {
            @Override
            public String item(Node item) {
                if (item.get("low").or(Node::amount, 0L) != 0) {
                    throw new InvalidInputException("a kidney arc passes or fails, so its low is 0. Remove it.");
                }
                String recipient = item.get("recipient").text();
                if (!document.get("recipients").present() && !pool.hasRecipient(recipient)) {
                    pool.recipient(recipient);
                    reading.notice("No donor is paired with recipient '" + recipient
                            + "', who can therefore only end a chain.");
                }
                pool.arc(item.get("donor").text(), recipient);
                return item.get("donor").text() + ">" + recipient;
            }

            @Override
            public Supplier<Constraints> finish() {
                ObjectNode rules = Json.MAPPER.createObjectNode();
                document.members("programme", (member, line) -> rules.set(member.name(), member.json()));
                Programme programme = reading.faults.or(
                        document.line("programme"),
                        () -> ProgrammeJson.read(new Node("programme", rules), pool),
                        Programme.NONE);
                pool.follow(programme);
                boolean shortChains = programme.objective().equals(Levels.UK)
                        && !document.get("maxChain").present();
                return () -> pool.build(reading.options, maxCycle, shortChains ? Levels.UK_CHAIN : maxChain);
            }
        };
    }

    @Override
    public Map<String, Object> top(KidneyPool pool, Problem problem) {
        int[] partners = pool.pairedWith();
        Map<String, Object> top = new HashMap<>(Map.of(
                "maxCycle",
                pool.maxCycle(),
                "maxChain",
                pool.maxChain(),
                "recipients",
                pool.recipients(),
                "donors",
                IntStream.range(0, partners.length)
                        .mapToObj(donor -> new Donor(
                                pool.donors().get(donor),
                                partners[donor] == KidneyPool.ALTRUIST
                                        ? null
                                        : pool.recipients().get(partners[donor])))));
        if (!pool.programme().equals(Programme.NONE)) {
            top.put("programme", ProgrammeJson.write(pool.programme()));
        }
        return top;
    }

    @Override
    public Map<String, Object> item(KidneyPool pool, int item) {
        return Map.of(
                "donor",
                pool.donors().get(pool.donorOf()[item]),
                "recipient",
                pool.recipients().get(pool.recipientOf()[item]));
    }
}
