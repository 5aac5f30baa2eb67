package balancetutor.tutor.stages.steady;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.method.DependentFamily;
import balancetutor.method.Discards;
import balancetutor.method.Discards.Family;
import balancetutor.method.Discards.Of;
import balancetutor.model.Composition;
import balancetutor.model.Definitions;
import balancetutor.model.Model;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.TutorMove;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Stage 3: discarding one member of each dependent family. Every such choice is right, and later stages follow it. */
public final class DiscardWork implements StageWork {
    private final AttemptContext context;
    private final Model model;
    private final Discards recommended;
    private final Map<Family, Action.Discard> wrong = new HashMap<>();

    public DiscardWork(AttemptContext context) {
        this.context = context;
        model = context.model();
        recommended = new Discards(model, context.discardRule(), Map.of());
    }

    /** Every family that the learner is shown, including those with nothing to discard. */
    public List<Family> families() {
        List<Family> families = new ArrayList<>();
        model.flowsheet().streams().forEach(stream -> families.add(new Family(Of.STREAM, stream.id())));
        if (context.hasGenerations()) {
            model.flowsheet().reactions().forEach(reaction -> families.add(new Family(Of.REACTION, reaction.id())));
        }
        for (ControlVolume volume : model.columns()) {
            if (model.balances().hasDependentBalance(volume)
                    && (volume.isUnit() || model.flowsheet().units().size() > 1)) {
                families.add(new Family(Of.BALANCES, volume.id()));
            }
        }
        return families;
    }

    /** What can be pointed at in a family: {@link Discards#TOTAL} where it has one, and its species. */
    public List<String> subjects(Family family) {
        List<String> subjects = new ArrayList<>(family.of() == Of.REACTION ? List.of() : List.of(Discards.TOTAL));
        subjects.addAll(
                switch (family.of()) {
                    case STREAM ->
                        stream(family).isPure() && context.composition() == Composition.SPECIES_FLOWS
                                ? List.<String>of()
                                : stream(family).species();
                    case REACTION -> model.flowsheet().reaction(family.id()).species();
                    case BALANCES -> model.balances().balancedSpecies(model.volume(family.id()));
                });
        return subjects;
    }

    /** The variable that a subject of a stream or a reaction stands for. */
    public Symbol variable(Family family, String subject) {
        Definitions definitions = context.formulation().definitions();
        if (family.of() == Of.REACTION) {
            return Quantity.GENERATION.at(family.id(), subject);
        }
        if (subject.equals(Discards.TOTAL)) {
            return definitions.total(stream(family));
        }
        return definitions.part(stream(family), subject);
    }

    /** What the learner has struck out, rightly or not. */
    public Optional<String> struck(Family family) {
        return Optional.ofNullable(wrong.get(family))
                .map(Action.Discard::subject)
                .or(() -> context.discarded(family));
    }

    public boolean isWrong(Family family) {
        return wrong.containsKey(family);
    }

    public boolean hasDependent(Family family) {
        return family.of() != Of.STREAM || !stream(family).isPure();
    }

    public String favourite() {
        return recommended.favourite();
    }

    private Stream stream(Family family) {
        return model.flowsheet().stream(family.id());
    }

    @Override
    public Feedback judge(Action action) {
        if (action instanceof Action.DiscardEverywhere everywhere) {
            int count = (int) familiesWith(everywhere.species()).size();
            Phrase done = Phrase.of("discard.everywhere")
                    .with("species", context.species(everywhere.species()))
                    .with("count", count);
            return count == 0
                    ? Feedback.refused(
                            Phrase.of("discard.nowhere").with("species", context.species(everywhere.species())))
                    : Feedback.right(done.then(advice(everywhere.species())));
        }
        if (!(action instanceof Action.Discard discard)
                || !subjects(new Family(discard.of(), discard.id())).contains(discard.subject())) {
            return StageWork.notNow();
        }
        Family family = new Family(discard.of(), discard.id());
        if (discard.equals(wrong.get(family))) {
            return Feedback.neutral(Phrase.of("discard.restored"));
        } else if (!hasDependent(family)) {
            return Feedback.wrong("needless-discard", Phrase.of("discard.pure").withStream("stream", family.id()));
        } else if (family.of() == Of.STREAM
                && discard.subject().equals(Discards.TOTAL)
                && context.composition() == Composition.FRACTIONS) {
            return Feedback.wrong(
                    "needless-discard",
                    Phrase.of("discard.total-flow").with("symbol", variable(family, Discards.TOTAL)));
        }
        Phrase why = explain(family, discard.subject());
        boolean givenAway = family.of() != Of.BALANCES && model.isDatum(variable(family, discard.subject()));
        return Feedback.right(givenAway ? why.then(Phrase.of("discard.given")) : why);
    }

    private Phrase explain(Family family, String subject) {
        if (family.of() == Of.BALANCES) {
            Phrase phrase = Phrase.of(subject.equals(Discards.TOTAL) ? "discard.total-balance" : "discard.balance")
                    .withVolume("volume", family.id());
            return subject.equals(Discards.TOTAL) ? phrase : phrase.with("species", context.species(subject));
        }
        Symbol variable = variable(family, subject);
        DependentFamily sum = family.of() == Of.STREAM
                ? DependentFamily.of(stream(family), context.formulation().definitions())
                : DependentFamily.of(model.flowsheet().reaction(family.id()));
        return Phrase.of(family.of() == Of.STREAM ? "discard.part" : "discard.generation")
                .with("symbol", variable)
                .with("equation", context.shown(new Equation(variable, sum.solvedFor(variable))));
    }

    private Phrase advice(String species) {
        return Phrase.of(species.equals(favourite()) ? "discard.favourite" : "discard.not-favourite")
                .with("favourite", context.species(favourite()));
    }

    private List<Family> familiesWith(String species) {
        return families().stream()
                .filter(family -> hasDependent(family) && subjects(family).contains(species))
                .toList();
    }

    @Override
    public void apply(Action action, Feedback feedback) {
        if (action instanceof Action.DiscardEverywhere everywhere) {
            familiesWith(everywhere.species()).forEach(family -> choose(family, everywhere.species()));
        } else if (action instanceof Action.Discard discard) {
            Family family = new Family(discard.of(), discard.id());
            if (feedback.isRight()) {
                choose(family, discard.subject());
            } else if (feedback.outcome() == Outcome.NEUTRAL) {
                wrong.remove(family);
            } else if (context.isTest()) {
                wrong.put(family, discard);
            }
        }
    }

    private void choose(Family family, String subject) {
        wrong.remove(family);
        context.discard(family, subject);
    }

    private List<Family> open() {
        return families().stream()
                .filter(family -> isWrong(family)
                        || (hasDependent(family) && context.discarded(family).isEmpty()))
                .toList();
    }

    @Override
    public boolean isComplete() {
        return open().isEmpty();
    }

    @Override
    public TutorMove next(String where) {
        Family family = open().get(0);
        if (!hasDependent(family)) {
            Phrase pure = Phrase.of("discard.pure").withStream("stream", family.id());
            return new TutorMove(pure, pure, pure, Stage.DISCARD.theory(), List.of(requireNonNull(wrong.get(family))));
        }
        String subject = switch (family.of()) {
            case STREAM -> recommended.of(stream(family));
            case REACTION -> recommended.of(model.flowsheet().reaction(family.id()));
            case BALANCES -> recommended.of(model.volume(family.id()));
        };
        String kind = family.of().name().toLowerCase(Locale.ROOT);
        Phrase look = Phrase.of("discard.hint-where-" + kind);
        Phrase step = explain(family, subject);
        Phrase nudge = switch (family.of()) {
            case STREAM -> look.withStream("id", family.id());
            case BALANCES -> look.withVolume("id", family.id());
            default -> look.with("id", family.id());
        };
        return new TutorMove(
                nudge,
                Phrase.of("discard.hint-" + kind),
                step.then(subject.equals(favourite()) ? advice(subject) : Phrase.of("discard.any-will-do")),
                Stage.DISCARD.theory(),
                List.of(new Action.Discard(family.of(), family.id(), subject)));
    }

    @Override
    public TaskCount tally() {
        int tasks = (int) families().stream()
                .filter(family -> hasDependent(family) || isWrong(family))
                .count();
        return new TaskCount(tasks - open().size(), tasks);
    }
}
