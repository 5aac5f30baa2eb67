package balancetutor.tutor.stages.network;

import static java.util.Objects.requireNonNull;

import balancetutor.chemistry.ExactSpan;
import balancetutor.chemistry.Formula;
import balancetutor.chemistry.LinearCombination;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.network.Network;
import balancetutor.model.network.NetworkNames;
import balancetutor.notation.SumReader;
import balancetutor.tutor.Action;
import balancetutor.tutor.Action.Topic;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.TutorMove;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The network stage: the rank, the reactions that are sums of others, and the conserved quantities. Any basis is right. */
public final class NetworkWork implements StageWork {

    /** An entry of a list. It is neutral if it is true, but follows from those above it. */
    public record Claim(String text, LinearCombination sum, Outcome outcome) {}

    private record Count(int value, String text, Outcome outcome) {}

    private final AttemptContext context;
    private final Network network;
    private final NetworkNames names;
    private final NetworkChecker checker;
    private final Map<Topic, Count> counts = new EnumMap<>(Topic.class);
    private final Map<Topic, List<Claim>> lists = new EnumMap<>(Topic.class);

    public NetworkWork(AttemptContext context) {
        this.context = context;
        network = Network.of(context.flowsheet());
        names = new NetworkNames(network, false);
        checker = new NetworkChecker(network);
    }

    public Network network() {
        return network;
    }

    public String countText(Topic topic) {
        Count count = counts.get(topic);
        return count == null ? "" : count.text;
    }

    /**
     * The outcome of a count. In a test, one that follows from the learner's own wrong rank is not marked wrong again.
     */
    public Optional<Outcome> countOutcome(Topic topic) {
        Count count = counts.get(topic);
        Count rank = counts.get(Topic.REACTIONS);
        if (count == null || count.outcome == Outcome.RIGHT) {
            return count == null ? Optional.empty() : Optional.of(Outcome.RIGHT);
        }
        return Optional.of(
                topic == Topic.CONSERVED && rank != null && carries(count.value, rank)
                        ? Outcome.CARRIED
                        : Outcome.WRONG);
    }

    private boolean carries(int conserved, Count rank) {
        return context.isTest()
                && rank.outcome == Outcome.WRONG
                && conserved == network.species().size() - rank.value;
    }

    public List<Claim> claims(Topic topic) {
        ExactSpan span = new ExactSpan();
        return lists.getOrDefault(topic, List.of()).stream()
                .map(claim -> {
                    if (claim.outcome == Outcome.WRONG) {
                        return claim;
                    }
                    return new Claim(
                            claim.text, claim.sum, span.add(claim.text, claim.sum) ? Outcome.RIGHT : Outcome.NEUTRAL);
                })
                .toList();
    }

    /** How many independent entries the list needs. */
    public int needed(Topic topic) {
        return (topic == Topic.REACTIONS
                        ? network.reactions().size()
                        : network.species().size())
                - network.rank();
    }

    public int found(Topic topic) {
        return span(topic).rank();
    }

    private ExactSpan span(Topic topic) {
        ExactSpan span = new ExactSpan();
        lists.getOrDefault(topic, List.of()).stream()
                .filter(claim -> claim.outcome != Outcome.WRONG)
                .forEach(claim -> span.add(Integer.toString(span.rank()), claim.sum));
        return span;
    }

    @Override
    public Feedback judge(Action action) {
        if (action instanceof Action.CountNetwork count) {
            return judgeCount(count.topic(), count.text().strip());
        } else if (action instanceof Action.Withdraw withdraw) {
            return withdraw.position() >= 0
                            && withdraw.position() < claims(withdraw.topic()).size()
                    ? Feedback.neutral(Phrase.of("network.withdrawn"))
                    : StageWork.notNow();
        } else if (!(action instanceof Action.Propose)) {
            return StageWork.notNow();
        }
        Action.Propose proposal = (Action.Propose) action;
        try {
            LinearCombination sum = read(proposal);
            Feedback answer = proposal.topic() == Topic.REACTIONS ? checker.relation(sum) : checker.quantity(sum);
            return answer.isRight() && span(proposal.topic()).express(sum).isPresent()
                    ? Feedback.neutral(answer.message().then(Phrase.of("network.nothing-new")))
                    : answer;
        } catch (SumReader.Unreadable e) {
            return Feedback.refused(e.phrase());
        }
    }

    private Feedback judgeCount(Topic topic, String text) {
        if (!text.matches("[0-9]{1,6}")) {
            return Feedback.refused(Phrase.of("network.not-a-count"));
        }
        int said = Integer.parseInt(text);
        Feedback answer = topic == Topic.REACTIONS ? checker.rank(said) : checker.conservedCount(said);
        Count rank = counts.get(Topic.REACTIONS);
        return topic == Topic.CONSERVED && !answer.isRight() && rank != null && carries(said, rank)
                ? new Feedback(Outcome.CARRIED, Phrase.of("network.count.carried"), null, null)
                : answer;
    }

    private LinearCombination read(Action.Propose proposal) throws SumReader.Unreadable {
        return proposal.topic() == Topic.REACTIONS
                ? SumReader.relation(proposal.text(), network)
                : SumReader.quantity(proposal.text(), network);
    }

    @Override
    public void apply(Action action, Feedback feedback) {
        if (action instanceof Action.CountNetwork count) {
            counts.put(
                    count.topic(), new Count(Integer.parseInt(count.text().strip()), count.text(), feedback.outcome()));
        } else if (action instanceof Action.Withdraw withdraw) {
            requireNonNull(lists.get(withdraw.topic())).remove(withdraw.position());
        } else if (action instanceof Action.Propose proposal && (feedback.isRight() || context.isTest())) {
            try {
                lists.computeIfAbsent(proposal.topic(), unused -> new ArrayList<>())
                        .add(new Claim(proposal.text(), read(proposal), feedback.outcome()));
            } catch (SumReader.Unreadable e) {
                throw new IllegalArgumentException("What cannot be read is never taken: " + proposal, e);
            }
        }
    }

    /** The first of the tutor's own entries that does not follow from the learner's. */
    private Optional<LinearCombination> missing(Topic topic) {
        ExactSpan span = span(topic);
        List<LinearCombination> own = topic == Topic.REACTIONS
                ? network.dependent().stream().map(Network.Dependent::relation).toList()
                : network.conserved().stream().map(Network.Conserved::weights).toList();
        return own.stream().filter(sum -> span.express(sum).isEmpty()).findFirst();
    }

    private boolean isCounted(Topic topic) {
        return countOutcome(topic).filter(Outcome.RIGHT::equals).isPresent();
    }

    private int firstWrong(Topic topic) {
        return claims(topic).stream().map(Claim::outcome).toList().indexOf(Outcome.WRONG);
    }

    public boolean isComplete(Topic topic) {
        return isCounted(topic) && found(topic) == needed(topic) && firstWrong(topic) < 0;
    }

    @Override
    public boolean isComplete() {
        return isComplete(Topic.REACTIONS) && isComplete(Topic.CONSERVED);
    }

    @Override
    public TutorMove next(String where) {
        Topic topic = isComplete(Topic.REACTIONS)
                        || (where.equals(Topic.CONSERVED.name())
                                && !isComplete(Topic.CONSERVED)
                                && isCounted(Topic.REACTIONS))
                ? Topic.CONSERVED
                : Topic.REACTIONS;
        if (firstWrong(topic) >= 0) {
            Phrase why = Phrase.of("network.hint.withdraw")
                    .with("text", claims(topic).get(firstWrong(topic)).text);
            return move(why, why, why, new Action.Withdraw(topic, firstWrong(topic)));
        } else if (!isCounted(topic)) {
            return topic == Topic.REACTIONS
                    ? move(
                            Phrase.of("network.hint.rank.where"),
                            Phrase.of("network.hint.rank"),
                            names.rank(),
                            new Action.CountNetwork(topic, Integer.toString(network.rank())))
                    : move(
                            Phrase.of("network.hint.count.where"),
                            Phrase.of("network.hint.count"),
                            names.conservedCount(),
                            new Action.CountNetwork(topic, Integer.toString(needed(topic))));
        }
        LinearCombination sum = missing(topic).orElseThrow();
        return topic == Topic.REACTIONS ? relationMove(sum) : quantityMove(sum);
    }

    private TutorMove relationMove(LinearCombination sum) {
        return move(
                Phrase.of("network.hint.relation.where")
                        .withAll(
                                "reactions",
                                sum.over(network.stoichiometry().keySet()).names(),
                                id -> new Mention.Text(names.label(id))),
                Phrase.of("network.hint.relation"),
                checker.relation(sum).message(),
                new Action.Propose(Topic.REACTIONS, typed(sum, names::label) + " = 0"));
    }

    private TutorMove quantityMove(LinearCombination sum) {
        List<String> elements = network.elementsCountedBy(sum);
        String kind;
        if (elements.isEmpty()) {
            kind = sum.names().size() == 1 ? "inert" : "other";
        } else if (Formula.isSite(elements.get(0))) {
            kind = "sites";
        } else {
            kind = "element";
        }
        Phrase look = Phrase.of("network.hint.where-" + kind)
                .withAll("what", elements, NetworkNames::element)
                .with("species", names.species(sum.names().iterator().next()));
        return move(
                look,
                Phrase.of("network.hint." + kind),
                names.conservation(sum),
                new Action.Propose(Topic.CONSERVED, typed(sum, id -> "n[" + id + "]")));
    }

    private static String typed(LinearCombination sum, UnaryOperator<String> name) {
        return sum.terms().entrySet().stream()
                .map(term -> "(" + term.getValue() + ")*" + name.apply(term.getKey()))
                .collect(Collectors.joining(" + "));
    }

    private static TutorMove move(Phrase where, Phrase principle, Phrase step, Action action) {
        return new TutorMove(where, principle, step, Stage.NETWORK.theory(), List.of(action));
    }

    @Override
    public TaskCount tally() {
        int right = 0;
        int tasks = 0;
        for (Topic topic : Topic.values()) {
            right += found(topic)
                    + (countOutcome(topic)
                                    .filter(outcome -> outcome != Outcome.WRONG)
                                    .isPresent()
                            ? 1
                            : 0);
            // A wrong entry stands in place of a missing one; beyond those it costs a task of its own, so guessing does
            // not pay.
            int wrong = (int) claims(topic).stream()
                    .filter(claim -> claim.outcome == Outcome.WRONG)
                    .count();
            tasks += 1 + Math.max(needed(topic), found(topic) + wrong);
        }
        return new TaskCount(right, tasks);
    }
}
