package dev.assay.internal.formats.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.formats.read.PoolBuilder;
import dev.assay.internal.formats.text.Dates;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.DoubtfulOffers;
import dev.assay.internal.model.ExchangeOnlyIf;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Profiles;
import dev.assay.internal.model.Programme;
import dev.assay.internal.model.exchange.Levels;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.ChainEnd;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The member {@code programme} of a kidney pool. */
final class ProgrammeJson {
    private ProgrammeJson() {}

    static Programme read(Node node, PoolBuilder pool) {
        node.only(List.of(
                "objective", "chainEnd", "donors", "recipients", "limits", "asOf", "doubtfulOffers", "profiles"));
        return new Programme(
                Levels.expanded(node.get("objective").or(Node::list, List.<Node>of()).stream()
                        .map(Node::text)
                        .toList()),
                each(
                        node.get("donors"),
                        pool::hasDonor,
                        List.of("age", "centre", "endValue"),
                        donor -> new Programme.Donor(
                                donor.get("age").present()
                                        ? donor.get("age").number().doubleValue()
                                        : null,
                                centre(donor),
                                donor.get("endValue").present()
                                        ? donor.get("endValue").amount()
                                        : null)),
                each(
                        node.get("recipients"),
                        pool::hasRecipient,
                        List.of("required", "dropout", "centre", "listed", "exchangeOnlyIf"),
                        recipient -> new Programme.Recipient(
                                recipient.get("required").or(ProgrammeJson::flag, false),
                                recipient
                                        .get("dropout")
                                        .or(Node::number, BigDecimal.ZERO)
                                        .doubleValue(),
                                centre(recipient),
                                day(recipient.get("listed")),
                                recipient.get("exchangeOnlyIf").present()
                                        ? ExchangeOnlyIf.parse(
                                                recipient.get("exchangeOnlyIf").text())
                                        : null)),
                node.get("chainEnd").or(end -> Catalogue.CHAIN_END.parse(end.text()) == ChainEnd.BRIDGE, false),
                each(
                        node.get("limits"),
                        centre -> true,
                        List.of("cycle", "chain", "transplants"),
                        limits -> new Programme.Limits(
                                limit(limits, "cycle"), limit(limits, "chain"), limit(limits, "transplants"))),
                day(node.get("asOf")),
                node.get("doubtfulOffers").or(Node::list, List.<Node>of()).stream()
                        .map(offers -> new DoubtfulOffers(
                                offers.only(List.of("donor", "recipients", "reason", "remedy"))
                                        .get("donor")
                                        .text(),
                                offers.get("recipients").list().stream()
                                        .map(Node::text)
                                        .toList(),
                                offers.get("reason").text(),
                                offers.get("remedy").text()))
                        .toList(),
                node.get("profiles")
                        .or(
                                all -> new Profiles(
                                        profiles(all.only(List.of("donors", "recipients"))
                                                .get("donors")),
                                        profiles(all.get("recipients"))),
                                Profiles.NONE));
    }

    private static Map<String, Map<String, List<String>>> profiles(Node people) {
        Map<String, Map<String, List<String>>> profiles = new TreeMap<>();
        for (Node person : people.or(Node::members, List.<Node>of())) {
            Map<String, List<String>> profile = new TreeMap<>();
            person.members()
                    .forEach(kind -> profile.put(
                            kind.name(), kind.list().stream().map(Node::text).toList()));
            profiles.put(person.name(), profile);
        }
        return profiles;
    }

    private static @Nullable LocalDate day(Node node) {
        return node.present() ? LocalDate.ofInstant(Dates.parse(node.text()), ZoneOffset.UTC) : null;
    }

    private static <T> Map<String, T> each(
            Node all, Predicate<String> known, List<String> keys, Function<Node, T> reader) {
        Map<String, T> read = new HashMap<>();
        for (Node member : all.or(Node::members, List.<Node>of())) {
            if (!known.test(member.name())) {
                throw new InvalidInputException("the programme names '" + member.name()
                        + "', who is not among the pool's " + all.name() + ". Correct the name.");
            }
            read.put(member.name(), reader.apply(member.only(keys)));
        }
        return read;
    }

    private static boolean flag(Node node) {
        if (!node.json().isBoolean()) {
            throw new InvalidInputException("'" + node.name() + "' must be true or false.");
        }
        return node.json().booleanValue();
    }

    private static @Nullable String centre(Node person) {
        return person.get("centre").present() ? person.get("centre").text() : null;
    }

    private static int limit(Node limits, String key) {
        return limits.get(key).or(Node::count, Programme.Limits.ANY);
    }

    static ObjectNode write(Programme programme) {
        ObjectNode node = Json.MAPPER.createObjectNode();
        programme.objective().forEach(node.withArrayProperty("objective")::add);
        node.put("chainEnd", (programme.bridge() ? ChainEnd.BRIDGE : ChainEnd.WAITING_LIST).label());
        programme
                .donors()
                .forEach((name, donor) -> node.withObjectProperty("donors")
                        .putObject(name)
                        .put("age", donor.age())
                        .put("centre", donor.centre())
                        .put("endValue", donor.statedEndValue() == null ? null : Decimals.decimal(donor.endValue()))
                        .removeNulls());
        programme
                .recipients()
                .forEach((name, recipient) -> node.withObjectProperty("recipients")
                        .putObject(name)
                        .put("required", recipient.required())
                        .put("dropout", recipient.dropout())
                        .put("centre", recipient.centre())
                        .put("listed", Objects.toString(recipient.listed(), null))
                        .put(
                                "exchangeOnlyIf",
                                recipient.exchangeOnlyIf() == null
                                        ? null
                                        : recipient.exchangeOnlyIf().label())
                        .removeNulls());
        programme
                .limits()
                .forEach((centre, limits) -> node.withObjectProperty("limits")
                        .putObject(centre)
                        .put("cycle", limits.cycle())
                        .put("chain", limits.chain())
                        .put("transplants", limits.transplants())
                        .removeIf(limit -> limit.intValue() == Programme.Limits.ANY));
        if (programme.asOf() != null) {
            node.put("asOf", programme.asOf().toString());
        }
        programme
                .doubtfulOffers()
                .forEach(offers -> node.withArrayProperty("doubtfulOffers").addPOJO(offers));
        if (!programme.profiles().equals(Profiles.NONE)) {
            node.putPOJO("profiles", programme.profiles());
        }
        return node;
    }
}
