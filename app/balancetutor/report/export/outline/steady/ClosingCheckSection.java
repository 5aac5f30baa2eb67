package balancetutor.report.export.outline.steady;

import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.EquationNames;
import balancetutor.model.Model;
import balancetutor.model.balance.Balance;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.process.Problem;
import balancetutor.report.Table;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.DocumentTable;
import balancetutor.report.export.document.Section;
import balancetutor.solver.Solution;
import balancetutor.units.FlowUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The balances over the whole plant, with the results put in. */
public record ClosingCheckSection(Solution solution, DocumentBuilder out) implements Section {
    /** A balance closes if what is left over is this small beside its terms. */
    private static final double ROUND_OFF = 1e-7;

    @Override
    public void write() {
        Model model = solution.model();
        Problem problem = model.problem();
        ControlVolume plant = model.volume(Problem.GLOBAL);
        List<Balance> balances = new ArrayList<>(model.balances().conserved(plant));
        // Moles are not conserved where a reactor's reactions are not stated.
        boolean hasTotal =
                problem.isByMass() || model.balances().rearranged(plant).isEmpty();
        if (hasTotal) {
            balances.add(model.balances().total(plant, problem.flow()));
        }
        out.section("export.check");
        out.lead(Phrase.of("export.check-lead").with("unit", problem.flowUnit().toString()));
        DocumentTable grid = out.figures(
                new Table(header(problem), balances.stream().map(this::row).toList()));
        out.add(hasTotal ? DocumentBuilder.withTotalLast(grid) : grid);
        if (hasTotal && !problem.isByMass() && !plant.reactions().isEmpty()) {
            out.paragraph(DocumentElement.Role.NOTE, Phrase.of("export.check-net"));
        }
    }

    @Override
    public void writeBlank() {
        out.section("export.check");
        out.lead(Phrase.of("export.ask-check"));
        out.add(out.form(
                header(solution.problem()),
                Collections.nCopies(solution.flowsheet().species().size() + 1, Table.BLANK)));
    }

    private static List<Mention> header(Problem problem) {
        List<String> keys = problem.flowsheet().reactions().isEmpty()
                ? List.of("balance", "in", "out", "gap")
                : List.of("balance", "in", "formed", "used-up", "out", "gap");
        return keys.stream()
                .<Mention>map(key -> Phrase.of("export.check." + key))
                .toList();
    }

    private List<Mention> row(Balance balance) {
        double[] sums = new double[Balance.Role.values().length];
        balance.terms()
                .forEach(term -> sums[term.role().ordinal()] += term.amount().evaluate(solution.values()::at));
        List<Mention> cells = new ArrayList<>(List.of(nameOf(balance.origin())));
        double gap = 0;
        for (Balance.Role role :
                List.of(Balance.Role.IN, Balance.Role.FORMED, Balance.Role.USED_UP, Balance.Role.OUT)) {
            double sum = sums[role.ordinal()];
            gap += role == Balance.Role.IN || role == Balance.Role.FORMED ? sum : -sum;
            if (role == Balance.Role.IN
                    || role == Balance.Role.OUT
                    || !solution.flowsheet().reactions().isEmpty()) {
                cells.add(
                        balance.terms().stream().anyMatch(term -> term.role() == role)
                                ? new Mention.Amount(sum, "")
                                : Table.BLANK);
            }
        }
        cells.add(new Mention.Amount(
                Math.abs(gap) <= ROUND_OFF * Arrays.stream(sums).map(Math::abs).sum() ? 0 : gap, ""));
        return cells;
    }

    private Mention nameOf(Origin origin) {
        return switch (origin.kind()) {
            case SPECIES_BALANCE -> new Mention.OfSpecies(solution.flowsheet().species(origin.subject()));
            case ELEMENT_BALANCE ->
                Phrase.of("export.check.atoms")
                        .with("element", origin.subject())
                        .with(
                                "unit",
                                solution.problem()
                                        .flowUnit()
                                        .partner(FlowUnit.Kind.AMOUNT)
                                        .toString());
            case TOTAL_BALANCE -> Phrase.of("export.total");
            default -> EquationNames.of(origin, solution.model());
        };
    }
}
