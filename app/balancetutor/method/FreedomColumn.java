package balancetutor.method;

import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Mention;
import balancetutor.model.Composition;
import balancetutor.model.EquationNames;
import balancetutor.model.Model;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.process.Datum;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.SymbolFamily;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** One column of the degrees-of-freedom table, with the things that each row counts. */
public record FreedomColumn(
        ControlVolume volume,
        List<Row> rows,
        List<Symbol> variables,
        List<Origin> balances,
        List<Symbol> knownFlows,
        List<Symbol> knownFractions,
        List<Symbol> knownConditions,
        List<Origin> relations) {
    public enum Row {
        VARIABLES("variables"),
        /** The variables less all that are known, in a table that has no other row for either. */
        UNKNOWNS("unknowns"),
        BALANCES("balances"),
        KNOWN_FLOWS("knownFlows"),
        KNOWN_FRACTIONS("knownFractions"),
        /** Given temperatures, pressures, heats and works. */
        KNOWN_CONDITIONS("knownConditions"),
        RELATIONS("relations"),
        DOF("dof");

        private final String key;

        Row(String key) {
            this.key = key;
        }

        /** The rows of a problem's table, in order. */
        public static List<Row> of(Formulation formulation) {
            if (formulation.countsUnknowns()) {
                return List.of(UNKNOWNS, BALANCES, RELATIONS, DOF);
            }
            boolean thermal = formulation.model().problem().conditions().areInUse()
                    || hasPureLevels(formulation.model().problem());
            return Arrays.stream(values())
                    .filter(row -> row != UNKNOWNS && (thermal || row != KNOWN_CONDITIONS))
                    .toList();
        }

        private static boolean hasPureLevels(Problem problem) {
            return problem.given().stream()
                    .map(Datum::symbol)
                    .anyMatch(symbol ->
                            SymbolFamily.VOLUMETRIC.has(symbol) && !standsForAFraction(symbol, problem.flowsheet()));
        }

        /** Whether the other rows are taken away from it. */
        public boolean isFirst() {
            return this == VARIABLES || this == UNKNOWNS;
        }

        /**
         * The row's name in message keys. With stirred tanks or plug-flow reactors, the conditions row also has volumes
         * and concentrations.
         */
        public String wording(boolean hasVolumes) {
            return hasVolumes && this == KNOWN_CONDITIONS ? "knownSizes" : key;
        }

        /** The key of the row's heading. */
        public String label(boolean hasVolumes) {
            return "table." + wording(hasVolumes);
        }

        /** The spelling in JSON. */
        public String key() {
            return key;
        }
    }

    /** The whole table: each unit, {@code Global} and {@code Process}. */
    public static List<FreedomColumn> table(Formulation formulation) {
        return formulation.model().columns().stream()
                .map(volume -> of(formulation, volume))
                .toList();
    }

    public static FreedomColumn of(Formulation formulation, ControlVolume volume) {
        Model model = formulation.model();
        List<Symbol> variables = new ArrayList<>();
        List<Datum> given = new ArrayList<>();
        List<Symbol> fractions = new ArrayList<>();
        for (Stream stream : volume.streams()) {
            variables.addAll(formulation.kept(stream));
            given.addAll(model.givenOn(stream));
            if (!stream.isPure()) {
                fractions.addAll(knownFractions(formulation, stream));
            } else if (formulation.composition() == Composition.FRACTIONS) {
                fractions.add(model.problem()
                        .fraction()
                        .at(stream.id(), stream.species().get(0)));
            }
        }
        for (Reaction reaction : volume.reactions()) {
            variables.addAll(formulation.kept(reaction));
            given.addAll(model.givenOn(reaction));
        }
        variables.addAll(volume.unitVariables());
        volume.units()
                .forEach(unit -> model.givenOn(unit).stream()
                        .filter(datum -> volume.owns(datum.symbol()))
                        .forEach(given::add));
        List<Origin> relations = origins(formulation.stoichiometry(volume));
        relations.addAll(equalCompositions(formulation, volume));
        relations.addAll(origins(formulation.equalConditions(volume)));
        relations.addAll(origins(model.relationsOf(volume)));
        List<Symbol> flows =
                given.stream().map(Datum::symbol).filter(Quantity::isFlow).toList();
        given.stream()
                .map(Datum::symbol)
                .filter(symbol -> standsForAFraction(symbol, model.flowsheet()))
                .forEach(fractions::add);
        List<Symbol> conditions = given.stream()
                .map(Datum::symbol)
                .filter(SymbolFamily.MATERIAL::lacks)
                .filter(symbol -> !standsForAFraction(symbol, model.flowsheet()))
                .toList();
        return new FreedomColumn(
                volume,
                Row.of(formulation),
                variables,
                origins(formulation.balances(volume)),
                flows,
                fractions,
                conditions,
                relations);
    }

    /** A humidity; or a mixture's concentration, partial pressure or density, which beside a reactor's volume have a row with it. */
    public static boolean standsForAFraction(Symbol symbol, Flowsheet flowsheet) {
        return (isHumidity(symbol) || (SymbolFamily.VOLUMETRIC.has(symbol) && !flowsheet.hasVolumes()))
                && !flowsheet.stream(symbol.index(0)).isPure();
    }

    /** In any of its forms, a dew point and a wet bulb among them. */
    public static boolean isHumidity(Symbol symbol) {
        return SymbolFamily.VAPOUR.has(symbol) && symbol.indexCount() == 1;
    }

    /** The given fractions of a stream, at most one fewer than its species. */
    public static List<Symbol> knownFractions(Formulation formulation, Stream stream) {
        List<Symbol> fractions = new ArrayList<>();
        for (Datum datum : formulation.model().givenOn(stream)) {
            if (Quantity.isFraction(datum.symbol())) {
                fractions.add(datum.symbol());
            }
        }
        if (fractions.size() >= stream.species().size()) {
            fractions.sort(Comparator.comparing(
                    fraction -> fraction.index(1).equals(formulation.discards().of(stream))));
        }
        return fractions.subList(0, Math.min(fractions.size(), stream.species().size() - 1));
    }

    /** The splitters' equal compositions that count. One does not if the fraction is given on both sides. */
    private static List<Origin> equalCompositions(Formulation formulation, ControlVolume volume) {
        List<Origin> counted = new ArrayList<>();
        for (ProcessUnit unit : volume.splitters()) {
            ControlVolume splitter = formulation.model().volume(unit.id());
            List<Origin> equalities = origins(formulation.equalCompositions(splitter));
            Set<String> distinct = new HashSet<>();
            Set<Origin> stated = new HashSet<>();
            int known = 0;
            for (Stream stream : splitter.streams()) {
                for (Symbol fraction : knownFractions(formulation, stream)) {
                    distinct.add(fraction.name() + fraction.index(1));
                    stated.add(new Origin(Origin.Kind.EQUAL_COMPOSITION, stream.id(), fraction.index(1)));
                    known++;
                }
            }
            int repeats = known
                    - Math.min(distinct.size(), Math.max(0, splitter.species().size() - 1));
            equalities.sort(Comparator.comparing(stated::contains));
            counted.addAll(equalities.subList(0, Math.max(0, equalities.size() - repeats)));
        }
        return counted;
    }

    private static List<Origin> origins(List<ProcessEquation> equations) {
        List<Origin> origins = new ArrayList<>(equations.size());
        equations.forEach(equation -> origins.add(equation.origin()));
        return origins;
    }

    public int count(Row row) {
        return switch (row) {
            case VARIABLES -> variables.size();
            case UNKNOWNS -> variables.size() - knownFlows.size() - knownFractions.size() - knownConditions.size();
            case BALANCES -> balances.size();
            case KNOWN_FLOWS -> knownFlows.size();
            case KNOWN_FRACTIONS -> knownFractions.size();
            case KNOWN_CONDITIONS -> knownConditions.size();
            case RELATIONS -> relations.size();
            case DOF ->
                variables.size()
                        - balances.size()
                        - knownFlows.size()
                        - knownFractions.size()
                        - knownConditions.size()
                        - relations.size();
        };
    }

    /** Each datum takes the place of the variable that is most like it: a given fraction that of its species' flow. */
    public List<Symbol> unknowns() {
        List<Symbol> open = new ArrayList<>(variables);
        List<Symbol> data = new ArrayList<>(knownFlows);
        data.addAll(knownFractions);
        data.addAll(knownConditions);
        data.removeIf(open::remove);
        for (Symbol datum : data) {
            open.stream()
                    .filter(variable -> variable.index(0).equals(datum.index(0))
                            && Objects.equals(Quantity.streamOf(variable), Quantity.streamOf(datum)))
                    .max(Comparator.<Symbol, Boolean>comparing(
                                    variable -> variable.indices().equals(datum.indices()))
                            .thenComparing(Quantity::isFlow)
                            .thenComparingInt(variable -> variable.indices().size()))
                    .ifPresent(open::remove);
        }
        return open;
    }

    /** The things that a row counts; nothing for the difference. */
    public List<Mention> counted(Row row, Model model) {
        List<Mention> counted = new ArrayList<>();
        switch (row) {
            case VARIABLES -> variables.forEach(symbol -> counted.add(new Mention.OfExpr(symbol)));
            case UNKNOWNS -> unknowns().forEach(symbol -> counted.add(new Mention.OfExpr(symbol)));
            case BALANCES -> balances.forEach(origin -> counted.add(EquationNames.of(origin, model)));
            case KNOWN_FLOWS -> knownFlows.forEach(symbol -> counted.add(new Mention.OfExpr(symbol)));
            case KNOWN_FRACTIONS -> knownFractions.forEach(symbol -> counted.add(new Mention.OfExpr(symbol)));
            case KNOWN_CONDITIONS -> knownConditions.forEach(symbol -> counted.add(new Mention.OfExpr(symbol)));
            case RELATIONS -> relations.forEach(origin -> counted.add(EquationNames.of(origin, model)));
            case DOF -> {}
        }
        return counted;
    }
}
