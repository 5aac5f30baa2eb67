package balancetutor.report.energy;

import balancetutor.algebra.Correlation;
import balancetutor.algebra.Expr;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.balance.Balance;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.motion.MechanicalEnergy;
import balancetutor.process.Datum;
import balancetutor.process.EnergyOptions;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.report.SolutionTables;
import balancetutor.report.Table;
import balancetutor.solver.Solution;
import balancetutor.solver.flows.SolvedValues;
import balancetutor.thermo.Substance;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * A way from a control volume's inlets to its outlets through the reference state, in steps whose enthalpy changes can each be
 * looked up. Enthalpy depends on the state alone, so they add up to the heat and work that the volume takes in.
 *
 * @param exchanged each heat and work of the volume, with its value
 * @param units its figures are in the shown ones
 */
public record EnthalpyPath(ControlVolume volume, List<Leg> legs, List<Datum> exchanged, LessonUnits units) {
    /** A change this small beside the largest is round-off. */
    private static final double ROUND_OFF = 1e-7;

    public enum Kind {
        /** Between the real gas and the ideal one. */
        DEPARTURE,
        /** A liquid, between its pressure and 1 bar. */
        PRESSURE,
        /** Between a stream's temperature and 25 °C, with no change of phase. */
        SENSIBLE,
        /** Between a stream's phases and the reference ones, at 25 °C. */
        LATENT,
        /** Between the state of water from the steam tables and its reference state. */
        STEAM,
        REACTION
    }

    /**
     * One step.
     *
     * @param owner the id of its stream or reaction; empty for all the reactions together
     * @param inlet whether it leads towards the reference state
     */
    public record Leg(Kind kind, String owner, boolean inlet, double change) {

        /** A word or two, to stand under an arrow. */
        public Phrase caption() {
            if (kind == Kind.SENSIBLE) {
                return Phrase.of(change > 0 ? "thermal.caption.warm" : "thermal.caption.cool")
                        .withStream("stream", owner);
            }
            return named("thermal.caption.");
        }

        private Phrase named(String prefix) {
            if (kind == Kind.REACTION) {
                return Phrase.of(prefix + (owner.isEmpty() ? "reactions" : "reaction"))
                        .with("id", owner);
            }
            return Phrase.of(prefix + kind.name().toLowerCase(Locale.ROOT) + (inlet ? "-in" : "-out"))
                    .withStream("stream", owner);
        }
    }

    /** The paths of the whole plant and of each unit, leaving out those in which no enthalpy changes. */
    public static List<EnthalpyPath> allOf(Solution solution) {
        return SolutionTables.volumes(solution.model()).stream()
                .flatMap(volume -> of(solution, volume).stream())
                .filter(path -> !path.legs().isEmpty())
                .toList();
    }

    /** Empty unless the volume has an energy balance and the data fix all of it. */
    public static Optional<EnthalpyPath> of(Solution solution, ControlVolume volume) {
        SolvedValues values = solution.values();
        if (!solution.isSolved()
                || solution.model().energy().of(volume).isEmpty()
                || !isPlain(solution.problem(), volume)) {
            return Optional.empty();
        }
        List<Leg> legs = new ArrayList<>();
        for (Stream inlet : volume.inlets()) {
            List<Leg> own = fromReference(solution, inlet);
            Collections.reverse(own);
            own.forEach(leg -> legs.add(new Leg(leg.kind(), leg.owner(), true, -leg.change())));
        }
        legs.addAll(reactions(solution, volume));
        volume.outlets().forEach(outlet -> legs.addAll(fromReference(solution, outlet)));
        double largest =
                legs.stream().mapToDouble(leg -> Math.abs(leg.change())).max().orElse(0);
        if (Double.isNaN(largest)
                || volume.exchanges().stream().anyMatch(each -> values.of(each).isEmpty())) {
            return Optional.empty();
        }
        legs.removeIf(leg -> Math.abs(leg.change()) <= ROUND_OFF * largest);
        if (volume.streams().size() == 2 && legs.stream().noneMatch(leg -> leg.kind() == Kind.REACTION)) {
            // One stream that keeps its temperature or its phase need not go there and back.
            List<Leg> all = List.copyOf(legs);
            legs.removeIf(leg -> all.stream()
                    .anyMatch(other -> other.kind() == leg.kind()
                            && Math.abs(other.change() + leg.change()) <= ROUND_OFF * largest));
        }
        return Optional.of(new EnthalpyPath(
                volume,
                legs.stream()
                        .map(leg -> new Leg(
                                leg.kind(),
                                leg.owner(),
                                leg.inlet(),
                                solution.problem().units().show(QuantityKind.ENERGY_FLOW, leg.change())))
                        .toList(),
                volume.exchanges().stream()
                        .map(each -> new Datum(each, solution.problem().shown(each, values.at(each))))
                        .toList(),
                solution.problem().units()));
    }

    /** Whether the balance has only enthalpies that are looked up, which is what a path shows. */
    private static boolean isPlain(Problem problem, ControlVolume volume) {
        EnergyOptions options = problem.conditions().energy();
        return !options.isMechanical()
                && volume.streams().stream()
                        .allMatch(stream -> !options.isHeld(stream)
                                && new MechanicalEnergy(problem).of(stream).isEmpty()
                                && !options.capacities().containsKey(stream.id())
                                && stream.species().stream()
                                        .noneMatch(species -> options.stated().contains(species)
                                                || options.solutionOf(stream, species)
                                                        .isPresent()));
    }

    /** What takes a stream's species from their reference states to the stream's own; NaN where the data leave it open. */
    private static List<Leg> fromReference(Solution solution, Stream stream) {
        Problem problem = solution.problem();
        SolvedValues values = solution.values();
        String id = stream.id();
        if (values.isEmpty(stream)) {
            return new ArrayList<>();
        }
        if (problem.conditions().isSteam(stream)) {
            Expr carried = problem.flow().at(id).times(Quantity.ENTHALPY_CHANGE.at(id));
            return new ArrayList<>(
                    List.of(new Leg(Kind.STEAM, id, false, values.of(carried).orElse(Double.NaN))));
        }
        double kelvin = values.of(Quantity.TEMPERATURE.at(id)).orElse(Double.NaN);
        double latent = 0;
        double sensible = 0;
        double pressure = 0;
        for (String species : stream.species()) {
            double flow = values.of(problem.flow().at(id, species)).orElse(Double.NaN);
            Correlation change = solution.model()
                    .energy()
                    .heats()
                    .change(species, problem.conditions().phaseOf(stream, species));
            double atReference = change.value(new double[] {Substance.STANDARD_KELVIN});
            double atOwn = Double.isNaN(kelvin) ? kelvin : change.value(new double[] {kelvin});
            latent += flow * atReference;
            sensible += flow * (atOwn - atReference);
            if (problem.conditions().isCompressed(stream, species)) {
                pressure += flow
                        * (values.of(Quantity.ENTHALPY_CHANGE.at(id, species)).orElse(Double.NaN) - atOwn);
            }
        }
        double departure = !problem.conditions().isRealGas(stream)
                ? 0
                : values.of(problem.flow().at(id).times(Quantity.DEPARTURE.at(id)))
                        .orElse(Double.NaN);
        return new ArrayList<>(List.of(
                new Leg(Kind.LATENT, id, false, latent),
                new Leg(Kind.SENSIBLE, id, false, sensible),
                new Leg(Kind.PRESSURE, id, false, pressure),
                new Leg(Kind.DEPARTURE, id, false, departure)));
    }

    /** A step for each reaction; or one for all, where they are not all stated or only their sum is fixed. */
    private static List<Leg> reactions(Solution solution, ControlVolume volume) {
        SolvedValues values = solution.values();
        Set<String> rearranged = solution.model().balances().rearranged(volume);
        List<Leg> legs = new ArrayList<>();
        for (Reaction reaction : volume.reactions()) {
            Expr heat = Quantity.EXTENT.at(reaction.id()).times(Quantity.REACTION_ENTHALPY.at(reaction.id()));
            legs.add(
                    new Leg(Kind.REACTION, reaction.id(), false, values.of(heat).orElse(Double.NaN)));
        }
        if (rearranged.isEmpty() && legs.stream().noneMatch(leg -> Double.isNaN(leg.change()))) {
            return legs;
        }
        double all = 0;
        for (Balance.Term term :
                solution.model().energy().byReactionHeats(volume).terms()) {
            if (term.role() == Balance.Role.USED_UP || term.role() == Balance.Role.FORMED) {
                all += (term.role() == Balance.Role.USED_UP ? 1 : -1)
                        * term.amount().evaluate(values::at);
            }
        }
        for (Stream stream : volume.streams()) {
            for (String species :
                    stream.species().stream().filter(rearranged::contains).toList()) {
                all += (volume.outlets().contains(stream) ? 1 : -1)
                        * values.at(solution.problem().flow().at(stream.id(), species))
                        * solution.model().energy().heats().formation(species);
            }
        }
        return List.of(new Leg(Kind.REACTION, "", false, all));
    }

    /** What a reader who knows the latent heat at the boiling point needs to be told. */
    public Optional<Phrase> note() {
        return legs.stream().anyMatch(leg -> leg.kind() == Kind.LATENT)
                ? Optional.of(atReference(Phrase.of("thermal.path-latent")))
                : Optional.empty();
    }

    /** The enthalpy of the outlets less that of the inlets. */
    public double change() {
        return beyondRoundOff(legs.stream().mapToDouble(Leg::change).sum());
    }

    /** The heat and work that go in. */
    public double supplied() {
        return exchanged.stream().mapToDouble(Datum::value).sum();
    }

    /** What the energy balance leaves over. */
    public double gap() {
        return beyondRoundOff(supplied() - change());
    }

    private double beyondRoundOff(double sum) {
        return Math.abs(sum)
                        <= ROUND_OFF
                                * legs.stream()
                                        .mapToDouble(leg -> Math.abs(leg.change()))
                                        .sum()
                ? 0
                : sum;
    }

    /** The steps by number, their sum, and the heat and work that must equal it. */
    public Table table() {
        List<List<Mention>> rows = new ArrayList<>();
        for (Leg leg : legs) {
            rows.add(row(
                    Phrase.of("thermal.numbered")
                            .with("letter", letter(rows.size()))
                            .with("title", titleOf(leg)),
                    leg.change()));
        }
        rows.add(row(Phrase.of("thermal.sum"), change()));
        for (Datum each : exchanged) {
            rows.add(row(
                    Phrase.of("thermal.into." + each.symbol().name())
                            .withVolume("volume", each.symbol().index(0)),
                    each.value()));
        }
        rows.add(row(Phrase.of(exchanged.isEmpty() ? "thermal.gap-adiabatic" : "thermal.gap"), gap()));
        return new Table(List.of(Phrase.of("thermal.step"), new Mention.Text(unit())), rows);
    }

    /** Steps go by letters, since streams have the numbers. */
    public static String letter(int position) {
        return (position < 26 ? "" : letter(position / 26 - 1)) + (char) ('a' + position % 26);
    }

    private static List<Mention> row(Mention name, double value) {
        return List.of(name, new Mention.Amount(value, ""));
    }

    public String unit() {
        return units.name(QuantityKind.ENERGY_FLOW);
    }

    public Phrase titleOf(Leg leg) {
        return atReference(leg.named("thermal.leg."));
    }

    private Phrase atReference(Phrase phrase) {
        Mention temperature = EnergyTables.showsKelvins(units)
                ? EnergyTables.celsius(Substance.STANDARD_KELVIN)
                : Mention.Amount.of(QuantityKind.TEMPERATURE, Substance.STANDARD_KELVIN, units);
        return phrase.with("temperature", temperature)
                .with("pressure", Mention.Amount.of(QuantityKind.ABSOLUTE_PRESSURE, 1, units));
    }
}
