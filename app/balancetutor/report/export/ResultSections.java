package balancetutor.report.export;

import balancetutor.chemistry.FlowUnit;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.Balance;
import balancetutor.model.ControlVolume;
import balancetutor.model.EquationNames;
import balancetutor.model.Model;
import balancetutor.model.Origin;
import balancetutor.model.SignConvention;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.RequestedResult;
import balancetutor.report.SolutionTables;
import balancetutor.report.Table;
import balancetutor.report.energy.EnergyTables;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.DocumentTable;
import balancetutor.report.export.document.Inline;
import balancetutor.solver.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The stream tables, the generations, the further results and the closing check. */
record ResultSections(Solution solution, DocumentBuilder out) {
    /** A balance closes if what is left over is this small beside its terms. */
    private static final double ROUND_OFF = 1e-7;

    /** The lesson's own kind of flow, then the other if the molar masses allow it. */
    static List<Quantity> kindsOfFlow(Solution solution) {
        Problem problem = solution.problem();
        return List.of(problem.flow(), problem.isByMass() ? Quantity.MOLAR_FLOW : Quantity.MASS_FLOW).stream()
                .filter(flow -> SolutionTables.hasStreams(solution, flow))
                .toList();
    }

    static Phrase flowsTitle(Quantity flow, Problem problem) {
        return Phrase.of(flow == Quantity.MASS_FLOW ? "export.mass-flows" : "export.molar-flows")
                .with("unit", problem.unitOf(flow.at("")).orElseThrow().toString());
    }

    static Phrase fractionsTitle(Quantity flow) {
        return Phrase.of(flow == Quantity.MASS_FLOW ? "export.mass-fractions" : "export.mole-fractions");
    }

    static Phrase generationsTitle(Problem problem) {
        return Phrase.of("export.generations").with("unit", problem.flowUnit().toString());
    }

    static List<Mention> checkHeader(Problem problem) {
        List<String> keys = problem.flowsheet().reactions().isEmpty()
                ? List.of("balance", "in", "out", "gap")
                : List.of("balance", "in", "formed", "used-up", "out", "gap");
        return keys.stream()
                .<Mention>map(key -> Phrase.of("export.check." + key))
                .toList();
    }

    void streams(Quantity flow) {
        Table flows = SolutionTables.streams(solution, flow, false);
        List<List<Mention>> rows = new ArrayList<>(flows.rows());
        Collections.rotate(rows, -1);
        out.subsection(flowsTitle(flow, solution.problem()));
        out.addTurnable(DocumentBuilder.withTotalLast(out.figures(new Table(flows.header(), rows))));
        Table fractions = SolutionTables.streams(solution, flow, true);
        out.subsection(fractionsTitle(flow));
        out.addTurnable(out.figures(new Table(
                fractions.header(), fractions.rows().subList(1, fractions.rows().size()))));
    }

    void results() {
        Problem problem = solution.problem();
        out.section("export.results");
        List<List<Inline>> found = new ArrayList<>();
        for (RequestedResult find : problem.finds()) {
            solution.values()
                    .of(find)
                    .ifPresent(value -> found.add(out.runs(Phrase.of("export.found")
                            .with("label", AskedResult.of(find, problem).name())
                            .with("value", EnergyTables.valueOf(find, value, problem)))));
        }
        out.callout(found);
        kindsOfFlow(solution).forEach(this::streams);
        if (!problem.flowsheet().reactions().isEmpty()) {
            out.subsection(generationsTitle(problem));
            out.lead(Phrase.of("export.generations-lead"));
            out.addTurnable(out.figures(SolutionTables.generations(solution, SignConvention.MAGNITUDES)));
        }
    }

    void check() {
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
                new Table(checkHeader(problem), balances.stream().map(this::row).toList()));
        out.add(hasTotal ? DocumentBuilder.withTotalLast(grid) : grid);
        if (hasTotal && !problem.isByMass() && !plant.reactions().isEmpty()) {
            out.paragraph(DocumentElement.Role.NOTE, Phrase.of("export.check-net"));
        }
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
