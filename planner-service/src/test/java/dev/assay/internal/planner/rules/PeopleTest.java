package dev.assay.internal.planner.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.model.Profiles;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeopleTest {
    private static final String IDENTIFIED = "paired_with,donor,recipient,identifier:donor,identifier:patient\n";

    private static boolean same(People some, int item, People others, int otherItem) {
        return IntStream.range(0, 2)
                .noneMatch(side -> Collections.disjoint(
                        some.of(item).get(side).aliases(),
                        others.of(otherItem).get(side).aliases()));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a name within a programme      | Dora,Rafi,,    | one   | dora,RAFI,,     | true
            namesakes elsewhere            | Dora,Rafi,,    | other | Dora,Rafi,,     | false
            identifiers under other names  | Dora,Rafi,d,r  | other | D7,R7,D,R       | true
            only one of the two            | Dora,Rafi,d,r  | other | Dora,Rafi,d,s   | false
            the roles the other way round  | Dora,Rafi,d,r  | other | Rafi,Dora,r,d   | false
            """)
    void aCrossmatchIsAboutTheSameTwoPeople(
            String when, String first, String programme, String second, boolean expected) {
        assertThat(same(
                        Pools.people(IDENTIFIED + "," + first, "one"),
                        0,
                        Pools.people(IDENTIFIED + "," + second, programme),
                        0))
                .isEqualTo(expected);
    }

    @Test
    void aSimulationNeverMeetsRealPeople() {
        String table = IDENTIFIED + "," + "Dora,Rafi,d,r";

        assertThat(same(Pools.people(table, "real"), 0, new People(Pools.read(table), "simulated", true), 0))
                .isFalse();
    }

    @Test
    void anyOtherItemFollowsItsSidesAndNotItsId() {
        People before = Pools.people("id,left,right,value\ne1,ann,audit,9\ne2,bob,audit,9\n", "one");
        People next = Pools.people("id,left,right,value\ne1,bob,audit,9\ne2,ann,audit,9\n", "one");

        assertThat(List.of(same(before, 0, next, 0), same(before, 0, next, 1))).containsExactly(false, true);
    }

    @Test
    void aSpecimenIsNoPartOfAProfile() {
        People people = Pools.people(
                "paired_with,donor,recipient,identifier:patient,identifier:specimen\n,Dora,Rafi,P1,S1", "one");

        assertThat(people.of(0).get(1).profile()).isEqualTo(Map.of(Profiles.IDENTIFIER, List.of("p1")));
    }
}
