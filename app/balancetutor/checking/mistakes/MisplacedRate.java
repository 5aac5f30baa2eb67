package balancetutor.checking.mistakes;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.model.Composition;
import balancetutor.model.Definitions;
import balancetutor.model.Model;
import balancetutor.model.kinetics.Kinetics;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;
import balancetutor.process.relation.DesignEquations;
import java.util.ArrayList;
import java.util.List;

/** A design equation whose rate is taken at the wrong place in the reactor. */
enum MisplacedRate implements Mistake {
    /** The feed's concentrations, in either kind of reactor. */
    AT_INLET("inlet-rate") {
        @Override
        List<Expr> rates(Expr law, DesignEquations design, Flowsheet flowsheet) {
            return flowsheet.inlets(design.reactor()).stream()
                    .map(inlet -> law.substitute(symbol -> symbol.indices().size() == 2
                            ? Symbol.of(symbol.name(), inlet.id(), symbol.index(1))
                            : symbol))
                    .filter(rate -> !rate.equals(law))
                    .toList();
        }
    },
    /** The outlet's concentrations in a plug-flow reactor, as if it were a stirred tank. */
    AT_OUTLET("tube-as-tank") {
        @Override
        List<Expr> rates(Expr law, DesignEquations design, Flowsheet flowsheet) {
            return design.plugFlow() ? List.of(law) : List.of();
        }
    };

    private final String code;

    MisplacedRate(String code) {
        this.code = code;
    }

    /** What this mistake multiplies the volume by. */
    abstract List<Expr> rates(Expr law, DesignEquations design, Flowsheet flowsheet);

    @Override
    public String code() {
        return code;
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        DesignEquations design = context.model().designOf(right.origin()).orElse(null);
        if (design == null) {
            return List.of();
        }
        String reaction = right.origin().subject();
        Definitions definitions = new Definitions(context.model().problem(), Composition.FRACTIONS, true);
        return rates(requireNonNull(design.rates().get(reaction)), design, context.flowsheet()).stream()
                .filter(rate -> rate.symbols().stream().allMatch(definitions::isDefined))
                .flatMap(rate -> forms(design, reaction, rate, context).stream())
                .map(equation -> new Mutation(
                        equation,
                        "*",
                        () -> say(design.plugFlow() ? "tube" : "tank")
                                .withVolume("volume", design.reactor())
                                .withStream("stream", design.outlet())
                                .with("mean", Quantity.MEAN_RATE.at(reaction)),
                        node -> node instanceof Symbol symbol
                                && (Quantity.RATE.names(symbol) || Quantity.speciesOf(symbol) != null)))
                .toList();
    }

    /**
     * Tries each feed concentration on its own, since a rearranged design equation also has the feed's concentration
     * where it belongs.
     */
    @Override
    public List<Mutation> repairs(Equation typed, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        for (DesignEquations design : new Kinetics(context.model().problem()).designs()) {
            if (this != AT_INLET || design.plugFlow()) {
                continue;
            }
            for (Symbol fed : EquationEdits.all(typed, Symbol.class)) {
                if (Quantity.CONCENTRATION.names(fed)
                        && design.reactor()
                                .equals(context.flowsheet().stream(fed.index(0)).to())) {
                    Symbol held = Quantity.CONCENTRATION.at(design.outlet(), fed.index(1));
                    mutations.add(new Mutation(
                            typed.map(side -> side.rewrite(node -> EquationEdits.same(node, fed) ? held : node)),
                            "*",
                            () -> say("tank")
                                    .withVolume("volume", design.reactor())
                                    .withStream("stream", design.outlet()),
                            node -> EquationEdits.same(node, fed)));
                }
            }
        }
        return mutations;
    }

    /** The design equation with this rate, and each species' balance with that put in, which is how books write it. */
    private static List<Equation> forms(DesignEquations design, String reaction, Expr rate, MistakeContext context) {
        Equation wrong = design.withRate(reaction, rate);
        List<Equation> forms = new ArrayList<>(List.of(wrong));
        Model model = context.model();
        for (String species : context.flowsheet().reaction(reaction).species()) {
            Equation balance = model.balances()
                    .species(model.volume(design.reactor()), species, Quantity.MOLAR_FLOW)
                    .equation()
                    .equation();
            if (balance.symbols().contains(Quantity.EXTENT.at(reaction))) {
                forms.add(balance.substitute(symbol -> symbol.equals(wrong.left()) ? wrong.right() : symbol));
            }
        }
        return forms;
    }
}
