package balancetutor.dynamics;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The definitions of the material symbols of a lesson in time, each in terms of others that are one step nearer to the
 * states and the data.
 */
final class MaterialDefinitions {
    private final TransientProblem lesson;
    private final Flowsheet flowsheet;
    private final Vessels vessels;
    private final Quantity flow;
    private final Quantity fraction;

    MaterialDefinitions(TransientProblem lesson, Vessels vessels) {
        this.lesson = lesson;
        this.vessels = vessels;
        flowsheet = lesson.flowsheet();
        flow = lesson.flow();
        fraction = lesson.fraction();
    }

    /** The definition of a symbol that is neither a state nor given. Null if it has none. */
    @Nullable
    Expr of(Symbol symbol, Quantity quantity) {
        String owner = symbol.index(0);
        String species = symbol.indices().size() == 2 ? symbol.index(1) : null;
        if (quantity == Quantity.MOLAR_MASS) {
            Double mass = species == null && flowsheet.hasSpecies(owner)
                    ? flowsheet.species(owner).molarMass()
                    : null;
            return mass == null ? null : Expr.of(mass);
        } else if (species != null && species.equals(lesson.carrier())) {
            return quantity == flow && flowsheet.hasStream(owner)
                    ? carrierIn(flowsheet.stream(owner))
                    : carrierElsewhere(owner, quantity);
        } else if (flowsheet.hasUnit(owner)) {
            return species == null ? of(flowsheet.unit(owner), quantity) : of(flowsheet.unit(owner), quantity, species);
        } else if (flowsheet.hasStream(owner)) {
            return species == null
                    ? of(flowsheet.stream(owner), quantity)
                    : of(flowsheet.stream(owner), quantity, species);
        }
        return null;
    }

    private Expr carrierIn(Stream stream) {
        return stream.carries(lesson.carrier())
                ? Quantity.VOLUME_FLOW_IN_TIME
                        .at(stream.id())
                        .times(Quantity.CONCENTRATION.at(stream.id(), lesson.carrier()))
                : Expr.ZERO;
    }

    /** The carrier's concentration is the same everywhere, so it is given once. */
    private @Nullable Expr carrierElsewhere(String owner, Quantity quantity) {
        if (quantity == Quantity.HOLDUP) {
            return Quantity.VOLUME.at(owner).times(Quantity.CONCENTRATION.at(owner, lesson.carrier()));
        }
        return lesson.given().keySet().stream()
                .filter(each -> quantity == Quantity.CONCENTRATION
                        && quantity.names(each)
                        && each.indices().size() == 2
                        && each.index(1).equals(lesson.carrier()))
                .findFirst()
                .orElse(null);
    }

    private @Nullable Expr of(ProcessUnit unit, Quantity quantity) {
        String id = unit.id();
        Symbol volume = Quantity.VOLUME.at(id);
        Symbol time = Quantity.SPACE_TIME.at(id);
        Expr fed = volumeFlow(flowsheet.inlets(id));
        return switch (quantity) {
            case HOLDUP, CONCENTRATION -> sum(vessels.speciesOf(unit), species -> quantity.at(id, species));
            case VOLUME -> vessels.isGiven(Quantity.SPACE_TIME, id) ? time.times(fed) : null;
            case SPACE_TIME -> fed.isNumber(0) ? null : volume.over(fed);
            case VOLUME_FLOW_IN_TIME -> Vessels.isVessel(unit) ? null : fed;
            case AGE ->
                unit.model() == ProcessUnit.Model.PFR
                        ? Quantity.POSITION.at(id).over(Quantity.VOLUME_FLOW_IN_TIME.at(id))
                        : null;
            case DISTRIBUTION ->
                unit.model() == ProcessUnit.Model.SEGREGATED
                        ? new Expr.Call(
                                        NamedFunction.EXP,
                                        Quantity.AGE.at(id).over(time).negated())
                                .over(time)
                        : null;
            case PRESSURE ->
                lesson.isGas()
                        ? Expr.product(List.of(Quantity.HOLDUP.at(id), gasConstant(), Quantity.TEMPERATURE.at(id)))
                                .over(volume)
                        : null;
            case DENSITY -> lesson.isGas() ? mass(vessels.speciesOf(unit), Quantity.CONCENTRATION, id) : null;
            default -> null;
        };
    }

    private @Nullable Expr of(ProcessUnit unit, Quantity quantity, String species) {
        String id = unit.id();
        boolean present = vessels.speciesOf(unit).contains(species);
        if (quantity == fraction && lesson.carrier().isEmpty()) {
            return Quantity.CONCENTRATION.at(id, species).over(Quantity.CONCENTRATION.at(id));
        } else if (quantity == Quantity.CONCENTRATION) {
            if (!present) {
                return Expr.ZERO;
            }
            return vessels.state(unit, species)
                    .over((Vessels.isVessel(unit) ? Quantity.VOLUME : Quantity.VOLUME_FLOW_IN_TIME).at(id));
        } else if (quantity == Quantity.HOLDUP && Vessels.along(unit).equals(TimeSymbols.TIME)) {
            return present ? Quantity.VOLUME.at(id).times(Quantity.CONCENTRATION.at(id, species)) : Expr.ZERO;
        }
        return null;
    }

    private @Nullable Expr of(Stream stream, Quantity quantity) {
        String id = stream.id();
        ProcessUnit source = stream.from() == null ? null : flowsheet.unit(stream.from());
        if (quantity == flow) {
            return total(stream, source);
        }
        return switch (quantity) {
            case MASS_FLOW -> mass(stream.species(), flow, id);
            case TEMPERATURE, PRESSURE -> source == null ? null : quantity.at(source.id());
            case VOLUME_FLOW_IN_TIME -> {
                if (lesson.isGas()) {
                    yield flow.at(id).over(gasConcentration(id));
                }
                if (source != null && vessels.isOverflow(stream)) {
                    yield volumeFlow(flowsheet.inlets(source.id())).minus(volumeFlow(otherOutlets(source, stream)));
                }
                yield null;
            }
            default -> null;
        };
    }

    private Expr total(Stream stream, @Nullable ProcessUnit source) {
        String id = stream.id();
        if (flow != Quantity.MASS_FLOW && vessels.isGiven(Quantity.MASS_FLOW, id)) {
            return Quantity.MASS_FLOW.at(id).over(mass(vessels.speciesOf(stream), fraction, id));
        } else if (lesson.isGas() && vessels.isGiven(Quantity.VOLUME_FLOW_IN_TIME, id)) {
            return Quantity.VOLUME_FLOW_IN_TIME.at(id).times(gasConcentration(id));
        } else if (lesson.isGas() && source != null && vessels.isOverflow(stream)) {
            List<Expr> terms = new ArrayList<>();
            flowsheet.inlets(source.id()).forEach(inlet -> terms.add(flow.at(inlet.id())));
            otherOutlets(source, stream)
                    .forEach(outlet -> terms.add(flow.at(outlet.id()).negated()));
            for (Reaction reaction : source.reactions()) {
                double change = reaction.coefficients().values().stream().reduce(0.0, Gradient::add);
                terms.add(Expr.product(
                        List.of(Expr.of(change), Quantity.RATE.at(reaction.id()), Quantity.VOLUME.at(source.id()))));
            }
            return Expr.sum(terms);
        }
        return sum(vessels.speciesOf(stream), species -> flow.at(id, species));
    }

    private @Nullable Expr of(Stream stream, Quantity quantity, String species) {
        String id = stream.id();
        List<String> present = vessels.speciesOf(stream);
        boolean byParts = present.stream().anyMatch(each -> vessels.isGiven(flow, id, each));
        if (quantity != flow && quantity != fraction && quantity != Quantity.CONCENTRATION) {
            return null;
        } else if (!present.contains(species)) {
            return Expr.ZERO;
        } else if (quantity == flow) {
            return vessels.takesRoom(stream)
                    ? Quantity.VOLUME_FLOW_IN_TIME.at(id).times(Quantity.CONCENTRATION.at(id, species))
                    : flow.at(id).times(fraction.at(id, species));
        } else if (quantity == Quantity.CONCENTRATION) {
            if (stream.from() != null && !vessels.isGiven(flow, id, species)) {
                return Quantity.CONCENTRATION.at(stream.from(), species);
            }
            if (vessels.isGiven(flow, id, species) || !vessels.takesRoom(stream)) {
                return flow.at(id, species).over(Quantity.VOLUME_FLOW_IN_TIME.at(id));
            }
            return null;
        } else if (stream.carries(lesson.carrier())) {
            return null;
        } else if (present.size() == 1) {
            return Expr.ONE;
        } else if (byParts || vessels.takesRoom(stream)) {
            return flow.at(id, species).over(flow.at(id));
        } else if (stream.from() != null) {
            return Quantity.CONCENTRATION
                    .at(id, species)
                    .over(sum(present, each -> Quantity.CONCENTRATION.at(id, each)));
        }
        List<String> others =
                present.stream().filter(each -> !each.equals(species)).toList();
        return others.stream().allMatch(each -> vessels.isGiven(fraction, id, each))
                ? Expr.ONE.minus(sum(others, each -> fraction.at(id, each)))
                : null;
    }

    private List<Stream> otherOutlets(ProcessUnit unit, Stream stream) {
        return flowsheet.outlets(unit.id()).stream()
                .filter(outlet -> outlet != stream)
                .toList();
    }

    Expr volumeFlow(List<Stream> streams) {
        return Expr.sum(streams.stream()
                .filter(vessels::takesRoom)
                .map(stream -> Quantity.VOLUME_FLOW_IN_TIME.at(stream.id()))
                .toList());
    }

    private Expr gasConcentration(String owner) {
        return Quantity.PRESSURE.at(owner).over(gasConstant().times(Quantity.TEMPERATURE.at(owner)));
    }

    /** The gas constant as a symbol, or as a number if the lesson uses that name for something else. */
    Expr gasConstant() {
        String name = TimeSymbols.GAS_CONSTANT.name();
        boolean taken = lesson.parameters().containsKey(name)
                || lesson.definitions().stream().anyMatch(each -> each.id().equals(name));
        return taken ? Expr.of(lesson.gasConstant()) : TimeSymbols.GAS_CONSTANT;
    }

    private static Expr mass(List<String> species, Quantity amount, String owner) {
        return sum(species, each -> amount.at(owner, each).times(Quantity.MOLAR_MASS.at(each)));
    }

    static Expr sum(List<String> species, Function<String, Expr> term) {
        return Expr.sum(species.stream().map(term).toList());
    }
}
