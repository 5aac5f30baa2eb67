package balancetutor.notation;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Span;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.ControlVolume;
import balancetutor.model.Kinetics;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.process.Stream;
import balancetutor.process.relation.DesignEquations;
import balancetutor.process.relation.Equilibrium;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** How temperatures, heats and enthalpies are spelt, and what such a letter means with fewer ids than it takes. */
record ThermalSymbols(Problem problem, ControlVolume volume, Predicate<Symbol> isDefined) {
    /** None in a lesson without conditions, where W and H2 are only species. */
    Map<String, Quantity> spellings() {
        Map<String, Quantity> spellings = new LinkedHashMap<>();
        BiConsumer<Quantity, String> add =
                (quantity, texts) -> List.of(texts.split(" ", -1)).forEach(text -> spellings.put(text, quantity));
        if (problem.conditions().areInUse()) {
            add.accept(Quantity.TEMPERATURE, "T");
            add.accept(Quantity.PRESSURE, "P p");
            add.accept(Quantity.HEAT, "Q");
            add.accept(Quantity.WORK, "W Ws W_s");
        }
        if (problem.hasEnergyBalances()) {
            add.accept(Quantity.ENTHALPY_FLOW, "H");
            add.accept(Quantity.ENTHALPY, "h");
            add.accept(Quantity.ENTHALPY_CHANGE, "dh Δh");
            add.accept(Quantity.HEAT_CAPACITY, "Cp cp CP C_p c_p Cp, C_p, cp,");
            add.accept(Quantity.COMPRESSIBILITY, "Z");
            add.accept(Quantity.DEPARTURE, "dep");
            add.accept(Quantity.LATENT_HEAT, "λ lambda");
            add.accept(Quantity.REACTION_ENTHALPY, "dH ΔH ΔH°");
            for (String head : List.of("H", "dH", "ΔH", "Δh", "H_", "dH_", "ΔH_", "Δh_", "ΔH°", "ΔH°_")) {
                add.accept(Quantity.FORMATION_ENTHALPY, "#f #f, #f°".replace("#", head));
                add.accept(Quantity.LATENT_HEAT, "#v #v, #vap #vap,".replace("#", head));
                add.accept(Quantity.REACTION_ENTHALPY, "#r #r, #r° #rxn #R".replace("#", head));
            }
        }
        if (!equilibria().isEmpty()) {
            boolean inPressures = equilibria().stream().allMatch(rule -> rule.standardBar() > 0);
            add.accept(
                    Quantity.EQUILIBRIUM_CONSTANT, "K Keq K_eq Keq, " + (inPressures ? "Kp K_p Kp," : "Ky K_y Kx K_x"));
            add.accept(Quantity.CONCENTRATION_CONSTANT, "Kc K_c Kc,");
            add.accept(Quantity.REACTION_GIBBS_ENERGY, "dGr dG ΔG ΔG° ΔGr ΔG°r");
            add.accept(Quantity.PRESSURE, "P p");
        }
        if (problem.flowsheet().hasVolumes()) {
            add.accept(Quantity.REACTOR_VOLUME, "V Vol");
            add.accept(Quantity.VOLUME_FLOW, "q");
            add.accept(Quantity.SPACE_TIME, "tau τ");
            add.accept(Quantity.CONCENTRATION, "C c");
            add.accept(Quantity.RATE, "r");
            add.accept(Quantity.MEAN_RATE, "rmean rm");
        }
        return spellings;
    }

    private List<Equilibrium> equilibria() {
        return problem.relations().stream()
                .map(Relation::rule)
                .filter(Equilibrium.class::isInstance)
                .map(Equilibrium.class::cast)
                .toList();
    }

    /** The equilibrium constants of the volume. */
    private List<Symbol> constants() {
        return equilibria().stream()
                .map(Equilibrium::system)
                .flatMap(system -> system.reactions().stream().map(system::constantOf))
                .filter(constant -> volume.isProcess() || volume.owns(constant))
                .toList();
    }

    /** What the letter means with a stream and a species, where that stream is at equilibrium. */
    Optional<Symbol> ofEquilibrium(Quantity quantity, String stream, String species) {
        Symbol symbol = (quantity == Quantity.PRESSURE ? Quantity.PARTIAL_PRESSURE : quantity).at(stream, species);
        return Optional.of(symbol)
                .filter(any -> Quantity.isOfEquilibrium(symbol)
                        && requireNonNull(Quantity.of(symbol)).takes(2)
                        && problem.flowsheet().hasSpecies(species)
                        && equilibria().stream()
                                .anyMatch(rule -> rule.system().stream().equals(stream)));
    }

    /** A stirred tank holds what leaves it, so its id stands for its outlet's. */
    String streamFor(String id) {
        return problem.flowsheet().hasStream(id)
                ? id
                : new Kinetics(problem)
                        .designs().stream()
                                .filter(design ->
                                        !design.plugFlow() && design.reactor().equals(id))
                                .map(DesignEquations::outlet)
                                .findFirst()
                                .orElse(id);
    }

    private List<Symbol> kineticMeanings(Quantity quantity, List<String> ids) {
        Flowsheet flowsheet = problem.flowsheet();
        List<Symbol> here = new Kinetics(problem).symbolsOf(ids.isEmpty() ? volume.units() : flowsheet.units());
        if (quantity != Quantity.CONCENTRATION) {
            return here.stream()
                    .filter(symbol -> quantity.names(symbol) && symbol.indices().containsAll(ids))
                    .toList();
        }
        return volume.units().stream()
                .filter(unit -> unit.hasVolume() && !ids.isEmpty() && flowsheet.hasSpecies(ids.get(0)))
                .map(unit -> quantity.at(flowsheet.outlets(unit.id()).get(0).id(), ids.get(0)))
                .toList();
    }

    /** The value of a parameter of the rate laws. */
    Optional<Double> rateConstant(String word) {
        return new Kinetics(problem)
                .designs().stream()
                        .map(design -> design.constants().get(word))
                        .filter(Objects::nonNull)
                        .findFirst();
    }

    /** What the letter may mean with one id or none. */
    List<Symbol> meanings(Quantity quantity, List<String> ids) {
        Flowsheet flowsheet = problem.flowsheet();
        if (quantity.isKinetic()) {
            return kineticMeanings(quantity, ids);
        } else if (quantity == Quantity.TEMPERATURE
                && !ids.isEmpty()
                && !streamFor(ids.get(0)).equals(ids.get(0))) {
            return List.of(quantity.at(streamFor(ids.get(0))));
        } else if (ids.isEmpty()) {
            return switch (quantity) {
                case EQUILIBRIUM_CONSTANT, CONCENTRATION_CONSTANT, REACTION_GIBBS_ENERGY ->
                    constants().stream()
                            .map(constant -> new Symbol(quantity.letter(), constant.indices()))
                            .filter(isDefined)
                            .toList();
                // Where there are no energy balances, only the stream at equilibrium can be meant.
                case TEMPERATURE, PRESSURE ->
                    equilibria().stream()
                            .map(rule -> quantity.at(rule.system().stream()))
                            .filter(symbol ->
                                    !problem.hasEnergyBalances() && volume.owns(symbol) && isDefined.test(symbol))
                            .toList();
                case HEAT, WORK ->
                    volume.exchanges().stream().filter(quantity::names).toList();
                case REACTION_ENTHALPY ->
                    volume.reactions().stream()
                            .map(reaction -> quantity.at(reaction.id()))
                            .toList();
                case LATENT_HEAT ->
                    volume.species().stream()
                            .map(quantity::at)
                            .filter(isDefined)
                            .toList();
                case HEAT_CAPACITY ->
                    volume.species().stream().map(quantity::at).toList();
                default -> List.of();
            };
        }
        String id = ids.get(0);
        if (quantity == Quantity.EQUILIBRIUM_CONSTANT && !flowsheet.hasReaction(id)) {
            return constants().stream()
                    .filter(constant -> id.equals(Quantity.speciesOf(constant)))
                    .toList();
        }
        if (quantity == Quantity.HEAT_CAPACITY && !flowsheet.hasSpecies(id) && flowsheet.hasStream(id)) {
            return flowsheet.stream(id).species().stream()
                    .map(species -> quantity.at(id, species))
                    .toList();
        }
        boolean named = switch (quantity) {
            case HEAT, WORK -> flowsheet.hasUnit(id);
            case REACTION_ENTHALPY, EQUILIBRIUM_CONSTANT, CONCENTRATION_CONSTANT, REACTION_GIBBS_ENERGY ->
                flowsheet.hasReaction(id);
            case LATENT_HEAT, FORMATION_ENTHALPY, HEAT_CAPACITY -> flowsheet.hasSpecies(id);
            default -> flowsheet.hasStream(id);
        };
        return named ? List.of(quantity.at(id)) : List.of();
    }

    /** Those of these streams and reactions, the variables first. Some may have no meaning in the lesson. */
    List<Symbol> of(List<Stream> streams, List<Reaction> reactions, List<Symbol> exchanges) {
        List<Symbol> symbols = new ArrayList<>(exchanges);
        streams.forEach(stream -> symbols.addAll(problem.conditions().of(stream)));
        symbols.addAll(constants());
        symbols.addAll(new Kinetics(problem).symbolsOf(volume.units()));
        if (!problem.hasEnergyBalances()) {
            return symbols;
        }
        for (Quantity quantity : List.of(
                Quantity.ENTHALPY_FLOW,
                Quantity.ENTHALPY,
                Quantity.ENTHALPY_CHANGE,
                Quantity.DEPARTURE,
                Quantity.COMPRESSIBILITY)) {
            streams.forEach(stream -> symbols.add(quantity.at(stream.id())));
        }
        reactions.forEach(reaction -> symbols.add(Quantity.REACTION_ENTHALPY.at(reaction.id())));
        for (Quantity quantity : List.of(Quantity.HEAT_CAPACITY, Quantity.FORMATION_ENTHALPY, Quantity.LATENT_HEAT)) {
            streams.forEach(stream -> stream.species().forEach(species -> symbols.add(quantity.at(species))));
        }
        for (Quantity quantity : List.of(Quantity.ENTHALPY, Quantity.ENTHALPY_CHANGE, Quantity.HEAT_CAPACITY)) {
            streams.forEach(stream ->
                    stream.species().forEach(species -> symbols.add(quantity.at(stream.id(), species))));
        }
        return symbols.stream().distinct().toList();
    }

    /** Why the lesson gives this thermal symbol no meaning, and what to write in its place. */
    UnreadableException undefined(Symbol symbol, String text, Span span) {
        Quantity quantity = requireNonNull(Quantity.of(symbol));
        List<String> instead = switch (quantity) {
            case HEAT_CAPACITY ->
                volume.streams().stream()
                        .filter(stream -> stream.carries(symbol.index(0)))
                        .map(stream -> quantity.at(stream.id(), symbol.index(0)).toString())
                        .toList();
            case ENTHALPY -> List.of(new Symbol(Quantity.ENTHALPY_CHANGE.letter(), symbol.indices()).toString());
            default -> List.of();
        };
        String key = switch (quantity) {
            case EQUILIBRIUM_CONSTANT, CONCENTRATION_CONSTANT, REACTION_GIBBS_ENERGY -> "no-constant";
            case PARTIAL_PRESSURE -> "no-partial-pressure";
            case CONCENTRATION, SPACE_TIME -> "no-concentration";
            case MEAN_RATE -> "no-mean-rate";
            case HEAT -> "no-heat";
            case WORK -> "no-work";
            case HEAT_CAPACITY -> instead.isEmpty() ? "no-property" : "varying-cp";
            case ENTHALPY, ENTHALPY_FLOW, FORMATION_ENTHALPY -> "no-formation";
            case COMPRESSIBILITY, DEPARTURE -> "ideal";
            default -> "no-property";
        };
        return UnreadableException.at(text, span, Phrase.of("notation." + key), instead);
    }

    /** What to say of a word that is no symbol, if it looks like a thermal one. */
    Optional<Phrase> guide(String word) {
        if (!problem.conditions().areInUse()) {
            return Optional.empty();
        } else if (word.equals("Q") || word.equals("W")) {
            return Optional.of(Phrase.of(word.equals("Q") ? "notation.no-heat" : "notation.no-work"));
        } else if (word.matches("[kMG]?[JW]|k?cal|Btu|K")) {
            return Optional.of(Phrase.of("notation.energy-unit").with("unit", problem.unitName(Quantity.HEAT)));
        }
        return problem.hasEnergyBalances()
                        && !volume.streams().isEmpty()
                        && word.matches("([TPQWHhΔλ]|d[HhT]|[Cc]_?p).*")
                ? Optional.of(Phrase.of("notation.unknown-thermal")
                        .with(
                                "temperature",
                                Quantity.TEMPERATURE.at(volume.streams().get(0).id()))
                        .with(
                                "enthalpy",
                                Quantity.ENTHALPY_CHANGE.at(
                                        volume.streams().get(0).id(),
                                        volume.streams().get(0).species().get(0)))
                        .withAll("streams", volume.streams(), stream -> new Mention.OfStream(stream.id())))
                : Optional.empty();
    }
}
