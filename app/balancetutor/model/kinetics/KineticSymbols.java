package balancetutor.model.kinetics;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.family.FamilySymbols;
import balancetutor.model.family.NoMeaning;
import balancetutor.model.family.Shorthand;
import balancetutor.model.family.Spelling;
import balancetutor.model.family.SymbolMeanings;
import balancetutor.model.family.SymbolReading;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.SymbolFamily;
import balancetutor.process.relation.DesignEquations;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Volumes of reactors, space times and rates. {@link Kinetics} has the reactors' rate laws. */
public final class KineticSymbols implements FamilySymbols {
    private final Flowsheet flowsheet;
    private final Kinetics kinetics;
    private final SymbolMeanings all;

    public KineticSymbols(Problem problem, SymbolMeanings all) {
        this.flowsheet = problem.flowsheet();
        this.kinetics = new Kinetics(problem);
        this.all = all;
    }

    @Override
    public boolean isDefined(Symbol symbol, Quantity quantity) {
        return kinetics.isDefined(symbol, all::isDefined);
    }

    @Override
    public Expr of(Symbol symbol, Quantity quantity) {
        return kinetics.of(symbol).substitute(all::of);
    }

    @Override
    public NoMeaning whyUndefined(Symbol symbol, Quantity quantity, ControlVolume volume) {
        return switch (quantity) {
            case SPACE_TIME -> NoMeaning.because("notation.no-concentration");
            case MEAN_RATE -> NoMeaning.because("notation.no-mean-rate");
            default -> NoMeaning.because("notation.no-property");
        };
    }

    @Override
    public List<Spelling> spellings() {
        List<Spelling> spellings = new ArrayList<>();
        if (flowsheet.hasVolumes()) {
            spellings.addAll(Spelling.of(Quantity.REACTOR_VOLUME, "V Vol"));
            spellings.addAll(Spelling.of(Quantity.VOLUME_FLOW, "q"));
            spellings.addAll(Spelling.of(Quantity.SPACE_TIME, "tau τ"));
            spellings.addAll(Spelling.of(Quantity.CONCENTRATION, "C c"));
            spellings.addAll(Spelling.of(Quantity.RATE, "r"));
            spellings.addAll(Spelling.of(Quantity.MEAN_RATE, "rmean rm"));
        }
        return spellings;
    }

    @Override
    public List<Symbol> meanings(Quantity quantity, List<String> ids, ControlVolume volume) {
        if (quantity == Quantity.TEMPERATURE && !ids.isEmpty()) {
            return outletOfTank(ids.get(0)).map(quantity::at).stream().toList();
        } else if (quantity == Quantity.CONCENTRATION) {
            return volume.units().stream()
                    .filter(unit -> unit.hasVolume() && !ids.isEmpty() && flowsheet.hasSpecies(ids.get(0)))
                    .map(unit -> quantity.at(flowsheet.outlets(unit.id()).get(0).id(), ids.get(0)))
                    .toList();
        } else if (quantity.family() != SymbolFamily.KINETICS) {
            return List.of();
        }
        return kinetics.symbolsOf(ids.isEmpty() ? volume.units() : flowsheet.units()).stream()
                .filter(symbol -> quantity.names(symbol) && symbol.indices().containsAll(ids))
                .toList();
    }

    @Override
    public List<SymbolReading> meanings(Quantity quantity, String id, String species) {
        return outletOfTank(id)
                .filter(outlet -> quantity == Quantity.CONCENTRATION)
                .map(outlet -> SymbolReading.inStream(quantity, flowsheet.stream(outlet), species, 0))
                .stream()
                .toList();
    }

    /** A stirred tank holds what leaves it, so its id stands for its outlet's, unless a stream has that id too. */
    private Optional<String> outletOfTank(String id) {
        return kinetics.designs().stream()
                .filter(design -> !design.plugFlow() && design.reactor().equals(id) && !flowsheet.hasStream(id))
                .map(DesignEquations::outlet)
                .findFirst();
    }

    @Override
    public List<Symbol> offered(Reach reach, ControlVolume volume) {
        return kinetics.symbolsOf(volume.units());
    }

    @Override
    public List<Shorthand> shorthands(ControlVolume volume) {
        List<Shorthand> shorthands = new ArrayList<>();
        kinetics.designs()
                .forEach(design -> design.constants()
                        .forEach((name, value) -> shorthands.addAll(
                                Shorthand.ofNumber(name.replace("_", ""), value, QuantityKind.PURE))));
        for (String species : volume.species()) {
            List<Expr> formed = new ArrayList<>();
            for (Reaction reaction : volume.reactions()) {
                Symbol rate = Quantity.RATE.at(reaction.id());
                double coefficient = reaction.coefficient(species);
                if (all.isDefined(rate)) {
                    Expr term = Expr.of(Math.abs(coefficient)).times(rate);
                    formed.add(coefficient < 0 ? term.negated() : term);
                }
            }
            if (!Expr.sum(formed).isNumber(0)) {
                shorthands.addAll(
                        Shorthand.ofSpecies(Shorthand.of("r", List.of(Expr.sum(formed))), flowsheet.species(species)));
            }
        }
        List<Expr> volumes = volume.units().stream()
                .filter(ProcessUnit::hasVolume)
                .<Expr>map(unit -> Quantity.REACTOR_VOLUME.at(unit.id()))
                .toList();
        shorthands.addAll(Shorthand.of("V", volumes.size() == 1 ? volumes : List.of()));
        return shorthands;
    }

    @Override
    public Optional<String> usualStream(ControlVolume volume) {
        return volume.units().size() == 1
                        && volume.units().get(0).hasVolume()
                        && volume.outlets().size() == 1
                ? Optional.of(volume.outlets().get(0).id())
                : Optional.empty();
    }
}
