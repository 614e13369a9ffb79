package dev.assay.internal.formats.table;

import static java.util.stream.Collectors.joining;

import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.options.Choice;
import java.util.Arrays;
import java.util.List;

/** A small table of each kind that Assay reads, to be written over. */
public enum TableTemplate implements Choice {
    ASSIGNMENT(
            "Assignment: a row for each possible pair",
            "left,right,low,high,p,cost",
            "Ann,Audit,0,9,0.7,1",
            "Ann,Payroll,0,6,0.9,1",
            "Ben,Audit,2,8,0.5,1"),
    MATRIX("Assignment: a matrix of scores", ",Audit,Payroll,Tax", "Ann,9,6,4", "Ben,8,,7", "Cy,3,5,8"),
    MEASUREMENTS(
            "Assignment: values with a mean and a spread",
            "left,right,low,high,mean,sd,group:form",
            "A,Gel 1,0,100,58,10,gel",
            "A,Cream 1,0,100,45,12,cream",
            "B,Gel 1,0,100,61,10,gel"),
    PAIRS("Pairs within one group", "from,to,low,high,p", "Ann,Ben,0,7,0.6", "Ben,Cy,0,5,0.8", "Cy,Ann,0,6,0.5"),
    PACKING(
            "Projects that share resources",
            "id,low,high,p,uses:money,uses:staff",
            "Bridge,0,40,0.6,30,2",
            "Tunnel,5,55,0.4,45,3",
            "capacity,,,,60,4"),
    KIDNEY(
            "Kidney pool: a row for each possible transplant",
            "donor,paired_with,recipient,score,p",
            "D1,R1,R2,1,0.8",
            "D2,R2,R1,1,0.65",
            "A1,,R1,1,0.8"),
    DONORS(
            "Kidney programme: donors",
            "donor,paired_with,status,blood_group,hla,age,centre",
            "D1,R1,active,A,A1 A2 B7 B8 DR4 DR15,52,North",
            "D2,R2,active,B,A*03:01 A*11:01 B*35:01 B*44:02 DRB1*01:01 DRB1*07:01,47,South"),
    RECIPIENTS(
            "Kidney programme: recipients",
            "recipient,status,blood_group,unacceptable,mfi_cutoff,cpra,listed,centre,"
                    + "acceptable_blood_groups,min_donor_age,max_donor_age,refused_donors,exchange_only_if",
            "R1,active,B,A2 (9000) A3 (800),2000,45,2024-05-17,North,,,65,,",
            "R2,active,A,B44,,20,2025-11-03,South,O A,,,,"),
    PEOPLE(
            "Kidney programme: donor and recipient on one row",
            "recipient,recipient_blood_group,unacceptable,cpra,donor,donor_blood_group,donor_hla,donor_age,status",
            "R1,B,A2,45,D1,A,A1 A2 B7 B8 DR4 DR15,52,active",
            "R2,A,B44,20,D2,B,A3 A11 B35 B44 DR1 DR7,47,active"),
    ANTIGENS("Kidney programme: your lab's own groups of antigens", "broad,split", "CREG2,A2 A28 B17"),
    KNOWN("Results known already", "id,value,date", "D1>R2,pass,2026-03-14", "D2>R1,fail,2026-03-15");

    private final String title;
    private final String lines;

    TableTemplate(String title, String... lines) {
        this.title = title;
        this.lines = String.join("\n", lines);
    }

    public static TableTemplate named(String label) {
        return Arrays.stream(values())
                .filter(template -> template.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("there is no template '" + label + "'. Use one of: "
                        + Arrays.stream(values()).map(Choice::label).collect(joining(", ")) + "."));
    }

    @Override
    public String title() {
        return title;
    }

    public Export table() {
        List<List<String>> rows =
                lines.lines().map(line -> List.of(line.split(",", -1))).toList();
        return new Export(rows.get(0), rows.subList(1, rows.size()));
    }
}
