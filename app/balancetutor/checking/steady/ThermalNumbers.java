package balancetutor.checking.steady;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.mistakes.WrongPhase;
import balancetutor.checking.numbers.KnownNumber;
import balancetutor.checking.numbers.KnownNumber.Source;
import balancetutor.checking.numbers.NumberCatalogue;
import balancetutor.checking.sampling.CheckedVariables;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Phrase;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.energy.SpeciesHeats;
import balancetutor.model.motion.MechanicalEnergy;
import balancetutor.model.motion.MotionSymbols;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.SymbolFamily;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Substance;
import balancetutor.units.Constants;
import balancetutor.units.FlowUnit;
import balancetutor.units.QuantityKind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;

/** Adds a volume's temperatures, pressures and tabulated properties to its catalogue, with the terms that they make. */
record ThermalNumbers(
        SteadyNumbers material, CheckedVariables variables, ControlVolume volume, NumberCatalogue catalogue) {
    /** Handbooks differ by this many kJ/mol in a heat of formation or of reaction, and by this share in the rest. */
    private static final double HEAT_SPREAD = 0.5;

    private static final double SPREAD = 0.004;
    private static final int MOST_PAIRED = 6;

    void addAll(List<Stream> streams) {
        catalogue.addThermalConstants();
        streams.forEach(this::addConditions);
        Set<Symbol> properties = new LinkedHashSet<>(variables.definitions().knownNumbers(volume));
        properties.removeIf(SymbolFamily.MATERIAL::has);
        addMotion(streams);
        for (Stream stream : streams) {
            for (Quantity quantity : List.of(
                    Quantity.ENTHALPY, Quantity.ENTHALPY_CHANGE, Quantity.COMPRESSIBILITY, Quantity.DEPARTURE)) {
                properties.add(quantity.at(stream.id()));
            }
            stream.species().forEach(species -> properties.add(Quantity.EQUILIBRIUM_CONSTANT.at(stream.id(), species)));
        }
        for (Reaction reaction : volume.reactions()) {
            for (Quantity quantity : List.of(
                    Quantity.EQUILIBRIUM_CONSTANT, Quantity.CONCENTRATION_CONSTANT, Quantity.REACTION_GIBBS_ENERGY)) {
                properties.add(quantity.at(reaction.id()));
            }
            material.add(Quantity.RATE.at(reaction.id()));
        }
        // A stated enthalpy is a datum or an unknown, and no handbook has another figure for it.
        properties.removeIf(variables.solution().problem().conditions()::isVariable);
        SteamNumbers steam = new SteamNumbers(material, variables.solution().problem(), catalogue);
        streams.forEach(steam::add);
        properties.removeIf(steam::covers);
        properties.forEach(this::addProperty);
        if (variables.solution().problem().hasEnergyBalances()) {
            volume.species().forEach(this::addPhases);
            addTerms(streams);
            if (!variables.solution().problem().isByMass()) {
                volume.reactions().stream()
                        .limit(MOST_PAIRED)
                        .forEach(reaction ->
                                addReactionHeats(reaction, streams.subList(0, Math.min(MOST_PAIRED, streams.size()))));
            }
        }
        List<Stream> few = streams.subList(0, Math.min(MOST_PAIRED, streams.size()));
        for (int i = 0; i < few.size(); i++) {
            for (int j = 0; j < i; j++) {
                addDifferences(few.get(i).id(), few.get(j).id());
            }
        }
    }

    private void addConditions(Stream stream) {
        Symbol temperature = Quantity.TEMPERATURE.at(stream.id());
        material.valueOf(temperature).ifPresent(kelvin -> {
            catalogue.addTemperature(material.sourceOf(temperature), kelvin, temperature);
            addRise(temperature.minus(Expr.of(Substance.STANDARD_KELVIN)));
        });
        material.add(Quantity.PRESSURE.at(stream.id()));
        variables.definitions().conditions(stream).stream()
                .filter(each -> !Quantity.TEMPERATURE.names(each) && !Quantity.PRESSURE.names(each))
                .forEach(material::add);
        for (String species : stream.species()) {
            material.add(Quantity.PARTIAL_PRESSURE.at(stream.id(), species));
            material.add(Quantity.CONCENTRATION.at(stream.id(), species));
        }
    }

    private void addMotion(List<Stream> streams) {
        Problem problem = variables.solution().problem();
        if (problem.conditions().hasMotion()) {
            MotionSymbols motion = new MotionSymbols(problem, variables.definitions());
            streams.forEach(stream -> motion.of(stream).forEach(material::add));
            volume.unitVariables().stream().filter(Quantity.FRICTION::names).forEach(material::add);
            // Books round g to 9.81 m/s² and to 32.2 ft/s², and π to 3.14.
            for (double constant : List.of(MechanicalEnergy.GRAVITY, MechanicalEnergy.GRAVITY / 0.3048, Math.PI)) {
                catalogue.add(KnownNumber.of(Source.PROPERTY, constant, null, QuantityKind.PURE));
            }
        }
    }

    /** One that the data give is as exact as they are. */
    private void addRise(Expr rise) {
        material.valueOf(rise)
                .ifPresent(kelvins -> catalogue.add(KnownNumber.of(
                                material.isFixedByData(rise) ? Source.WORKED : Source.FOUND,
                                kelvins,
                                rise,
                                QuantityKind.TEMPERATURE_DIFFERENCE)
                        .mixedUpWith(fromZero(rise, kelvins))));
    }

    private void addDifferences(String one, String other) {
        Expr rise = Quantity.TEMPERATURE.at(one).minus(Quantity.TEMPERATURE.at(other));
        addRise(rise);
        Expr head = Quantity.PRESSURE.at(one).minus(Quantity.PRESSURE.at(other));
        material.add(head);
        material.add(Expr.of(Constants.PASCALS_PER_BAR / 1e3).times(head));
        Expr change = Quantity.ENTHALPY_CHANGE.at(one).minus(Quantity.ENTHALPY_CHANGE.at(other));
        if (Math.abs(material.valueOf(rise).orElse(0)) > 1e-6) {
            material.add(change);
            material.add(change.over(rise));
            Expr internal = Quantity.ENERGY_CHANGE.at(one).minus(Quantity.ENERGY_CHANGE.at(other));
            if (variables.solution().problem().conditions().energy().held().containsAll(List.of(one, other))) {
                material.add(internal);
                material.add(internal.over(rise));
            }
        }
    }

    private void addProperty(Symbol symbol) {
        material.valueOf(symbol).ifPresent(value -> {
            boolean fromElements = Quantity.FORMATION_ENTHALPY.names(symbol) || Quantity.ENTHALPY.names(symbol);
            String species = Quantity.speciesOf(symbol);
            double spread = SPREAD * Math.abs(value);
            if (Quantity.REACTION_ENTHALPY.names(symbol)) {
                spread = HEAT_SPREAD
                        * variables
                                .solution()
                                .problem()
                                .flowUnit()
                                .partner(FlowUnit.Kind.AMOUNT)
                                .size();
            } else if (fromElements && species != null) {
                spread = formationSpread(species, value);
            }
            if (isAuthors(symbol)) {
                spread = 0;
            }
            Source source = material.isFixedByData(symbol) ? Source.PROPERTY : Source.FOUND;
            add(
                    KnownNumber.of(source, value, symbol, Quantity.kindOf(symbol))
                            .mixedUpWith(inOtherPhases(symbol, value, spread)),
                    spread);
        });
    }

    private double formationSpread(String species, double value) {
        Problem problem = variables.solution().problem();
        double grams = problem.isByMass()
                ? Objects.requireNonNullElse(
                        problem.flowsheet().species(species).molarMass(), Double.NaN)
                : 1;
        double spread = HEAT_SPREAD * problem.flowUnit().size() / grams;
        // An element has no heat of formation to be uncertain.
        return Double.isNaN(spread) || !heats().hasData(species) || Math.abs(heats().formation(species)) < spread
                ? SPREAD * Math.abs(value)
                : spread;
    }

    /** A figure of few digits is one that the lesson states, and has no spread. In joules too, as tables give heat capacities. */
    private void add(KnownNumber property, double spread) {
        double value = property.value();
        if (!Double.isFinite(value)) {
            return;
        }
        boolean stated = Math.abs(new BigDecimal(value, new MathContext(5)).doubleValue() - value) <= 1e-11 * value;
        KnownNumber known = property.withSpread(spread);
        if (stated && property.source() == Source.PROPERTY) {
            known = new KnownNumber(
                    Source.DATUM, value, value, 0, property.meaning(), property.kind(), property.mixups());
        }
        catalogue.add(known);
        if (property.kind() != QuantityKind.PURE) {
            catalogue.add(known.times(1e3));
        }
    }

    /** What a path through another phase quotes: its heat capacity and its boiling point. */
    private void addPhases(String species) {
        if (!heats().hasData(species)) {
            return;
        }
        Substance substance = heats().substance(species);
        substance.boilingPoint().ifPresent(kelvin -> {
            catalogue.addTemperature(Source.PROPERTY, kelvin, null);
            if (volume.streams().stream()
                            .filter(stream -> stream.carries(species))
                            .map(stream ->
                                    variables.solution().problem().conditions().phaseOf(stream, species))
                            .distinct()
                            .count()
                    > 1) {
                volume.streams().stream()
                        .limit(MOST_PAIRED)
                        .forEach(stream ->
                                addRise(Quantity.TEMPERATURE.at(stream.id()).minus(Expr.of(kelvin))));
            }
        });
        double[] reference = {Substance.STANDARD_KELVIN};
        for (Stream stream : volume.streams()) {
            if (stream.carries(species)) {
                double capacity = heats().change(
                                species,
                                variables.solution().problem().conditions().phaseOf(stream, species))
                        .slope(reference, 0);
                if (Double.isFinite(capacity)) {
                    add(KnownNumber.of(Source.PROPERTY, capacity, null, QuantityKind.HEAT_CAPACITY), SPREAD * capacity);
                }
                if (variables.solution().problem().conditions().energy().isHeld(stream) && Double.isFinite(capacity)) {
                    heats().atConstantVolume(
                                    species,
                                    variables.solution().problem().conditions().phaseOf(stream, species),
                                    capacity)
                            .ifPresent(cv -> add(
                                    KnownNumber.of(Source.PROPERTY, cv, null, QuantityKind.HEAT_CAPACITY),
                                    SPREAD * capacity));
                }
            }
        }
    }

    /** The whole terms of an energy balance, which a learner may have worked out beforehand. */
    private void addTerms(List<Stream> streams) {
        Quantity flow = variables.solution().problem().flow();
        for (Stream stream : streams) {
            String id = stream.id();
            material.add(Quantity.ENTHALPY_FLOW.at(id));
            material.add(flow.at(id).times(Quantity.ENTHALPY_CHANGE.at(id)));
            material.add(Quantity.ENTHALPY_CHANGE
                    .at(id)
                    .over(Quantity.TEMPERATURE.at(id).minus(Expr.of(Substance.STANDARD_KELVIN))));
            for (String species : stream.species()) {
                for (Quantity enthalpy : List.of(Quantity.ENTHALPY, Quantity.ENTHALPY_CHANGE)) {
                    material.add(flow.at(id, species).times(enthalpy.at(id, species)));
                }
            }
        }
        volume.reactions()
                .forEach(reaction -> material.add(
                        Quantity.EXTENT.at(reaction.id()).times(Quantity.REACTION_ENTHALPY.at(reaction.id()))));
    }

    private SpeciesHeats heats() {
        return variables.solution().model().energy().heats();
    }

    /** A rise from 25 °C that is taken from 0 °C. */
    private static List<KnownNumber.Mixup> fromZero(Expr rise, double kelvins) {
        boolean fromReference = rise.nodes().stream().anyMatch(node -> node.isNumber(Substance.STANDARD_KELVIN));
        return fromReference
                ? List.of(new KnownNumber.Mixup(
                        kelvins + Substance.STANDARD_KELVIN - Constants.ZERO_CELSIUS,
                        0.15,
                        "mixed-reference",
                        Phrase.of("mistake.mixed-reference.temperatures")))
                : List.of();
    }

    /** A heat of formation or of reaction with a species in its other phase, as a heat of combustion with liquid water. */
    private List<KnownNumber.Mixup> inOtherPhases(Symbol symbol, double value, double spread) {
        Problem problem = variables.solution().problem();
        Map<String, Double> amounts = new LinkedHashMap<>();
        if (Quantity.REACTION_ENTHALPY.names(symbol) && !problem.isByMass()) {
            amounts.putAll(problem.flowsheet().reaction(symbol.index(0)).coefficients());
        } else if (Quantity.FORMATION_ENTHALPY.names(symbol)) {
            amounts.put(symbol.index(0), 1.0);
        }
        List<KnownNumber.Mixup> mixups = new ArrayList<>();
        amounts.forEach((species, amount) -> {
            Phase own = problem.conditions().referencePhase(species);
            if (heats().hasLatentHeat(species) && own != Phase.SOLID) {
                Substance substance = heats().substance(species);
                double shift =
                        (substance.formation(own == Phase.GAS ? Phase.LIQUID : Phase.GAS) - substance.formation(own))
                                * heats().kilojoules(species);
                mixups.add(new KnownNumber.Mixup(
                        Math.abs(value + amount * shift),
                        spread,
                        WrongPhase.CODE,
                        WrongPhase.ofFigure(problem.flowsheet().species(species), own)));
            }
        });
        return mixups;
    }

    /** The heat of reaction at each stream's temperature, for a path that reacts there. */
    private void addReactionHeats(Reaction reaction, List<Stream> streams) {
        Symbol standard = Quantity.REACTION_ENTHALPY.at(reaction.id());
        for (Stream stream : streams) {
            Expr heat = standard;
            for (String species : reaction.species()) {
                heat = heat.plus(Expr.of(reaction.coefficient(species))
                        .times(Quantity.ENTHALPY_CHANGE.at(stream.id(), species)));
            }
            OptionalDouble value = material.valueOf(heat);
            double at25 = Math.abs(material.valueOf(standard).orElse(0));
            if (value.isPresent() && Math.abs(Math.abs(value.getAsDouble()) - at25) > 1e-6 * at25) {
                catalogue.add(KnownNumber.of(Source.WORKED, value.getAsDouble(), heat, QuantityKind.MOLAR_ENERGY)
                        .mixedUpWith(List.of(new KnownNumber.Mixup(
                                at25,
                                0,
                                "mixed-reference",
                                Phrase.of("mistake.mixed-reference.reaction").withStream("stream", stream.id())))));
            }
        }
    }

    /** Whether an enthalpy rests on constant heat capacities, which only a statement gives: no handbook has another figure for it. */
    private boolean isAuthors(Symbol symbol) {
        String stream = Quantity.streamOf(symbol);
        if (stream == null
                || !(Quantity.ENTHALPY_CHANGE.names(symbol)
                        || Quantity.HEAT_CAPACITY.names(symbol)
                        || Quantity.ENTHALPY.names(symbol))) {
            return false;
        }
        return variables.solution().flowsheet().stream(stream).species().stream()
                .filter(heats()::hasData)
                .map(heats()::substance)
                .allMatch(substance -> !(substance.hasFormation() && Quantity.ENTHALPY.names(symbol))
                        && substance.phases().stream().allMatch(phase -> substance.hasConstantHeatCapacity(phase)));
    }
}
