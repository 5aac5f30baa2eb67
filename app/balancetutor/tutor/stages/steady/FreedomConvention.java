package balancetutor.tutor.stages.steady;

import balancetutor.algebra.Symbol;
import balancetutor.basics.Texts;
import balancetutor.chemistry.Reaction;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.method.Formulation;
import balancetutor.method.FreedomColumn;
import balancetutor.method.FreedomColumn.Row;
import balancetutor.model.Composition;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.model.network.Network;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.solver.Solution;
import balancetutor.solver.itinerary.BlockOrder;
import balancetutor.solver.itinerary.CalculationState;
import balancetutor.solver.itinerary.WorkingEquations;
import balancetutor.tutor.AttemptContext;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One valid convention for filling in a column of the degrees-of-freedom table.
 *
 * @param ways how it differs from the tutor's own; none for that
 */
record FreedomConvention(
        List<Way> ways,
        int variables,
        int balances,
        int knownFlows,
        int knownFractions,
        int knownConditions,
        int relations) {
    /** The ways in which textbooks count differently from the tutor. */
    enum Way {
        OTHER_COMPOSITION,
        SPLITTER_BALANCES,
        DISCARDED_AS_RELATION,
        COPIES_KNOWN,
        HUMIDITY_AS_RELATION,
        HUMIDITY_AS_TEMPERATURE,
        FRACTIONS_AS_RELATIONS,
        EVERY_SPECIES,
        EVERY_SPECIES_OF_PLANT,
        EXTENTS,
        INDEPENDENT_BALANCES,
        INDEPENDENT_REACTIONS,
        UNKNOWNS_ONLY,
        /** Only where unknowns are counted: the streams of a splitter share their labels, and need no equalities. */
        SAME_LABELS;

        Phrase describe(AttemptContext context) {
            String key = "freedom.way." + Texts.code(this);
            return Phrase.of(
                    this == OTHER_COMPOSITION && context.composition() == Composition.SPECIES_FLOWS
                            ? key + "-fractions"
                            : key);
        }
    }

    /** The tutor's count first, then those with one departure, then those with two. */
    static List<FreedomConvention> all(AttemptContext context, ControlVolume volume) {
        List<List<Way>> choices = new ArrayList<>(List.of(List.of()));
        List<Way> usual = Arrays.stream(Way.values())
                .filter(way -> way != Way.SAME_LABELS || context.formulation().countsUnknowns())
                .toList();
        usual.forEach(way -> choices.add(List.of(way)));
        for (Way first : usual) {
            usual.stream()
                    .filter(second -> second.compareTo(first) > 0)
                    .forEach(second -> choices.add(List.of(first, second)));
        }
        Map<List<Integer>, FreedomConvention> distinct = new LinkedHashMap<>();
        FreedomColumn column = FreedomColumn.of(context.formulation(), volume);
        for (List<Way> ways : choices) {
            FreedomConvention counting = count(context, volume, column, ways);
            List<Integer> counts = List.of(
                    counting.variables,
                    counting.balances,
                    counting.knownFlows,
                    counting.knownFractions,
                    counting.knownConditions,
                    counting.relations);
            if (Collections.min(counts) >= 0) {
                distinct.putIfAbsent(column.rows().stream().map(counting::of).toList(), counting);
            }
        }
        return List.copyOf(distinct.values());
    }

    private static FreedomConvention count(
            AttemptContext context, ControlVolume volume, FreedomColumn column, List<Way> ways) {
        Formulation own = context.formulation();
        boolean flows = (own.composition() == Composition.SPECIES_FLOWS) != ways.contains(Way.OTHER_COMPOSITION);
        int pure = (int) volume.streams().stream().filter(Stream::isPure).count();
        int shift;
        if (!ways.contains(Way.OTHER_COMPOSITION)) {
            shift = 0;
        } else if (flows) {
            shift = -pure;
        } else {
            shift = pure;
        }
        FreedomConvention counting = new FreedomConvention(
                ways,
                column.count(Row.VARIABLES) + shift,
                column.count(Row.BALANCES),
                column.count(Row.KNOWN_FLOWS),
                column.count(Row.KNOWN_FRACTIONS) + shift,
                column.count(Row.KNOWN_CONDITIONS),
                column.count(Row.RELATIONS));
        for (Way way : ways) {
            counting = counting.changed(way, context, volume, flows);
        }
        return counting;
    }

    private FreedomConvention changed(Way way, AttemptContext context, ControlVolume volume, boolean flows) {
        Formulation own = context.formulation();
        List<ControlVolume> splitters = volume.splitters().stream()
                .map(unit -> context.model().volume(unit.id()))
                .toList();
        return switch (way) {
            case OTHER_COMPOSITION -> this;
            case SAME_LABELS -> {
                int equalities = (int) FreedomColumn.of(own, volume).relations().stream()
                        .filter(origin -> origin.kind() == Origin.Kind.EQUAL_COMPOSITION
                                || origin.kind() == Origin.Kind.EQUAL_CONDITION)
                        .count();
                yield plus(-equalities, 0, 0, 0, -equalities);
            }
            case SPLITTER_BALANCES -> {
                int more = splitters.stream()
                        .mapToInt(splitter -> splitter.species().size() - 1)
                        .sum();
                yield plus(0, more, 0, 0, -more);
            }
            case DISCARDED_AS_RELATION -> {
                int moved = (int) volume.streams().stream()
                        .filter(stream -> !stream.isPure()
                                && FreedomColumn.knownFractions(own, stream).contains(own.discarded(stream)))
                        .count();
                yield plus(0, 0, 0, -moved, moved);
            }
            case COPIES_KNOWN -> {
                StatedVariables givens = new StatedVariables(context);
                int copies = volume.streams().stream()
                        .mapToInt(stream -> Math.min(
                                        givens.copiedFractions(stream).size(),
                                        stream.species().size() - 1)
                                - FreedomColumn.knownFractions(own, stream).size())
                        .sum();
                // Where the equalities are counted, each copy takes the place of one; upstream of this splitter none
                // does.
                int equalities = splitters.stream()
                        .mapToInt(splitter -> {
                            Stream inlet = splitter.inlets().get(0);
                            int open = inlet.species().size()
                                    - 1
                                    - Math.min(
                                            givens.copiedFractions(inlet).size(),
                                            inlet.species().size() - 1);
                            return (int) FreedomColumn.of(own, splitter).relations().stream()
                                            .filter(origin -> origin.kind() == Origin.Kind.EQUAL_COMPOSITION)
                                            .count()
                                    - splitter.outlets().size() * open;
                        })
                        .sum();
                yield plus(0, 0, 0, copies, -equalities);
            }
            case HUMIDITY_AS_RELATION -> withHumidityAsRelation(humidities(own, volume));
            case HUMIDITY_AS_TEMPERATURE -> withHumidityAsTemperature(humidities(own, volume));
            case FRACTIONS_AS_RELATIONS -> flows ? plus(0, 0, 0, -knownFractions, knownFractions) : this;
            case EVERY_SPECIES, EVERY_SPECIES_OF_PLANT -> {
                int all = (way == Way.EVERY_SPECIES ? volume : context.model().volume(Problem.PROCESS))
                        .species()
                        .size();
                int zeros = volume.streams().stream()
                        .mapToInt(stream -> all
                                - (stream.isPure() && !flows
                                        ? Math.min(2, all)
                                        : stream.species().size()))
                        .sum();
                yield flows ? plus(zeros, 0, zeros, 0, 0) : plus(zeros, 0, 0, zeros, 0);
            }
            case EXTENTS ->
                plus(
                        -own.stoichiometry(volume).size(),
                        0,
                        0,
                        0,
                        -own.stoichiometry(volume).size());
            case INDEPENDENT_BALANCES -> plus(0, -hiddenDependence(context, volume), 0, 0, 0);
            case INDEPENDENT_REACTIONS -> plus(-dependentExtents(context, volume), 0, 0, 0, 0);
            case UNKNOWNS_ONLY ->
                new FreedomConvention(
                        ways, variables - knownFlows - knownFractions - knownConditions, balances, 0, 0, 0, relations);
        };
    }

    private FreedomConvention withHumidityAsRelation(List<Symbol> humidities) {
        return plus(0, 0, 0, -humidities.size(), humidities.size());
    }

    private FreedomConvention withHumidityAsTemperature(List<Symbol> humidities) {
        int moved = (int) humidities.stream()
                .filter(symbol -> Quantity.kindOf(symbol) == QuantityKind.TEMPERATURE)
                .count();
        return new FreedomConvention(
                ways, variables, balances, knownFlows, knownFractions - moved, knownConditions + moved, relations);
    }

    private static List<Symbol> humidities(Formulation formulation, ControlVolume volume) {
        return FreedomColumn.of(formulation, volume).knownFractions().stream()
                .filter(FreedomColumn::isHumidity)
                .toList();
    }

    /** The extents that the volume's balances cannot tell from others. The process sees inside each reactor. */
    private static int dependentExtents(AttemptContext context, ControlVolume volume) {
        List<List<Reaction>> together = volume.isProcess()
                ? volume.units().stream().map(ProcessUnit::reactions).toList()
                : List.of(volume.reactions());
        return !context.problem().usesExtents() || !Network.isShownFor(context.flowsheet())
                ? 0
                : together.stream()
                        .filter(reactions -> reactions.size() > 1)
                        .mapToInt(reactions -> Network.of(context.flowsheet().species(), reactions)
                                .dependent()
                                .size())
                        .sum();
    }

    /** How many of the volume's balances follow from its others, where the solver has found that some do. */
    private static int hiddenDependence(AttemptContext context, ControlVolume volume) {
        Solution solution = context.solution();
        if (solution.diagnostics().stream().noneMatch(found -> found.code() == DiagnosticCode.DEPENDENT_BALANCES)) {
            return 0;
        }
        CalculationState route = new CalculationState(new WorkingEquations(context.formulation(), solution));
        int open = route.unknowns(volume).size()
                - BlockOrder.independent(route.equations(volume), route::isUnknown)
                        .size();
        return Math.max(
                0, open - FreedomColumn.of(context.formulation(), volume).count(Row.DOF));
    }

    private FreedomConvention plus(
            int moreVariables, int moreBalances, int moreFlows, int moreFractions, int moreRelations) {
        return new FreedomConvention(
                ways,
                variables + moreVariables,
                balances + moreBalances,
                knownFlows + moreFlows,
                knownFractions + moreFractions,
                knownConditions,
                relations + moreRelations);
    }

    int of(Row row) {
        return switch (row) {
            case VARIABLES -> variables;
            case UNKNOWNS -> variables - knownFlows - knownFractions - knownConditions;
            case BALANCES -> balances;
            case KNOWN_FLOWS -> knownFlows;
            case KNOWN_FRACTIONS -> knownFractions;
            case KNOWN_CONDITIONS -> knownConditions;
            case RELATIONS -> relations;
            case DOF -> variables - balances - knownFlows - knownFractions - knownConditions - relations;
        };
    }
}
