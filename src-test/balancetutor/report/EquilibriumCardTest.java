package balancetutor.report;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.message.Mention;
import balancetutor.process.Problem;
import balancetutor.solver.Problems;
import balancetutor.solver.Solver;
import org.junit.jupiter.api.Test;

class EquilibriumCardTest {
    @Test
    void theTableOfKStopsWhereTheSpeciesDataDo() {
        Problem problem = Problems.read("""
                {"format": 1, "id": "isomers", "title": "Isomers", "flowUnit": "mol/s",
                 "species": [
                   {"id": "A", "thermo": {"gas": {"formation": "-126 kJ/mol", "gibbs": "-17 kJ/mol", "cp": "100 J/(mol K)"}}},
                   {"id": "B", "thermo": {"gas": {"formation": "-134 kJ/mol", "gibbs": "-21 kJ/mol",
                      "cp": {"coefficients": [100], "unit": "J/(mol K)", "from": "298 K", "to": "650 K"}}}}],
                 "units": [{"id": "R", "type": "reactor", "reactions": [{"id": "1", "equation": "A <=> B"}]}],
                 "streams": [{"id": "1", "to": "R", "species": ["A"]}, {"id": "2", "from": "R", "species": ["A", "B"]}],
                 "given": {"n[1]": 10, "y[2,B]": 0.7},
                 "relations": [{"type": "equilibrium", "over": "R"}]}""");

        Table table = EquilibriumCard.data(Solver.modelOf(problem)).get(0).table();

        assertThat(table.rows().stream().map(row -> ((Mention.Amount) row.get(0)).value()))
                .containsExactly(300.0, 350.0, 400.0, 500.0, 600.0);
    }
}
