package balancetutor.tutor.checking.time;

import balancetutor.algebra.Derivative;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Holdup;
import balancetutor.dynamics.Letter;
import balancetutor.dynamics.Vessels;
import balancetutor.method.Balance;
import balancetutor.process.Phrase;
import balancetutor.process.Stream;
import balancetutor.process.ThermalUnits;
import balancetutor.process.Unit;
import balancetutor.thermo.Substance;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The known mistakes, each as the balances that a learner who makes it would write. The likelier come first. */
final class Slips {
    private final Dynamics dynamics;
    private final Unit unit;
    private final List<Holdup> holdups;
    private final List<Slip> slips = new ArrayList<>();

    /**
     * @param meant the balance that it spoils, if it spoils only one
     * @param culprit what the learner wrote for the term at fault; zero if it was left out
     */
    record Slip(String code, Phrase message, @Nullable Holdup meant, List<Equation> balances, Expr culprit) {}

    private Slips(Dynamics dynamics, Unit unit) {
        this.dynamics = dynamics;
        this.unit = unit;
        holdups = dynamics.holdupsOf(unit);
    }

    static List<Slip> of(Dynamics dynamics, Unit unit) {
        Slips all = new Slips(dynamics, unit);
        for (Holdup holdup : all.holdups) {
            all.ofAccumulation(holdup);
            for (Balance.Term term : holdup.terms()) {
                switch (term.role()) {
                    case IN, OUT -> all.ofStream(holdup, term);
                    case FORMED, USED_UP -> all.ofReaction(holdup, term);
                    case HEAT, WORK -> {
                        all.add(
                                "heat-sign",
                                "heat-sign",
                                holdup,
                                term,
                                term.amount().negated());
                        all.add("missing-heat", "missing-heat", holdup, term, Expr.ZERO);
                    }
                }
            }
        }
        all.ofWholeStreams();
        return List.copyOf(all.slips);
    }

    private void ofAccumulation(Holdup holdup) {
        String id = unit.id();
        Symbol volume = Letter.VOLUME.at(id);
        if (holdup.subject() == Holdup.Subject.SPECIES && holdup.held() != null) {
            Expr change = new Derivative(Letter.CONCENTRATION.at(id, holdup.species()), holdup.along()).expr();
            if (dynamics.vessels().hasChangingVolume(unit)) {
                Expr outside = volume.times(change);
                add(
                        "volume-outside-derivative",
                        message("volume-outside-derivative")
                                .with("held", volume.times(Letter.CONCENTRATION.at(id, holdup.species()))),
                        holdup,
                        new Equation(outside, holdup.net()),
                        outside);
            }
            if (Vessels.isVessel(unit) ? !dynamics.flowsheet().inlets(id).isEmpty() : unit.model() == Unit.Model.PFR) {
                add(
                        "accumulation-units",
                        message(Vessels.isVessel(unit) ? "accumulation-units" : "plug-units"),
                        holdup,
                        new Equation(change, holdup.net()),
                        change);
            }
        } else if (holdup.subject() == Holdup.Subject.ENERGY
                && dynamics.description().isGas()) {
            Expr enthalpy = new Derivative(
                            Letter.INTERNAL_ENERGY
                                    .at(id)
                                    .plus(Letter.PRESSURE.at(id).times(volume)),
                            Letter.TIME)
                    .expr();
            add(
                    "enthalpy-accumulates",
                    message("enthalpy-accumulates"),
                    holdup,
                    new Equation(enthalpy, holdup.net()),
                    enthalpy);
            // With the product rule opened, Cp for Cv changes only the term in dT/dt.
            Expr gasConstant = Expr.of(dynamics.measures().gasConstant());
            Expr warming = Expr.product(List.of(
                    Letter.HOLDUP.at(id), gasConstant, new Derivative(Letter.TEMPERATURE.at(id), Letter.TIME).expr()));
            add(
                    "enthalpy-accumulates",
                    message("enthalpy-accumulates"),
                    holdup,
                    new Equation(holdup.equation().left().plus(warming), holdup.net()),
                    Expr.ZERO);
            add(
                    "energy-flows",
                    message("energy-flows"),
                    holdup,
                    lessFlowWork(holdup, stream -> Letter.TEMPERATURE.at(stream)),
                    Expr.ZERO);
            for (double kelvins : new LinkedHashSet<>(List.of(
                    dynamics.initial().getOrDefault(Letter.TEMPERATURE.at(id), 0.0),
                    Substance.STANDARD_KELVIN,
                    ThermalUnits.ZERO_CELSIUS))) {
                add(
                        "mixed-reference",
                        message("mixed-reference"),
                        holdup,
                        lessFlowWork(holdup, stream -> Expr.of(kelvins)),
                        Expr.ZERO);
            }
        }
    }

    private Equation lessFlowWork(Holdup holdup, Function<String, Expr> kelvins) {
        return changed(
                holdup,
                term -> term.role() != Balance.Role.IN && term.role() != Balance.Role.OUT
                        ? term.amount()
                        : term.amount()
                                .minus(Expr.product(List.of(
                                        dynamics.measures().flow().at(term.owner()),
                                        Expr.of(dynamics.measures().gasConstant()),
                                        kelvins.apply(term.owner())))));
    }

    private void ofStream(Holdup holdup, Balance.Term term) {
        boolean out = term.role() == Balance.Role.OUT;
        add(
                out ? "outflow-sign" : "flow-direction",
                out ? "outflow-sign" : "inflow-sign",
                holdup,
                term,
                term.amount().negated());
        add("missing-stream", out ? "missing-outlet" : "missing-inlet", holdup, term, Expr.ZERO);
        if (holdup.subject() == Holdup.Subject.SPECIES) {
            for (Stream inlet : out ? dynamics.flowsheet().inlets(unit.id()) : List.<Stream>of()) {
                add("inlet-concentration", "inlet-concentration", holdup, term, asFed(term.amount(), inlet));
            }
            for (Stream other : out
                    ? dynamics.flowsheet().inlets(unit.id())
                    : dynamics.flowsheet().outlets(unit.id())) {
                add(
                        "wrong-flow",
                        "wrong-flow",
                        holdup,
                        term,
                        term.amount()
                                .substitute(symbol -> symbol.indices().equals(List.of(term.owner()))
                                        ? Symbol.of(symbol.name(), other.id())
                                        : symbol));
            }
        }
    }

    private Expr asFed(Expr expr, Stream inlet) {
        return expr.substitute(symbol ->
                symbol.indices().size() == 2 && symbol.index(0).equals(unit.id()) && inlet.carries(symbol.index(1))
                        ? Symbol.of(symbol.name(), inlet.id(), symbol.index(1))
                        : symbol);
    }

    private void ofReaction(Holdup holdup, Balance.Term term) {
        Expr amount = term.amount();
        Symbol volume = Letter.VOLUME.at(unit.id());
        Symbol rate = Letter.RATE.at(term.owner());
        boolean energy = holdup.subject() == Holdup.Subject.ENERGY;
        String role = energy ? "heat" : term.role() == Balance.Role.FORMED ? "formed" : "used";
        add(energy ? "reaction-heat-sign" : "generation-sign", "reaction-sign." + role, holdup, term, amount.negated());
        add("missing-generation", "missing-reaction." + role, holdup, term, Expr.ZERO);
        double coefficient =
                Math.abs(dynamics.flowsheet().reaction(term.owner()).coefficient(holdup.species()));
        if (!energy && coefficient != 1) {
            add("missing-coefficient", "missing-coefficient", holdup, term, amount.over(Expr.of(coefficient)));
        }
        if (holdup.along().equals(Letter.TIME)) {
            add("rate-without-volume", "rate-without-volume", holdup, term, amount.over(volume));
        }
        add("rate-without-volume", "volume-too-many", holdup, term, amount.times(volume));
        Expr law = dynamics.meaningOf(rate);
        Expr firstOrder = law.rewrite(node -> node instanceof Expr.Power power
                        && power.base() instanceof Symbol base
                        && Letter.CONCENTRATION.names(base)
                ? base
                : node);
        if (!firstOrder.equals(law)) {
            add(
                    "rate-law",
                    "rate-law",
                    holdup,
                    term,
                    amount.substitute(symbol -> symbol.equals(rate) ? firstOrder : symbol));
        }
        for (Stream inlet : dynamics.flowsheet().inlets(unit.id())) {
            add(
                    "inlet-concentration",
                    "inlet-rate",
                    holdup,
                    term,
                    asFed(amount.substitute(symbol -> symbol.equals(rate) ? law : symbol), inlet));
        }
    }

    /** A stream that is left out of every balance, or turned round in every one, shows in an equation that combines them. */
    private void ofWholeStreams() {
        for (Stream stream : holdups.size() > 1 ? dynamics.flowsheet().streams() : List.<Stream>of()) {
            boolean out = unit.id().equals(stream.from());
            if (out || unit.id().equals(stream.to())) {
                Balance.Role role = out ? Balance.Role.OUT : Balance.Role.IN;
                for (boolean turned : new boolean[] {true, false}) {
                    slips.add(new Slip(
                            !turned ? "missing-stream" : out ? "outflow-sign" : "flow-direction",
                            message(
                                            turned
                                                    ? (out ? "outflow-sign" : "inflow-sign")
                                                    : out ? "missing-outlet" : "missing-inlet")
                                    .withStream("stream", stream.id()),
                            null,
                            holdups.stream()
                                    .map(holdup -> changed(
                                            holdup,
                                            term -> term.role() != role
                                                            || !term.owner().equals(stream.id())
                                                    ? term.amount()
                                                    : turned ? term.amount().negated() : Expr.ZERO))
                                    .toList(),
                            Expr.ZERO));
                }
            }
        }
    }

    private Phrase message(String key) {
        return Phrase.of("time-check." + key).withVolume("volume", unit.id());
    }

    private void add(String code, String key, Holdup holdup, Balance.Term term, Expr written) {
        Phrase message = message(key).with("term", term.amount());
        if (term.role() == Balance.Role.IN || term.role() == Balance.Role.OUT) {
            message = message.withStream("stream", term.owner());
        } else if (term.role() == Balance.Role.FORMED || term.role() == Balance.Role.USED_UP) {
            message = message.with("reaction", term.owner())
                    .with("law", dynamics.meaningOf(Letter.RATE.at(term.owner())));
        }
        if (!written.equals(term.amount()) && written.symbols().stream().allMatch(dynamics::isDefined)) {
            add(
                    code,
                    holdup.species().isEmpty()
                            ? message
                            : message.with("species", dynamics.flowsheet().species(holdup.species())),
                    holdup,
                    changed(holdup, each -> each.equals(term) ? written : each.amount()),
                    written);
        }
    }

    private void add(String code, Phrase message, Holdup holdup, Equation written, Expr culprit) {
        slips.add(new Slip(
                code,
                message,
                holdup,
                holdups.stream()
                        .map(each -> each.equals(holdup) ? written : each.equation())
                        .toList(),
                culprit));
    }

    private static Equation changed(Holdup holdup, Function<Balance.Term, Expr> amount) {
        return new Holdup(
                        holdup.unit(),
                        holdup.subject(),
                        holdup.species(),
                        holdup.held(),
                        holdup.along(),
                        holdup.terms().stream()
                                .map(term -> new Balance.Term(term.role(), term.owner(), amount.apply(term)))
                                .toList())
                .equation();
    }
}
