package balancetutor.tutor.stages.steady;

import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.method.Formulation;
import balancetutor.method.FreedomColumn;
import balancetutor.method.FreedomColumn.Row;
import balancetutor.model.EquationNames;
import balancetutor.model.Model;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.tutor.Feedback;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the probable cause of a wrong count: the first common mistake that would give just that number. */
final class FreedomMistakes {
    private final Formulation formulation;
    private final Model model;
    private final ControlVolume volume;
    private final FreedomColumn column;
    private final Row row;
    private final Map<Integer, Feedback> byExcess = new HashMap<>();

    FreedomMistakes(Formulation formulation, ControlVolume volume, Row row) {
        this.formulation = formulation;
        this.volume = volume;
        this.row = row;
        model = formulation.model();
        column = FreedomColumn.of(formulation, volume);
        if (row != Row.DOF && row != Row.BALANCES) {
            acrossTheBoundary();
        }
        switch (row) {
            case VARIABLES -> variables();
            case UNKNOWNS -> unknowns();
            case BALANCES -> balances();
            case KNOWN_FLOWS, KNOWN_CONDITIONS ->
                slip(model.relationsOf(volume).size(), "relation-as-datum", say("relation-as-datum"));
            case KNOWN_FRACTIONS -> fractions();
            case RELATIONS -> relations();
            case DOF -> slip(-2 * column.count(Row.DOF), "miscount", say("sign"));
        }
    }

    Optional<Feedback> cause(int count) {
        return Optional.ofNullable(byExcess.get(count - column.count(row)));
    }

    /** For a count with no known cause: which way it is off, and the rule. */
    Feedback plain(int count) {
        return Feedback.wrong(
                "miscount",
                say(count > column.count(row) ? "too-many" : "too-few").then(rule(row, formulation)));
    }

    /** How a row is counted. */
    static Phrase rule(Row row, Formulation formulation) {
        Problem problem = formulation.model().problem();
        Phrase rule = Phrase.of((formulation.countsUnknowns() ? "unknowns.rule." : "freedom.rule.") + row.key());
        if (row == Row.VARIABLES && problem.conditions().areInUse()) {
            return rule.then(Phrase.of("freedom.rule.conditions"));
        } else if (row == Row.KNOWN_FRACTIONS
                && problem.given().stream().map(Datum::symbol).anyMatch(FreedomColumn::isHumidity)) {
            return rule.then(Phrase.of("freedom.rule.humidity"));
        } else if (row == Row.KNOWN_FRACTIONS
                && problem.given().stream()
                        .anyMatch(datum -> FreedomColumn.standsForAFraction(datum.symbol(), problem.flowsheet()))) {
            return rule.then(Phrase.of("freedom.rule.levels"));
        }
        return row == Row.BALANCES && problem.hasEnergyBalances() ? rule.then(Phrase.of("freedom.rule.energy")) : rule;
    }

    private void acrossTheBoundary() {
        List<Stream> inner = model.flowsheet().streams().stream()
                .filter(stream -> stream.from() != null && stream.to() != null)
                .toList();
        if (volume.isProcess()) {
            int twice = volume.units().stream()
                    .mapToInt(unit -> FreedomColumn.of(formulation, model.volume(unit.id()))
                            .count(row))
                    .sum();
            slip(
                    twice - column.count(row),
                    "counted-twice",
                    row == Row.RELATIONS ? say("relations-of-units") : streams("twice", inner));
            slip(countIn(Problem.GLOBAL) - column.count(row), "process-as-global", say("process-as-global"));
        } else if (volume.isGlobal()) {
            slip(
                    countIn(Problem.PROCESS) - column.count(row),
                    "internal-stream",
                    row == Row.RELATIONS ? say("relations-inside") : streams("internal", inner));
        } else if (!row.isFirst()) {
            slip(countIn(Problem.PROCESS) - column.count(row), "outside-volume", say("whole-process"));
        }
    }

    private int countIn(String other) {
        return FreedomColumn.of(formulation, model.volume(other)).count(row);
    }

    private void unknowns() {
        slip(column.count(Row.VARIABLES) - column.count(row), "miscount", Phrase.of("unknowns.slip.data"));
        List<Symbol> reacting = column.unknowns().stream()
                .filter(symbol -> Quantity.reactionOf(symbol) != null)
                .toList();
        slip(-reacting.size(), "forgot-reaction", symbols("reaction-variables", reacting));
        List<Symbol> conditions =
                column.unknowns().stream().filter(Quantity::mayBeCondition).toList();
        slip(-conditions.size(), "miscount", symbols("conditions", conditions));
        slip(
                (int) volume.streams().stream()
                        .filter(stream -> !stream.isPure())
                        .count(),
                "counted-discarded",
                Phrase.of("unknowns.slip.totals"));
    }

    private void variables() {
        List<Symbol> parts = volume.streams().stream()
                .filter(stream -> !stream.isPure())
                .map(formulation::discarded)
                .toList();
        List<Symbol> generations = model.problem().usesExtents()
                ? List.of()
                : volume.reactions().stream().map(formulation::discarded).toList();
        List<Symbol> both = new ArrayList<>(parts);
        both.addAll(generations);
        for (List<Symbol> discarded : List.of(both, parts, generations)) {
            slip(discarded.size(), "counted-discarded", symbols("discarded", discarded));
        }
        List<Symbol> reacting = volume.reactions().stream()
                .flatMap(reaction -> formulation.kept(reaction).stream())
                .toList();
        slip(-reacting.size(), "forgot-reaction", symbols("reaction-variables", reacting));
        List<Symbol> conditions =
                column.variables().stream().filter(Quantity::mayBeCondition).toList();
        for (List<Symbol> forgotten : List.of(conditions, volume.unitVariables())) {
            slip(-forgotten.size(), "miscount", symbols("conditions", forgotten));
        }
        List<Symbol> pure = pureFractions();
        slip(-pure.size(), "forgot-pure", symbols("pure-variables", pure));
        slip(-volume.streams().size(), "miscount", say("totals"));
        if (!volume.isGlobal()) {
            return;
        }
        for (Stream stream : model.flowsheet().streams()) {
            slip(
                    volume.crosses(stream.id()) ? 0 : formulation.kept(stream).size(),
                    "internal-stream",
                    streams("internal", List.of(stream)));
        }
    }

    private void balances() {
        long energy = column.balances().stream()
                .filter(origin -> origin.kind() == Origin.Kind.ENERGY_BALANCE)
                .count();
        slip((int) -energy, "miscount", say("energy"));
        slip(volume.isSplitter() && model.problem().hasEnergyBalances() ? 1 : 0, "miscount", say("splitter-energy"));
        if (volume.isProcess()) {
            slip(countIn(Problem.GLOBAL) - column.count(row), "process-as-global", say("process-balances"));
            slip(countIn(Problem.GLOBAL), "counted-twice", say("global-on-top"));
            slip(volume.units().size(), "total-on-top", say("total-on-top"));
            return;
        }
        List<String> hidden = volume.species().stream()
                .filter(species -> volume.streams().stream().noneMatch(stream -> stream.carries(species)))
                .toList();
        if (!hidden.isEmpty() && model.balances().hasDependentBalance(volume)) {
            slip(
                    -hidden.size(),
                    "forgot-intermediate",
                    say("intermediate")
                            .withAll(
                                    "species",
                                    hidden,
                                    id -> new Mention.OfSpecies(
                                            model.flowsheet().species(id)))
                            .with(
                                    "equation",
                                    model.balances()
                                            .species(
                                                    volume,
                                                    hidden.get(0),
                                                    model.problem().flow())
                                            .equation()
                                            .equation()));
        }
        if (model.balances().hasDependentBalance(volume)) {
            slip(1, "total-on-top", say("total-on-top"));
            slip(-1, "miscount", say("no-total"));
        } else if (!volume.isSplitter()) {
            slip(volume.species().size() - column.count(row), "miscount", say("elements"));
        }
        slip(model.flowsheet().species().size() - column.count(row), "outside-volume", say("all-species"));
    }

    private void fractions() {
        List<Symbol> pure = pureFractions();
        slip(-pure.size(), "forgot-pure", symbols("pure-known", pure));
        List<Stream> full = volume.streams().stream()
                .filter(stream -> !stream.isPure()
                        && FreedomColumn.knownFractions(formulation, stream).size()
                                == stream.species().size() - 1)
                .toList();
        slip(full.size(), "counted-discarded", streams("last-fraction", full));
        slip(model.relationsOf(volume).size(), "relation-as-datum", say("relation-as-datum"));
    }

    private void relations() {
        for (Origin.Kind kind : List.of(
                Origin.Kind.STOICHIOMETRY,
                Origin.Kind.RELATION,
                Origin.Kind.EQUAL_COMPOSITION,
                Origin.Kind.EQUAL_CONDITION)) {
            List<Origin> forgotten = column.relations().stream()
                    .filter(origin -> origin.kind() == kind)
                    .toList();
            slip(
                    -forgotten.size(),
                    "forgot-relation",
                    say("relations-missed").withAll("relations", forgotten, origin -> EquationNames.of(origin, model)));
        }
        slip(
                model.problem().usesExtents() ? 0 : volume.reactions().size(),
                "counted-discarded",
                say("discarded-proportion"));
        List<ProcessEquation> touching = model.relationsTouching(volume);
        touching.removeAll(model.relationsOf(volume));
        slip(
                touching.size(),
                "outside-volume",
                say("relations-outside")
                        .withAll("relations", touching, relation -> EquationNames.of(relation.origin(), model)));
        slip(
                (int) volume.streams().stream()
                        .filter(stream -> !stream.isPure())
                        .count(),
                "counted-discarded",
                say("sums"));
    }

    private List<Symbol> pureFractions() {
        return column.knownFractions().stream()
                .filter(fraction -> model.flowsheet().stream(fraction.index(0)).isPure())
                .toList();
    }

    private void slip(int excess, String mistake, Phrase cause) {
        if (excess != 0) {
            byExcess.putIfAbsent(excess, Feedback.wrong(mistake, cause));
        }
    }

    private Phrase say(String key) {
        return Phrase.of("freedom.slip." + key).withVolume("volume", volume.id());
    }

    private Phrase streams(String key, List<Stream> streams) {
        return say(key).withAll("streams", streams, stream -> new Mention.OfStream(stream.id()))
                .with("count", streams.size());
    }

    private Phrase symbols(String key, List<Symbol> symbols) {
        return say(key).withAll("symbols", symbols, Mention.OfExpr::new);
    }
}
