import dev.assay.api.Campaign;
import dev.assay.api.Candidate;
import dev.assay.api.Matroid;
import dev.assay.api.Options;
import dev.assay.api.Problem;
import dev.assay.api.Result;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Picks a committee of three, with at most one member from each city, and interviews as few as it can. */
public final class Committee {
    private Committee() {}

    public static void main(String[] arguments) {
        Map<String, String> cityOf =
                Map.of("ada", "Oslo", "ben", "Oslo", "cy", "Lima", "dee", "Lima", "eve", "Pune", "fay", "Kobe");
        List<Candidate> candidates = List.of(
                Candidate.of("ada", 9).p(0.4),
                Candidate.of("ben", 7).p(0.8),
                Candidate.of("cy", 8),
                Candidate.of("dee", 4).low(3),
                Candidate.of("eve", 6).cost(2),
                Candidate.of("fay", 2));
        Matroid oneFromEachCity = Matroid.of(
                cityOf.keySet(),
                chosen -> chosen.stream().map(cityOf::get).distinct().count() == chosen.size());
        Problem problem = Problem.matroids(candidates, List.of(oneFromEachCity, Matroid.uniform(cityOf.keySet(), 3)));

        Set<String> interviewWell = Set.of("ben", "cy", "eve", "fay");
        try (Campaign campaign = Campaign.start(problem, Options.defaults().epsilon(0))) {
            for (List<String> round = campaign.ask(); !round.isEmpty(); round = campaign.ask()) {
                System.out.println("Interview " + round);
                round.forEach(id -> campaign.tell(id, interviewWell.contains(id)));
            }
            Result result = campaign.finish();
            System.out.println(result.selected() + " is worth " + result.value() + " of at most " + result.upperBound());
        }
    }
}
