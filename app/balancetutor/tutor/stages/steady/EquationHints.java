package balancetutor.tutor.stages.steady;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.EquationNames;
import balancetutor.model.SignConvention;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.process.Conditions;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.process.Stream;
import balancetutor.process.SymbolFamily;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.TutorMove;
import balancetutor.tutor.stages.BoundaryFeedback;
import java.util.List;
import java.util.Set;

/** The three steps of a hint towards one equation. */
final class EquationHints {
    private EquationHints() {}

    /** The equation in the learner's variables and signs. Enthalpies stay symbols, since their correlations cannot be typed. */
    static Equation typeable(AttemptContext context, Equation equation) {
        return context.shown(equation.substitute(symbol -> SymbolFamily.MATERIAL.lacks(symbol)
                ? symbol
                : context.formulation().written(new Equation(symbol, Expr.ZERO)).left()));
    }

    private static Phrase energyPrinciple(AttemptContext context, ControlVolume volume, Equation balance) {
        Phrase principle = Phrase.of("equations.principle.energy");
        Set<Symbol> symbols = balance.symbols();
        Conditions conditions = context.problem().conditions();
        if (conditions.energy().isMechanical()) {
            return Phrase.of("equations.principle.bernoulli");
        } else if (volume.streams().stream().anyMatch(conditions.energy()::isHeld)) {
            principle = Phrase.of("equations.principle.energy-held");
        }
        if (symbols.stream().anyMatch(SymbolFamily.MOTION::has)) {
            principle = principle.then(Phrase.of("equations.principle.energy-motion"));
        }
        if (symbols.stream().anyMatch(Quantity.SOLUTION_HEAT::names)) {
            principle = principle.then(Phrase.of("equations.principle.energy-solution"));
        }
        if (!context.problem().looksUpEnthalpies()) {
            return principle;
        }
        if (volume.streams().stream().allMatch(conditions::isSteam)
                && volume.species().stream().allMatch(context.flowsheet()::hasTableZero)) {
            return principle.then(Phrase.of("steam.principle"));
        } else if (symbols.stream()
                .anyMatch(symbol -> Quantity.ENTHALPY.names(symbol)
                        && symbol.indices().size() == 2
                        && !context.flowsheet().hasTableZero(symbol.index(1)))) {
            principle = principle.then(Phrase.of("equations.principle.energy-formation"));
        } else if (!volume.reactions().isEmpty()) {
            principle = principle.then(Phrase.of("equations.principle.energy-reaction"));
        }
        if (volume.streams().stream()
                .anyMatch(stream -> stream.species().stream()
                        .anyMatch(species ->
                                conditions.phaseOf(stream, species) != conditions.referencePhase(species)))) {
            principle = principle.then(Phrase.of("equations.principle.energy-latent"));
        }
        return symbols.stream().anyMatch(Quantity.DEPARTURE::names)
                ? principle.then(Phrase.of("equations.principle.energy-departure"))
                : principle;
    }

    private static boolean isOfAnotherForm(Symbol symbol) {
        return SymbolFamily.MOTION.has(symbol)
                || List.of(Quantity.SPECIFIC_ENERGY, Quantity.ENERGY_CHANGE, Quantity.SOLUTION_HEAT)
                        .contains(Quantity.of(symbol));
    }

    static TutorMove move(
            AttemptContext context, ControlVolume volume, ProcessEquation derived, Equation written, Action action) {
        Origin origin = derived.origin();
        Phrase name = EquationNames.of(origin, context.model());
        Phrase where = Phrase.of("equations.hint-where").with("name", name);
        boolean reacts = derived.equation().symbols().stream().anyMatch(symbol -> Quantity.reactionOf(symbol) != null);
        String theory = reacts ? "generation" : "general-balance";
        Phrase principle;
        switch (origin.kind()) {
            case TOTAL_BALANCE -> {
                where = where.then(BoundaryFeedback.describe(volume));
                String kind;
                if (reacts) {
                    kind = "-moles";
                } else if (volume.reactions().isEmpty()) {
                    kind = "";
                } else if (context.problem().isByMass()) {
                    kind = "-mass";
                } else {
                    kind = "-equimolar";
                }
                principle = Phrase.of("equations.principle.total" + kind);
            }
            case SPECIES_BALANCE -> {
                List<Stream> carriers = volume.streams().stream()
                        .filter(stream -> stream.carries(origin.subject()))
                        .toList();
                where = where.then(Phrase.of(carriers.isEmpty() ? "equations.carried-nowhere" : "equations.carried-by")
                        .with("count", carriers.size())
                        .withAll("streams", carriers, stream -> new Mention.OfStream(stream.id())));
                String kind;
                if (!reacts) {
                    kind = "species";
                } else if (context.problem().usesExtents()) {
                    kind = "extent";
                } else if (context.signs() == SignConvention.SIGNED) {
                    kind = "signed";
                } else {
                    kind = "magnitude";
                }
                principle = Phrase.of("equations.principle." + kind).with("species", context.species(origin.subject()));
            }
            case ELEMENT_BALANCE -> principle = Phrase.of("equations.principle.element");
            case STOICHIOMETRY -> principle = Phrase.of("equations.principle.stoichiometry");
            case ENERGY_BALANCE -> {
                where = where.then(BoundaryFeedback.describe(volume))
                        .then(Phrase.of(volume.exchanges().isEmpty() ? "equations.adiabatic" : "equations.exchanges")
                                .withAll("symbols", volume.exchanges(), Mention.OfExpr::new));
                principle = energyPrinciple(context, volume, derived.equation());
                theory = derived.equation().symbols().stream().anyMatch(EquationHints::isOfAnotherForm)
                        ? "energy-forms"
                        : "energy-balance";
            }
            case EQUAL_CONDITION -> {
                principle = Phrase.of("equations.principle.splitter-state");
                theory = "recycle-purge";
            }
            case EQUAL_COMPOSITION -> {
                principle = Phrase.of("equations.principle.splitter");
                theory = "recycle-purge";
            }
            default -> {
                Relation relation = context.model().relation(origin.owner());
                where = relation.text().isEmpty()
                        ? where
                        : where.then(Phrase.of("equations.statement-says").with("text", relation.text()));
                principle = relation.rule()
                        .principle(
                                origin.subject(),
                                context.model().relationEquations().contextOf(relation));
                theory = relation.rule().theory();
            }
        }
        return new TutorMove(
                where,
                principle,
                Phrase.of("equations.hint-step").with("name", name).with("equation", written),
                theory,
                List.of(action));
    }
}
