package balancetutor.solver.sequential;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.Model;
import balancetutor.model.balance.Balance;
import balancetutor.model.balance.ControlVolume;
import balancetutor.numerics.StrongComponents;
import balancetutor.process.Datum;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.solver.flows.EquilibriumOutlet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Plans the forward calculation. Each feed and unit gets the equations that calculate it from what is upstream: its
 * balances, then those of its data and relations that are independent. The other equations are only checked at the end.
 */
final class ForwardPlan {
    private final Model model;
    private final Flowsheet flowsheet;
    private final FlowVariables variables;
    private final List<Condition> conditions = new ArrayList<>();
    private final Map<Symbol, List<Integer>> conditionsOn = new HashMap<>();
    private final BitSet used = new BitSet();
    private final Set<Symbol> available = new HashSet<>();
    private final Map<String, List<Stream>> waitingFeeds = new HashMap<>();
    private final List<Module> opening = new ArrayList<>();
    private final List<List<Module>> bySection = new ArrayList<>();
    private final List<String> idleReactions = new ArrayList<>();
    private final List<Diagnostic> obstacles = new ArrayList<>();

    /**
     * One step of the calculation: as many residuals as outputs, which they fix once everything else in them is known.
     */
    record Module(String unit, List<Symbol> outputs, List<Expr> residuals) {}

    private record Condition(Expr residual, Set<Symbol> symbols) {}

    ForwardPlan(Model model, FlowVariables variables, List<CalculationSection> sections, @Nullable Datum basis) {
        this.model = model;
        this.flowsheet = model.flowsheet();
        this.variables = variables;
        model.data().forEach(this::note);
        Optional.ofNullable(basis).ifPresent(this::note);
        model.relations().stream()
                .filter(relation -> !model.equilibria().has(relation.origin()))
                .forEach(relation -> note(relation.equation()));
        for (List<Stream> feeds : feedGroups()) {
            if (!planFeeds(feeds, opening).isEmpty()) {
                feeds.forEach(feed -> waitingFeeds.put(feed.id(), feeds));
            }
        }
        for (CalculationSection section : sections) {
            List<Module> modules = new ArrayList<>();
            section.tears().forEach(tear -> available.addAll(variables.of(flowsheet.stream(tear))));
            section.units().forEach(unit -> plan(flowsheet.unit(unit), modules));
            bySection.add(modules);
        }
    }

    /** The modules for the feeds that the data fix at the start. */
    List<Module> opening() {
        return opening;
    }

    List<List<Module>> bySection() {
        return bySection;
    }

    boolean hasTraces() {
        return !model.equilibria().rules().isEmpty();
    }

    List<String> idleReactions() {
        return idleReactions;
    }

    /** Why there is no forward calculation; empty if there is one. */
    List<Diagnostic> obstacles() {
        return obstacles;
    }

    private void note(Datum datum) {
        note(new Equation(datum.symbol(), Expr.of(datum.value())));
    }

    private void note(Equation equation) {
        Expr residual = variables.residual(equation);
        Condition condition = new Condition(residual, residual.symbols());
        condition.symbols.forEach(symbol ->
                conditionsOn.computeIfAbsent(symbol, key -> new ArrayList<>()).add(conditions.size()));
        conditions.add(condition);
    }

    /** The feeds in groups: those that a relation among feeds links are in one group. */
    private List<List<Stream>> feedGroups() {
        List<Stream> feeds = flowsheet.inlets(Problem.GLOBAL);
        Map<Symbol, Integer> feedOf = new HashMap<>();
        for (int i = 0; i < feeds.size(); i++) {
            for (Symbol flow : variables.of(feeds.get(i))) {
                feedOf.put(flow, i);
            }
        }
        int[][] ties = new int[feeds.size()][];
        Arrays.setAll(
                ties,
                i -> touching(variables.of(feeds.get(i))).stream()
                        .map(position -> conditions.get(position).symbols)
                        .filter(feedOf.keySet()::containsAll)
                        .flatMap(Set::stream)
                        .mapToInt(flow -> requireNonNull(feedOf.get(flow)))
                        .toArray());
        return StrongComponents.of(ties).stream()
                .map(group -> Arrays.stream(group).mapToObj(feeds::get).toList())
                .toList();
    }

    /** Adds a module for these feeds if it can, and returns those of them that are left open. */
    private List<Stream> planFeeds(List<Stream> feeds, List<Module> modules) {
        List<Symbol> flows = flowsOf(feeds);
        ResidualSelection selection = new ResidualSelection(flows);
        List<Integer> taken = offerConditions(selection, flows, UnaryOperator.identity(), any -> true);
        if (selection.shortfall() == 0) {
            taken.forEach(used::set);
            available.addAll(flows);
            modules.add(selection.module(Objects.requireNonNullElse(feeds.get(0).to(), Problem.GLOBAL)));
        }
        return feeds.stream()
                .filter(feed -> !selection.fixes(variables.of(feed)))
                .toList();
    }

    private void plan(ProcessUnit unit, List<Module> modules) {
        for (Stream inlet : flowsheet.inlets(unit.id())) {
            // A feed may be dosed in proportion to a stream that has been calculated by now.
            List<Stream> feeds = waitingFeeds.getOrDefault(inlet.id(), List.of());
            feeds.forEach(feed -> waitingFeeds.remove(feed.id()));
            List<Stream> open = feeds.isEmpty() ? feeds : planFeeds(feeds, modules);
            if (!open.isEmpty()) {
                available.addAll(flowsOf(feeds));
                obstruct(Phrase.of("sequential.open-feed").with("count", open.size()), open, List.of());
            }
        }
        if (unit.isSplitter()) {
            planSplitter(unit, modules);
        } else {
            planBalances(unit, modules);
        }
    }

    private void planBalances(ProcessUnit unit, List<Module> modules) {
        List<Stream> outlets = flowsheet.outlets(unit.id());
        List<Symbol> outputs = flowsOf(outlets);
        unit.reactions().forEach(reaction -> outputs.add(Quantity.EXTENT.at(reaction.id())));
        outputs.addAll(unit.variables());
        ResidualSelection selection = new ResidualSelection(outputs);
        ControlVolume volume = model.volume(unit.id());
        Optional<EquilibriumOutlet> equilibrium = EquilibriumOutlet.of(model, unit);
        for (Balance balance : model.balances().conserved(volume)) {
            if (equilibrium.isEmpty() || !equilibrium.get().replaces(balance.origin())) {
                selection.offer(variables.residual(balance.equation().equation()));
            }
        }
        equilibrium.ifPresent(outlet -> outlet.equations(law -> Expr.ONE)
                .forEach(
                        each -> selection.offer(variables.expand(each.equation().residual()))));
        model.energy()
                .of(volume)
                .ifPresent(balance ->
                        selection.offer(variables.residual(balance.equation().equation())));
        offerConditions(selection, outputs, UnaryOperator.identity(), volume::owns)
                .forEach(used::set);
        List<Stream> open = outlets.stream()
                .filter(outlet -> !selection.fixes(variables.of(outlet)) || !selection.fixes(unit.variables()))
                .toList();
        for (int r = unit.reactions().size() - 1; r >= 0 && open.isEmpty(); r--) {
            String reaction = unit.reactions().get(r).id();
            if (selection.offer(Quantity.EXTENT.at(reaction))) {
                idleReactions.add(reaction);
            }
        }
        finish(unit, selection, open, modules);
        available.addAll(outputs);
    }

    /** The splits come first and the outlets follow, so that both are linear. */
    private void planSplitter(ProcessUnit unit, List<Module> modules) {
        List<Stream> outlets = flowsheet.outlets(unit.id());
        Stream inlet = flowsheet.inlets(unit.id()).get(0);
        Map<Symbol, Expr> shares = new LinkedHashMap<>();
        for (Stream outlet : outlets) {
            outlet.species()
                    .forEach(species -> shares.put(
                            variables.of(outlet, species),
                            FlowVariables.split(outlet).times(variables.of(inlet, species))));
            variables
                    .conditionsOf(outlet)
                    .forEach(condition -> shares.put(condition, Symbol.of(condition.name(), inlet.id())));
        }
        List<Symbol> flows = List.copyOf(shares.keySet());
        List<Symbol> splits = outlets.stream().map(FlowVariables::split).toList();
        ResidualSelection selection = new ResidualSelection(splits);
        selection.offer(Expr.sum(splits).minus(Expr.ONE));
        offerConditions(
                        selection,
                        flows,
                        residual -> residual.substitute(symbol -> shares.getOrDefault(symbol, symbol)),
                        model.volume(unit.id())::owns)
                .forEach(used::set);
        finish(
                unit,
                selection,
                outlets.stream()
                        .filter(outlet -> !selection.fixes(List.of(FlowVariables.split(outlet))))
                        .toList(),
                modules);
        modules.add(new Module(
                unit.id(),
                flows,
                shares.entrySet().stream()
                        .map(share -> share.getKey().minus(share.getValue()))
                        .toList()));
        available.addAll(flows);
    }

    private void finish(ProcessUnit unit, ResidualSelection selection, List<Stream> open, List<Module> modules) {
        modules.add(selection.module(unit.id()));
        if (!open.isEmpty()) {
            String kind;
            if (unit.isSplitter()) {
                kind = "splitter";
            } else if (unit.isReactor()) {
                kind = "reactor";
            } else {
                kind = "unit";
            }
            obstruct(
                    Phrase.of("sequential.open-" + kind)
                            .withVolume("unit", unit.id())
                            .with("count", selection.shortfall()),
                    open,
                    List.of(unit.id()));
        }
    }

    /** Offers the unused conditions on these outputs that need nothing else unknown, a unit's own ones first. */
    private List<Integer> offerConditions(
            ResidualSelection selection, List<Symbol> outputs, UnaryOperator<Expr> form, Predicate<Symbol> own) {
        Set<Symbol> calculated = new HashSet<>(outputs);
        List<Integer> offered = new ArrayList<>(touching(outputs));
        offered.removeIf(position -> used.get(position)
                || !conditions.get(position).symbols.stream()
                        .allMatch(symbol -> calculated.contains(symbol) || available.contains(symbol)));
        offered.sort(Comparator.comparing(
                position -> !conditions.get(position).symbols.stream().allMatch(own)));
        List<Integer> taken = new ArrayList<>();
        for (int position : offered) {
            if (selection.offer(form.apply(conditions.get(position).residual))) {
                taken.add(position);
            }
        }
        return taken;
    }

    private Set<Integer> touching(List<Symbol> symbols) {
        Set<Integer> found = new TreeSet<>();
        symbols.forEach(symbol -> found.addAll(conditionsOn.getOrDefault(symbol, List.of())));
        return found;
    }

    private List<Symbol> flowsOf(List<Stream> streams) {
        List<Symbol> flows = new ArrayList<>();
        streams.forEach(stream -> flows.addAll(variables.of(stream)));
        return flows;
    }

    private void obstruct(Phrase message, List<Stream> open, List<String> units) {
        List<String> items = new ArrayList<>(units);
        open.forEach(stream -> items.add(model.problem().flow().at(stream.id()).toString()));
        obstacles.add(Diagnostic.error(
                DiagnosticCode.NO_FORWARD_CALCULATION,
                message.withAll("streams", open, stream -> new Mention.OfStream(stream.id())),
                items));
    }
}
