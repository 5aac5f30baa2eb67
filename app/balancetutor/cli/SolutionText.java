package balancetutor.cli;

import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.lesson.Lesson;
import balancetutor.message.Diagnostic;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.method.Formulation;
import balancetutor.method.FreedomColumn;
import balancetutor.model.EquationNames;
import balancetutor.model.Model;
import balancetutor.model.SignConvention;
import balancetutor.process.Datum;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.RequestedResult;
import balancetutor.process.Stream;
import balancetutor.report.EquilibriumCard;
import balancetutor.report.ReactorTables;
import balancetutor.report.SolutionTables;
import balancetutor.report.Table;
import balancetutor.report.energy.EnergyTables;
import balancetutor.report.energy.EnthalpyPath;
import balancetutor.solver.Solution;
import balancetutor.solver.itinerary.Block;
import balancetutor.solver.itinerary.Step;
import balancetutor.solver.itinerary.WorkingEquation;
import balancetutor.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The sections of a worked solution, as text. */
final class SolutionText {
    /** Enough for a figure that an author or a user has typed; one such as 1/7 is cut. */
    private static final int PARAMETER_FIGURES = 7;

    private final Console console;
    private final Solution solution;
    private final Formulation formulation;

    SolutionText(Console console, Solution solution) {
        this.console = console;
        this.solution = solution;
        formulation = Formulation.recommended(solution.model());
    }

    static void title(Lesson lesson, Console console) {
        console.out().println(lesson.title());
        if (!lesson.parameters().isEmpty()) {
            console.say(Phrase.of("cli.parameters")
                    .withAll(
                            "values",
                            lesson.parameters(),
                            parameter -> new Mention.Text(parameter.name() + " = "
                                    + console.words().figures().of(parameter.value(), PARAMETER_FIGURES))));
        }
        console.out().println();
    }

    void variables() {
        List<List<Mention>> rows = new ArrayList<>();
        Model model = solution.model();
        for (Stream stream : solution.flowsheet().streams()) {
            List<Symbol> discarded = stream.isPure() ? List.of() : List.of(formulation.discarded(stream));
            List<Symbol> variables = new ArrayList<>(formulation.definitions().variables(stream));
            variables.addAll(solution.problem().conditions().of(stream));
            rows.add(row(
                    Phrase.of("cli.stream").withStream("id", stream.id()),
                    model.givenOn(stream),
                    variables,
                    discarded));
        }
        for (Reaction reaction : solution.flowsheet().reactions()) {
            List<Symbol> discarded =
                    solution.problem().usesExtents() ? List.of() : List.of(formulation.discarded(reaction));
            rows.add(row(
                    Phrase.of("cli.reaction").with("id", reaction.id()),
                    model.givenOn(reaction),
                    formulation.definitions().variables(reaction),
                    discarded));
        }
        for (ProcessUnit unit : solution.flowsheet().units()) {
            if (!unit.variables().isEmpty()) {
                rows.add(row(
                        Phrase.of("thermal.unit-id").withVolume("id", unit.id()),
                        model.givenOn(unit),
                        unit.variables(),
                        List.of()));
            }
        }
        section("cli.variables");
        TextTable.print(
                new Table(
                        List.of(
                                Table.BLANK,
                                Phrase.of("cli.known"),
                                Phrase.of("cli.unknown"),
                                Phrase.of("cli.discarded")),
                        rows),
                false,
                console);
    }

    private List<Mention> row(Phrase owner, List<Datum> given, List<Symbol> variables, List<Symbol> discarded) {
        List<Symbol> unknown = new ArrayList<>(variables);
        unknown.removeAll(discarded);
        given.forEach(datum -> unknown.remove(datum.symbol()));
        return List.of(
                owner,
                listed(given, datum -> valued(datum.symbol(), datum.value())),
                listed(unknown, Symbol::toString),
                listed(discarded, Symbol::toString));
    }

    /** Flows share the unit that the tables name; a temperature, a pressure or an energy states its own. */
    private String valued(Symbol symbol, double value) {
        return symbol + " = "
                + console.words()
                        .plain(
                                Quantity.isThermal(symbol)
                                        ? new Mention.Amount(
                                                value, solution.problem().unitName(symbol), 5)
                                        : new Mention.Amount(value, ""));
    }

    private static <T> Mention listed(List<T> items, Function<T, String> text) {
        return new Mention.Text(items.stream().map(text).collect(Collectors.joining(", ")));
    }

    void freedom(List<FreedomColumn> table) {
        section("cli.freedom");
        TextTable.print(SolutionTables.freedom(table), true, console);
    }

    void itinerary(List<Step> steps) {
        if (!steps.isEmpty()) {
            section("cli.itinerary");
        }
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            console.out().println("  " + (i + 1) + ". " + console.words().plain(step.title(solution.problem())));
            for (Block block : step.kind() == Step.Kind.BASIS ? List.<Block>of() : step.blocks()) {
                print(block, step);
            }
            console.out().println();
        }
    }

    /** One equation stands beside its unknown. Several give theirs only together, so the results follow the brace. */
    private void print(Block block, Step step) {
        Words words = console.words();
        List<String> results = block.unknowns().stream()
                .map(unknown -> valued(unknown, step.valueOf(unknown, solution.values())))
                .toList();
        int size = block.equations().size();
        for (int k = 0; k < size; k++) {
            WorkingEquation equation = block.equations().get(k);
            String lead = size == 1 ? "  " + results.get(0) : k == 0 ? "┌" : "│";
            console.out()
                    .printf(
                            size == 1 ? "   %-26s %-50s  (%s)%n" : "   %s %-75s  (%s)%n",
                            lead,
                            words.plain(new Mention.OfEquation(equation.equation())),
                            words.plain(EquationNames.of(equation.origin(), solution.model())));
        }
        if (size > 1) {
            console.out()
                    .println("   └ "
                            + words.plain(Phrase.of("cli.together").with("values", String.join(", ", results))));
        }
    }

    void results() {
        for (Quantity flow : List.of(
                solution.problem().flow(), solution.problem().isByMass() ? Quantity.MOLAR_FLOW : Quantity.MASS_FLOW)) {
            if (solution.values().hasPoint() && SolutionTables.hasStreams(solution, flow)) {
                section(flow == Quantity.MASS_FLOW ? "cli.streams-by-mass" : "cli.streams-by-moles");
                TextTable.print(SolutionTables.streams(solution, flow, true), true, console);
            }
        }
        if (solution.values().hasPoint() && !solution.flowsheet().reactions().isEmpty()) {
            console.say(Phrase.of("cli.generations")
                    .with("unit", solution.problem().flowUnit().toString()));
            TextTable.print(SolutionTables.generations(solution, SignConvention.MAGNITUDES), true, console);
        }
        if (solution.values().hasPoint()) {
            energy();
            equilibria();
        }
        for (RequestedResult find : solution.problem().finds()) {
            solution.values()
                    .of(find)
                    .ifPresent(value -> console.say(Phrase.of("cli.find")
                            .with("label", find.label())
                            .with("id", find.id())
                            .with("value", EnergyTables.valueOf(find, value, solution.problem()))));
        }
    }

    private void equilibria() {
        for (EquilibriumCard card : EquilibriumCard.results(solution)) {
            console.say(card.title());
            console.out().println("  " + console.words().plain(card.lead()));
            TextTable.print(card.table(), true, console);
        }
    }

    private void energy() {
        Table conditions = EnergyTables.conditions(solution.problem(), solution.values()::of);
        if (!conditions.rows().isEmpty()) {
            section("thermal.conditions");
            TextTable.print(conditions, true, console);
        }
        if (solution.flowsheet().hasVolumes()) {
            section("design.reactors");
            ReactorTables.laws(solution.problem()).forEach(console::say);
            TextTable.print(ReactorTables.results(solution.problem(), solution.values()::of), true, console);
        }
        if (solution.flowsheet().exchangesEnergy()) {
            section("thermal.exchanges");
            TextTable.print(EnergyTables.exchanges(solution.problem(), solution.values()::of), true, console);
        }
        for (EnthalpyPath path : EnthalpyPath.allOf(solution)) {
            console.say(Phrase.of("thermal.path-of")
                    .withVolume("volume", path.volume().id()));
            TextTable.print(path.table(), true, console);
        }
    }

    void verdict(Status status, List<Diagnostic> diagnostics) {
        console.print(diagnostics);
        console.say(Phrase.of("cli.status." + status.code()));
    }

    private void section(String key) {
        console.say(Phrase.of(key));
    }
}
