package balancetutor.checking.steady;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.mistakes.WrongPhase;
import balancetutor.checking.numbers.KnownNumber;
import balancetutor.checking.numbers.KnownNumber.Source;
import balancetutor.checking.numbers.NumberCatalogue;
import balancetutor.message.Phrase;
import balancetutor.model.steam.SteamStates;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Saturation;
import balancetutor.process.Stream;
import balancetutor.thermo.water.Water;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Adds what the steam tables say of a stream to a volume's catalogue, each figure with the precision of a printed table. */
record SteamNumbers(SteadyNumbers material, Problem problem, NumberCatalogue catalogue) {
    /** Printed tables, and straight lines between their rows, are off by this share and by these joules for each kilogram. */
    private static final double SPREAD = 0.0015;

    private static final double DIGIT = 200;

    /** The most, in joules for each kilogram, that a liquid's pressure may add and still be left out. */
    private static final double MOST_COMPRESSION = 10e3;

    /** A figure this near the right one, as a share of it, is not taken for the wrong column. */
    private static final double TOO_NEAR = 0.005;

    /** Volumes are printed with three digits, and curve more between rows. */
    private static final double VOLUME_SPREAD = 0.003;

    /** Whether the symbol is an energy of steam from the tables' zero, which this class adds. */
    boolean covers(Symbol symbol) {
        String id = Quantity.streamOf(symbol);
        return id != null
                && problem.conditions().isSteam(problem.flowsheet().stream(id))
                && energiesOf(problem.flowsheet().stream(id)).contains(symbol);
    }

    private List<Symbol> energiesOf(Stream stream) {
        String water = stream.species().get(0);
        List<Symbol> energies = new ArrayList<>(List.of(Quantity.ENTHALPY.at(stream.id())));
        if (problem.conditions().energy().isHeld(stream)) {
            energies.add(Quantity.SPECIFIC_ENERGY.at(stream.id()));
        }
        if (problem.flowsheet().hasTableZero(water)) {
            List.copyOf(energies).forEach(whole -> energies.add(Symbol.of(whole.name(), stream.id(), water)));
            energies.add(Quantity.ENTHALPY_CHANGE.at(stream.id()));
            energies.add(Quantity.ENTHALPY_CHANGE.at(stream.id(), water));
        }
        return energies;
    }

    void add(Stream stream) {
        if (!problem.conditions().isSteam(stream)) {
            return;
        }
        String id = stream.id();
        double compression = compressionOf(stream);
        energiesOf(stream).forEach(energy -> addEnergy(energy, stream, compression, wrongColumns(stream, energy)));
        if (stream.saturation() != Saturation.NONE) {
            Symbol liquid = Quantity.LIQUID_ENTHALPY.at(id);
            Symbol vapour = Quantity.VAPOUR_ENTHALPY.at(id);
            List.of(liquid, vapour, vapour.minus(liquid)).forEach(energy -> addEnergy(energy, stream, 0, List.of()));
        }
        Symbol boiling = Quantity.SATURATION_TEMPERATURE.at(id);
        material.valueOf(boiling).ifPresent(kelvin -> catalogue.addTemperature(sourceOf(boiling), kelvin, boiling));
        addVolume(stream);
    }

    private Source sourceOf(Expr meaning) {
        return material.isFixedByData(meaning) ? Source.PROPERTY : Source.FOUND;
    }

    /** A liquid may be read from the saturation table at its temperature, unless a pump makes its pressure matter. */
    private double compressionOf(Stream stream) {
        double kilojoules = new SteamStates(problem).kilojoules(stream);
        double kelvin = material.valueOf(Quantity.TEMPERATURE.at(stream.id())).orElse(Double.NaN);
        double enthalpy = material.valueOf(Quantity.ENTHALPY.at(stream.id())).orElse(Double.NaN);
        double compression =
                Math.abs(enthalpy - kilojoules * Water.saturatedLiquid(kelvin).enthalpy());
        boolean negligible = stream.saturation() == Saturation.NONE
                && compression < kilojoules * MOST_COMPRESSION
                && problem.flowsheet().units().stream()
                        .noneMatch(unit -> unit.type().has(ProcessUnit.Trait.PRESSURISES));
        return negligible ? compression : 0;
    }

    /** The saturated liquid's or vapour's enthalpy, read for a stream that is neither. */
    private List<KnownNumber.Mixup> wrongColumns(Stream stream, Symbol energy) {
        List<KnownNumber.Mixup> mixups = new ArrayList<>();
        double own = material.valueOf(energy).orElse(Double.NaN);
        for (Quantity column : List.of(Quantity.LIQUID_ENTHALPY, Quantity.VAPOUR_ENTHALPY)) {
            double value = material.valueOf(column.at(stream.id())).orElse(Double.NaN);
            if (Quantity.ENTHALPY.names(energy) && Math.abs(value - own) > TOO_NEAR * Math.abs(value)) {
                Phrase message = Phrase.of("mistake.wrong-phase.table-" + column.letter())
                        .withStream("stream", stream.id())
                        .then(Phrase.of(
                                stream.saturation() == Saturation.WET
                                        ? "mistake.wrong-phase.table-wet"
                                        : "mistake.wrong-phase.table-own"));
                mixups.add(new KnownNumber.Mixup(value, SPREAD * value, WrongPhase.CODE, message));
            }
        }
        return mixups;
    }

    private void addEnergy(Expr meaning, Stream stream, double slack, List<KnownNumber.Mixup> mixups) {
        material.valueOf(meaning).ifPresent(value -> {
            QuantityKind kind = QuantityKind.SPECIFIC_ENERGY;
            KnownNumber known = KnownNumber.of(sourceOf(meaning), value, meaning, kind)
                    .withSpread(SPREAD * Math.abs(value) + DIGIT * new SteamStates(problem).kilojoules(stream) + slack)
                    .mixedUpWith(mixups);
            catalogue.add(known);
            catalogue.add(known.times(1e3));
            if (problem.units().differ(kind)) {
                // A balance in table values alone has no symbol that would tell their unit.
                KnownNumber shown = known.times(problem.units().show(kind, 1));
                catalogue.add(new KnownNumber(
                        shown.source(), shown.value(), shown.meant(), shown.spread(), shown.meaning(), kind));
            }
        });
    }

    /** In litres, in cubic metres and in the shown unit, for each of the lesson's units of mass. */
    private void addVolume(Stream stream) {
        Expr volume = Quantity.VOLUME_FLOW.at(stream.id()).over(Quantity.MASS_FLOW.at(stream.id()));
        material.valueOf(volume).ifPresent(litres -> {
            KnownNumber known = KnownNumber.of(sourceOf(volume), litres, volume, QuantityKind.PURE)
                    .withSpread(VOLUME_SPREAD * litres);
            DoubleStream.of(1, 1e-3, problem.units().show(QuantityKind.VOLUME_FLOW, 1))
                    .distinct()
                    .forEach(factor -> catalogue.add(factor == 1 ? known : known.times(factor)));
        });
    }
}
