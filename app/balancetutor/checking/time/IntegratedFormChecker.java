package balancetutor.checking.time;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.Judgement;
import balancetutor.checking.Verdict;
import balancetutor.checking.numbers.NumberRule;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.checking.readings.Reading;
import balancetutor.checking.readings.Readings;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Simulation;
import balancetutor.dynamics.closed.ClosedForm;
import balancetutor.dynamics.closed.ClosedForms;
import balancetutor.dynamics.closed.HandVariables;
import balancetutor.dynamics.closed.Stretch;
import balancetutor.message.Phrase;
import balancetutor.notation.Notation;
import balancetutor.notation.TypedEquation;
import balancetutor.notation.TypedLine;
import balancetutor.notation.TypedNumber;
import balancetutor.notation.UnreadableException;
import balancetutor.process.ProcessUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Judges the integrated forms that a learner writes for one unit. A form is right if it fixes a variable and holds all along the
 * simulated curve, whether it is explicit or implicit, so it is never compared with the tutor's own.
 */
public final class IntegratedFormChecker {
    /** Of a variable's range: what a form in symbols may be off, one with figures in it, and an approximation. */
    private static final double IN_SYMBOLS = 1e-5;

    private static final double IN_FIGURES = 1e-4;
    private static final double APPROXIMATE = 0.01;

    private final ClosedForms closed;
    private final Simulation run;
    private final Dynamics dynamics;
    private final ProcessUnit unit;
    private final StartNames names;
    private final Notation notation;
    private final NumberRule rule;
    private final Readings readings;
    private final Map<Symbol, List<CurveTrial>> trials = new HashMap<>();

    /** @param variable the one that the form is about; null if it is about none */
    public record Finding(Judgement judgement, @Nullable Symbol variable) {}

    private record Assessment(
            Judgement.Builder judgement, @Nullable Symbol variable) {
        int standing() {
            return switch (judgement.verdict()) {
                case CORRECT -> 5;
                case INEXACT -> 4;
                case WRONG -> "other".equals(judgement.mistake()) ? 1 : 2;
                default -> 3;
            };
        }
    }

    public IntegratedFormChecker(ClosedForms closed, ProcessUnit unit) {
        this.closed = closed;
        this.unit = unit;
        run = closed.run();
        dynamics = run.dynamics();
        names = new StartNames(run, unit);
        notation = names.notation();
        rule = TransientNumbers.ruleFor(dynamics);
        readings = Readings.inTime(dynamics.units(), dynamics.shown()::kindOfVariable, rule::catalogue);
    }

    public Notation notation() {
        return notation;
    }

    /** Of a chain such as a = b = c, a wrong link counts, or else the best. */
    public Finding judge(String text) {
        try {
            Finding best = null;
            for (TypedEquation link : linksOf(notation.equations(text))) {
                Assessment found = assess(link);
                Finding finding = new Finding(found.judgement.build(text, link.equation(), unit), found.variable);
                if (found.judgement.verdict() == Verdict.WRONG) {
                    return finding;
                } else if (best == null || (finding.judgement.isCorrect() && !best.judgement.isCorrect())) {
                    best = finding;
                }
            }
            return requireNonNull(best);
        } catch (UnreadableException why) {
            return new Finding(Judgement.unreadable(text, why), null);
        }
    }

    /** In C = a = b, both a and b are forms of C. */
    private static List<TypedEquation> linksOf(TypedLine line) {
        List<TypedEquation> links = new ArrayList<>();
        for (List<TypedEquation> chain : line.chains()) {
            TypedEquation first = chain.get(0);
            links.add(first);
            for (TypedEquation link : chain.subList(1, chain.size())) {
                Map<Expr, TypedNumber> numerals = new IdentityHashMap<>(link.numerals());
                numerals.putAll(first.numerals());
                links.add(new TypedEquation(
                        new Equation(first.equation().left(), link.equation().right()), numerals, false));
            }
        }
        return links;
    }

    private Assessment assess(TypedEquation typed) {
        if (!ValidityChecks.derivativesIn(typed.equation().residual()).isEmpty()) {
            return remark("derivative");
        } else if (typed.equation().symbols().contains(StartNames.CONSTANT)) {
            return remark("open-constant");
        }
        boolean figures = typed.numerals().entrySet().stream()
                .anyMatch(
                        number -> !number.getValue().whole() || number.getKey().evaluate(symbol -> 0) >= 10);
        List<Reading> all = readings.of(typed, UnaryOperator.identity());
        for (Reading reading : all) {
            for (Equation meaning : names.meaningsOf(reading.equation())) {
                Optional<Assessment> right = accepted(reading.typed().with(meaning), figures ? IN_FIGURES : IN_SYMBOLS);
                if (right.isPresent()) {
                    return right.get();
                }
            }
        }
        // A slip is looked for in the units that the learner sees, and then in the working ones.
        return all.stream()
                .filter(reading -> reading.cost() <= 1)
                .sorted(Comparator.comparingInt(reading -> -reading.cost()))
                .map(reading -> reading.typed()
                        .with(names.meaningsOf(reading.equation()).get(0)))
                .map(meaning -> diagnosed(meaning, names.areIn(typed.equation())))
                .reduce((first, later) -> later.standing() > first.standing() ? later : first)
                .orElseThrow();
    }

    private static Assessment remark(String key) {
        return new Assessment(Judgement.of(Verdict.RESULT, Phrase.of("integration.remark." + key)), null);
    }

    private Optional<Assessment> accepted(TypedEquation typed, double share) {
        for (NumberRule.Slack slack : List.of(NumberRule.Slack.QUOTED, NumberRule.Slack.ROUNDED)) {
            RoundedEquation claim = rule.read(typed.equation(), typed.numerals(), slack);
            for (CurveTrial trial : trialsOf(typed.equation())) {
                if (trial.holds(claim, share)) {
                    Phrase message = Phrase.of("integration.right")
                            .with("variable", trial.variable)
                            .then(trial.stretch.range(dynamics));
                    return Optional.of(new Assessment(Judgement.of(Verdict.CORRECT, message), trial.variable));
                }
            }
        }
        return Optional.empty();
    }

    private Assessment diagnosed(TypedEquation typed, boolean hasStart) {
        Equation equation = typed.equation();
        if (dynamics.alongOf(equation.residual()).size() > 1) {
            return remark("two-axes");
        }
        List<CurveTrial> own = trialsOf(equation);
        if (own.isEmpty()) {
            boolean holds = DoubleStream.of(0.3, 0.7)
                    .mapToObj(run::at)
                    .allMatch(point -> equation.holds(point::value, APPROXIMATE));
            return holds
                    ? remark("no-variable")
                    : new Assessment(Judgement.wrong("other", Phrase.of("integration.slip.no-variable")), null);
        }
        CurveTrial first = own.get(0);
        RoundedEquation claim = rule.read(equation, typed.numerals(), NumberRule.Slack.QUOTED);
        RoundedEquation coarse = rule.read(equation, typed.numerals(), NumberRule.Slack.COARSE);
        Judgement.Builder judgement;
        if (coarse.hasOtherSlackThan(claim) && own.stream().anyMatch(trial -> trial.holds(coarse, IN_FIGURES))) {
            judgement = Judgement.of(Verdict.INEXACT, Phrase.of("time-check.coarse"));
        } else if (own.stream().anyMatch(trial -> trial.holds(claim, APPROXIMATE))) {
            judgement = Judgement.of(Verdict.INEXACT, Phrase.of("integration.remark.close"));
        } else if (isOneValue(equation, first)) {
            judgement = Judgement.of(
                    Verdict.RESULT, Phrase.of("integration.remark.one-value").with("along", first.stretch.along()));
        } else {
            judgement = new IntegrationSlips(dynamics, first, equation).judgement(hasStart);
        }
        return new Assessment(judgement, first.variable);
    }

    /** Whether it gives the variable the same value all along, which is a result and no curve. */
    private static boolean isOneValue(Equation equation, CurveTrial trial) {
        double early = trial.solved(equation, trial.stretch.from());
        return Math.abs(trial.solved(equation, trial.places().get(6)) - early) <= 1e-9 * trial.course.range();
    }

    /** Those of the variable that the equation is about: of all that have a say in it, the one that is solved last. */
    private List<CurveTrial> trialsOf(Equation equation) {
        Set<Symbol> axes = dynamics.alongOf(equation.residual());
        List<CurveTrial> all =
                axes.size() == 1 ? trials.computeIfAbsent(axes.iterator().next(), this::trialsAlong) : List.of();
        for (int i = all.size() - 1; i >= 0; i--) {
            Symbol variable = all.get(i).variable;
            if (all.get(i).matters(equation)) {
                return all.stream()
                        .filter(trial -> trial.variable.equals(variable))
                        .toList();
            }
        }
        return List.of();
    }

    /** A variable with no closed form of the tutor's is tried too: a learner may know one. */
    private List<CurveTrial> trialsAlong(Symbol along) {
        List<Stretch> stretches = Stretch.of(run, along);
        if (stretches.isEmpty()) {
            return List.of();
        }
        HandVariables variables = new HandVariables(run, along);
        List<CurveTrial> found = new ArrayList<>();
        List<ClosedForm> forms = closed.all().stream()
                .filter(form -> form.stretch().along().equals(along))
                .toList();
        forms.forEach(form -> found.add(new CurveTrial(variables, form.variable(), form.stretch())));
        for (Symbol variable : variables.symbols()) {
            for (Stretch stretch : stretches) {
                boolean covered = forms.stream()
                        .anyMatch(form -> form.variable().equals(variable)
                                && form.stretch().from() <= stretch.from()
                                && form.stretch().to() > stretch.from());
                if (!covered && !variables.course(variable, stretch).isLevel()) {
                    found.add(new CurveTrial(variables, variable, stretch));
                }
            }
        }
        return found;
    }
}
