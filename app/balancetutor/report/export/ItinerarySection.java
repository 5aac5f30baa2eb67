package balancetutor.report.export;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.method.Names;
import balancetutor.process.Mention;
import balancetutor.process.Phrase;
import balancetutor.process.Quantity;
import balancetutor.report.export.document.Element;
import balancetutor.report.export.document.Grid;
import balancetutor.report.export.document.Run;
import balancetutor.solver.Solution;
import balancetutor.solver.itinerary.Block;
import balancetutor.solver.itinerary.Itinerary;
import balancetutor.solver.itinerary.Step;
import balancetutor.solver.itinerary.WorkingEquation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The calculation step by step: each equation by name, with its numbers put in, and what it gives. */
record ItinerarySection(Solution solution, Compositor out) {
    void write() {
        List<Step> steps = Itinerary.of(solution);
        if (steps.isEmpty()) {
            return;
        }
        out.section("export.itinerary");
        out.lead(Phrase.of("export.itinerary-lead"));
        List<Symbol> onTrial = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            out.subsection(
                    Phrase.of("export.step").with("number", i + 1).with("title", step.title(solution.problem())));
            if (step.kind() == Step.Kind.BASIS) {
                onTrial.clear();
                boolean trial =
                        steps.subList(i, steps.size()).stream().anyMatch(later -> later.kind() == Step.Kind.RESCALE);
                out.paragraph(Element.Role.BODY, Phrase.of(trial ? "export.trial-basis" : "export.basis"));
            } else if (step.kind() == Step.Kind.RESCALE) {
                rescale(step, onTrial);
            } else {
                out.add(new Grid(
                        Grid.Kind.EQUATIONS,
                        List.of(),
                        step.blocks().stream()
                                .flatMap(block -> lines(block, step).stream())
                                .toList()));
            }
            step.blocks()
                    .forEach(block -> block.unknowns().stream()
                            .filter(Quantity::isExtensive)
                            .forEach(onTrial::add));
        }
    }

    private void rescale(Step step, List<Symbol> flows) {
        out.lead(Phrase.of("export.rescale"));
        List<Grid.Line> lines = new ArrayList<>();
        for (Symbol flow : flows) {
            Equation product = new Equation(
                    flow, Expr.of(step.valueOf(flow, solution.values())).times(Expr.of(step.figure())));
            lines.add(new Grid.Line(
                    Grid.Rule.LIGHT,
                    List.of(
                            out.runs(Names.of(flow, solution.flowsheet()), Run.Style.SOFT),
                            out.runs(new Mention.OfEquation(product)),
                            out.value(flow, solution.values().at(flow), solution.problem(), Run.Style.RESULT))));
        }
        out.add(new Grid(Grid.Kind.EQUATIONS, List.of(), lines));
    }

    /** One equation stands beside its unknown. Several give theirs only together, so the results follow the last. */
    private List<Grid.Line> lines(Block block, Step step) {
        List<List<Run>> results = block.unknowns().stream()
                .map(unknown -> out.value(
                        unknown, step.valueOf(unknown, solution.values()), solution.problem(), Run.Style.RESULT))
                .toList();
        int size = block.equations().size();
        if (size == 1) {
            return List.of(line(
                    block.equations().get(0), block, step, Grid.Rule.LIGHT, Compositor.joined(results, Run.BREAK)));
        }
        List<Grid.Line> lines = new ArrayList<>();
        lines.add(new Grid.Line(
                Grid.Rule.LIGHT,
                List.of(out.runs(Phrase.of("export.together").with("count", size), Run.Style.EMPHASIS))));
        block.equations().forEach(equation -> lines.add(line(equation, block, step, Grid.Rule.NONE, List.of())));
        List<Run> given = new ArrayList<>(out.runs(Phrase.of("export.they-give"), Run.Style.EMPHASIS));
        given.add(new Run.Text(" ", Run.Style.PLAIN));
        given.addAll(Compositor.joined(results, new Run.Text("; ", Run.Style.PLAIN)));
        lines.add(new Grid.Line(Grid.Rule.NONE, List.of(given)));
        return lines;
    }

    private Grid.Line line(WorkingEquation working, Block block, Step step, Grid.Rule rule, List<Run> result) {
        Equation equation = working.equation();
        Set<Symbol> unknowns = Set.copyOf(block.unknowns());
        Equation filled = equation.substitute(
                        symbol -> unknowns.contains(symbol) ? symbol : Expr.of(step.valueOf(symbol, solution.values())))
                .map(side -> side.rewrite(
                        node -> node instanceof Expr.Apply && node.symbols().isEmpty()
                                ? Expr.of(node.evaluate(none -> 0))
                                : node));
        List<Run> shown = new ArrayList<>(out.runs(new Mention.OfEquation(equation)));
        if (!filled.equals(equation) && !(filled.left() instanceof Symbol && filled.right() instanceof Expr.Num)) {
            shown.add(Run.BREAK);
            shown.addAll(out.runs(new Mention.OfEquation(filled), Run.Style.SOFT));
        }
        return new Grid.Line(
                rule, List.of(out.runs(Names.of(working.origin(), solution.model()), Run.Style.SOFT), shown, result));
    }
}
