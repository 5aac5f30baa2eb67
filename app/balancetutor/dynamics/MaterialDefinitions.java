package balancetutor.dynamics;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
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
    private final Letter flow;
    private final Letter fraction;

    MaterialDefinitions(TransientProblem lesson, Vessels vessels) {
        this.lesson = lesson;
        this.vessels = vessels;
        flowsheet = lesson.flowsheet();
        flow = lesson.flow();
        fraction = lesson.fraction();
    }

    /** The definition of a symbol that is neither a state nor given. Null if it has none. */
    @Nullable
    Expr of(Symbol symbol, Letter letter) {
        String owner = symbol.index(0);
        String species = symbol.indices().size() == 2 ? symbol.index(1) : null;
        if (letter == Letter.MOLAR_MASS) {
            Double mass = species == null && flowsheet.hasSpecies(owner)
                    ? flowsheet.species(owner).molarMass()
                    : null;
            return mass == null ? null : Expr.of(mass);
        } else if (species != null && species.equals(lesson.carrier())) {
            return letter == flow && flowsheet.hasStream(owner)
                    ? carrierIn(flowsheet.stream(owner))
                    : carrierElsewhere(owner, letter);
        } else if (flowsheet.hasUnit(owner)) {
            return species == null ? of(flowsheet.unit(owner), letter) : of(flowsheet.unit(owner), letter, species);
        } else if (flowsheet.hasStream(owner)) {
            return species == null ? of(flowsheet.stream(owner), letter) : of(flowsheet.stream(owner), letter, species);
        }
        return null;
    }

    private Expr carrierIn(Stream stream) {
        return stream.carries(lesson.carrier())
                ? Letter.VOLUME_FLOW.at(stream.id()).times(Letter.CONCENTRATION.at(stream.id(), lesson.carrier()))
                : Expr.ZERO;
    }

    /** The carrier's concentration is the same everywhere, so it is given once. */
    private @Nullable Expr carrierElsewhere(String owner, Letter letter) {
        if (letter == Letter.HOLDUP) {
            return Letter.VOLUME.at(owner).times(Letter.CONCENTRATION.at(owner, lesson.carrier()));
        }
        return lesson.given().keySet().stream()
                .filter(each -> letter == Letter.CONCENTRATION
                        && letter.names(each)
                        && each.indices().size() == 2
                        && each.index(1).equals(lesson.carrier()))
                .findFirst()
                .orElse(null);
    }

    private @Nullable Expr of(ProcessUnit unit, Letter letter) {
        String id = unit.id();
        Symbol volume = Letter.VOLUME.at(id);
        Symbol time = Letter.RESIDENCE_TIME.at(id);
        Expr fed = volumeFlow(flowsheet.inlets(id));
        return switch (letter) {
            case HOLDUP, CONCENTRATION -> sum(vessels.speciesOf(unit), species -> letter.at(id, species));
            case VOLUME -> vessels.isGiven(Letter.RESIDENCE_TIME, id) ? time.times(fed) : null;
            case RESIDENCE_TIME -> fed.isNumber(0) ? null : volume.over(fed);
            case VOLUME_FLOW -> Vessels.isVessel(unit) ? null : fed;
            case AGE ->
                unit.model() == ProcessUnit.Model.PFR ? Letter.POSITION.at(id).over(Letter.VOLUME_FLOW.at(id)) : null;
            case DISTRIBUTION ->
                unit.model() == ProcessUnit.Model.SEGREGATED
                        ? new Expr.Call(
                                        NamedFunction.EXP,
                                        Letter.AGE.at(id).over(time).negated())
                                .over(time)
                        : null;
            case PRESSURE ->
                lesson.isGas()
                        ? Expr.product(List.of(Letter.HOLDUP.at(id), gasConstant(), Letter.TEMPERATURE.at(id)))
                                .over(volume)
                        : null;
            case DENSITY -> lesson.isGas() ? mass(vessels.speciesOf(unit), Letter.CONCENTRATION, id) : null;
            default -> null;
        };
    }

    private @Nullable Expr of(ProcessUnit unit, Letter letter, String species) {
        String id = unit.id();
        boolean present = vessels.speciesOf(unit).contains(species);
        if (letter == fraction && lesson.carrier().isEmpty()) {
            return Letter.CONCENTRATION.at(id, species).over(Letter.CONCENTRATION.at(id));
        } else if (letter == Letter.CONCENTRATION) {
            if (!present) {
                return Expr.ZERO;
            }
            return vessels.state(unit, species)
                    .over((Vessels.isVessel(unit) ? Letter.VOLUME : Letter.VOLUME_FLOW).at(id));
        } else if (letter == Letter.HOLDUP && Vessels.along(unit).equals(Letter.TIME)) {
            return present ? Letter.VOLUME.at(id).times(Letter.CONCENTRATION.at(id, species)) : Expr.ZERO;
        }
        return null;
    }

    private @Nullable Expr of(Stream stream, Letter letter) {
        String id = stream.id();
        ProcessUnit source = stream.from() == null ? null : flowsheet.unit(stream.from());
        if (letter == flow) {
            return total(stream, source);
        }
        return switch (letter) {
            case MASS_FLOW -> mass(stream.species(), flow, id);
            case TEMPERATURE, PRESSURE -> source == null ? null : letter.at(source.id());
            case VOLUME_FLOW -> {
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
        if (flow != Letter.MASS_FLOW && vessels.isGiven(Letter.MASS_FLOW, id)) {
            return Letter.MASS_FLOW.at(id).over(mass(vessels.speciesOf(stream), fraction, id));
        } else if (lesson.isGas() && vessels.isGiven(Letter.VOLUME_FLOW, id)) {
            return Letter.VOLUME_FLOW.at(id).times(gasConcentration(id));
        } else if (lesson.isGas() && source != null && vessels.isOverflow(stream)) {
            List<Expr> terms = new ArrayList<>();
            flowsheet.inlets(source.id()).forEach(inlet -> terms.add(flow.at(inlet.id())));
            otherOutlets(source, stream)
                    .forEach(outlet -> terms.add(flow.at(outlet.id()).negated()));
            for (Reaction reaction : source.reactions()) {
                double change = reaction.coefficients().values().stream().reduce(0.0, Gradient::add);
                terms.add(Expr.product(
                        List.of(Expr.of(change), Letter.RATE.at(reaction.id()), Letter.VOLUME.at(source.id()))));
            }
            return Expr.sum(terms);
        }
        return sum(vessels.speciesOf(stream), species -> flow.at(id, species));
    }

    private @Nullable Expr of(Stream stream, Letter letter, String species) {
        String id = stream.id();
        List<String> present = vessels.speciesOf(stream);
        boolean byParts = present.stream().anyMatch(each -> vessels.isGiven(flow, id, each));
        if (letter != flow && letter != fraction && letter != Letter.CONCENTRATION) {
            return null;
        } else if (!present.contains(species)) {
            return Expr.ZERO;
        } else if (letter == flow) {
            return vessels.takesRoom(stream)
                    ? Letter.VOLUME_FLOW.at(id).times(Letter.CONCENTRATION.at(id, species))
                    : flow.at(id).times(fraction.at(id, species));
        } else if (letter == Letter.CONCENTRATION) {
            if (stream.from() != null && !vessels.isGiven(flow, id, species)) {
                return Letter.CONCENTRATION.at(stream.from(), species);
            }
            if (vessels.isGiven(flow, id, species) || !vessels.takesRoom(stream)) {
                return flow.at(id, species).over(Letter.VOLUME_FLOW.at(id));
            }
            return null;
        } else if (stream.carries(lesson.carrier())) {
            return null;
        } else if (present.size() == 1) {
            return Expr.ONE;
        } else if (byParts || vessels.takesRoom(stream)) {
            return flow.at(id, species).over(flow.at(id));
        } else if (stream.from() != null) {
            return Letter.CONCENTRATION.at(id, species).over(sum(present, each -> Letter.CONCENTRATION.at(id, each)));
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
                .map(stream -> Letter.VOLUME_FLOW.at(stream.id()))
                .toList());
    }

    private Expr gasConcentration(String owner) {
        return Letter.PRESSURE.at(owner).over(gasConstant().times(Letter.TEMPERATURE.at(owner)));
    }

    /** The gas constant as a symbol, or as a number if the lesson uses that name for something else. */
    Expr gasConstant() {
        String name = Letter.GAS_CONSTANT.name();
        boolean taken = lesson.parameters().containsKey(name)
                || lesson.definitions().stream().anyMatch(each -> each.id().equals(name));
        return taken ? Expr.of(lesson.gasConstant()) : Letter.GAS_CONSTANT;
    }

    private static Expr mass(List<String> species, Letter amount, String owner) {
        return sum(species, each -> amount.at(owner, each).times(Letter.MOLAR_MASS.at(each)));
    }

    static Expr sum(List<String> species, Function<String, Expr> term) {
        return Expr.sum(species.stream().map(term).toList());
    }
}
