package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.model.Composition;
import balancetutor.model.Definitions;
import balancetutor.model.vapour.VapourSymbols;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import balancetutor.process.Stream;
import balancetutor.process.Volatility;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The slips in an equilibrium between phases, and in a humidity. */
public enum PhaseMistake implements Mistake {
    /** A vapour pressure at another stream's temperature. */
    TEMPERATURE("vapour-temperature") {
        @Override
        public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
            return moved(right.equation(), context, (from, to) -> from);
        }

        @Override
        public List<Mutation> repairs(Equation typed, MistakeContext context) {
            return moved(typed, context, (from, to) -> to);
        }

        /** @param proper which of the two streams has the right temperature */
        private List<Mutation> moved(Equation equation, MistakeContext context, BinaryOperator<String> proper) {
            List<Mutation> mutations = new ArrayList<>();
            for (String from : equation.symbols().stream()
                    .filter(Quantity.VAPOUR_PRESSURE::names)
                    .map(symbol -> symbol.index(0))
                    .distinct()
                    .toList()) {
                for (Stream to : context.nearbyStreams()) {
                    if (!to.id().equals(from) && context.problem().conditions().hasTemperature(to)) {
                        mutations.add(new Mutation(
                                equation.substitute(symbol -> Quantity.VAPOUR_PRESSURE.names(symbol)
                                                && symbol.index(0).equals(from)
                                        ? Quantity.VAPOUR_PRESSURE.at(to.id(), symbol.index(1))
                                        : symbol),
                                "temperature",
                                () -> say("stream").withStream("stream", proper.apply(from, to.id())),
                                node -> node instanceof Symbol symbol && Quantity.VAPOUR_PRESSURE.names(symbol)));
                    }
                }
            }
            return mutations;
        }
    },

    /** The liquid's mole fraction in the place of the vapour's, and the reverse. */
    SWAPPED("phases-swapped") {
        @Override
        public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
            List<Symbol> fractions = fractionsOf(right, context);
            if (fractions.size() != 2
                    || fractions.get(0).index(0).equals(fractions.get(1).index(0))) {
                return List.of();
            }
            return List.of(new Mutation(
                    right.equation()
                            .substitute(symbol ->
                                    fractions.contains(symbol) ? fractions.get(1 - fractions.indexOf(symbol)) : symbol),
                    "fractions",
                    () -> say("law")
                            .withStream("gas", fractions.get(0).index(0))
                            .withStream("liquid", fractions.get(1).index(0)),
                    node -> node instanceof Symbol symbol && Quantity.isFraction(symbol)));
        }
    },

    MASS_FRACTIONS("mass-for-mole-fraction") {
        @Override
        public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
            List<Mutation> mutations = new ArrayList<>();
            for (List<Symbol> chosen : NamedEquation.eachAndAll(fractionsOf(right, context))) {
                if (chosen.stream()
                        .flatMap(symbol -> context.stream(symbol.index(0)).species().stream())
                        .allMatch(id -> context.species(id).molarMass() != null)) {
                    mutations.add(new Mutation(
                            right.equation()
                                    .substitute(symbol -> chosen.contains(symbol)
                                            ? new Symbol(Quantity.MASS_FRACTION.letter(), symbol.indices())
                                            : symbol),
                            "fractions",
                            () -> context.about(say("law"), right).with("symbol", chosen.get(0)),
                            node -> node instanceof Symbol symbol && Quantity.MASS_FRACTION.names(symbol)));
                }
            }
            return mutations;
        }
    },

    /** A relative humidity taken for an absolute one, or for a fraction of the gas. */
    HUMIDITY("relative-humidity") {
        @Override
        public List<Mutation> repairs(Equation typed, MistakeContext context) {
            List<Mutation> repairs = new ArrayList<>();
            for (Symbol relative : VapourSymbols.usedIn(context.problem())) {
                if (Quantity.RELATIVE_HUMIDITY.names(relative)) {
                    repairs.addAll(replacing(relative, typed, context));
                }
            }
            return repairs;
        }

        @Override
        public boolean showsInResults() {
            return true;
        }

        /** With each measure of the vapour in the place of the relative humidity, or of its given figure. */
        private List<Mutation> replacing(Symbol relative, Equation typed, MistakeContext context) {
            String stream = relative.index(0);
            String wet = Volatility.condensable(context.stream(stream), context.flowsheet())
                    .orElseThrow();
            Predicate<Expr> isRelative = context.problem().given().stream()
                    .filter(datum -> datum.symbol().equals(relative))
                    .map(datum -> Mutation.ofNumber(datum.value()))
                    .reduce(relative::equals, Predicate::or);
            Definitions definitions = new Definitions(context.problem(), Composition.FRACTIONS, true);
            List<Mutation> repairs = new ArrayList<>();
            for (Symbol meant : List.of(
                    Quantity.HUMIDITY.at(stream),
                    Quantity.MOLE_FRACTION.at(stream, wet),
                    Quantity.MASS_FRACTION.at(stream, wet))) {
                if (definitions.isDefined(meant)
                        && typed.residual().nodes().stream().anyMatch(isRelative)) {
                    // Where the typed line gives that very measure, what is left to hold is the datum itself.
                    UnaryOperator<Expr> mend = node -> isRelative.test(node) ? meant : node;
                    Equation repaired = typed.symbols().equals(Set.of(meant))
                            ? typed.substitute(any -> relative)
                            : typed.map(side -> side.rewrite(mend));
                    repairs.add(new Mutation(
                            repaired, "humidity", () -> say("share").withStream("stream", stream), isRelative));
                }
            }
            return repairs;
        }
    };

    private final String code;

    PhaseMistake(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }

    /** The mole fractions of a law between phases, the gas's first. */
    private static List<Symbol> fractionsOf(NamedEquation right, MistakeContext context) {
        return context.hasTrait(right, RelationRule.Trait.PHASE_EQUILIBRIUM)
                ? right.equation().symbols().stream()
                        .filter(Quantity.MOLE_FRACTION::names)
                        .toList()
                : List.of();
    }
}
