package balancetutor.tutor.stages.time;

import static java.util.Objects.requireNonNull;

import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.TransientBalance;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.balance.Balance;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.TutorMove;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The stage of saying which terms of accumulation = in − out + generation each balance has. */
public final class TermsWork implements StageWork {
    private record Row(Set<Action.Term> terms, Outcome outcome) {}

    private final AttemptContext context;
    private final Dynamics dynamics;
    private final Map<String, TransientBalance> balances = new LinkedHashMap<>();
    private final Map<String, TermConventions> views = new HashMap<>();
    private final Map<String, Row> rows = new HashMap<>();

    public TermsWork(AttemptContext context) {
        this.context = context;
        dynamics = context.dynamics();
        dynamics.flowsheet()
                .units()
                .forEach(unit -> dynamics.holdupsOf(unit).forEach(balance -> balances.put(balance.key(), balance)));
    }

    public List<TransientBalance> balances() {
        return List.copyOf(balances.values());
    }

    public List<Action.Term> offered(TransientBalance balance) {
        return Arrays.stream(Action.Term.values())
                .filter(term -> term != Action.Term.HEAT || balance.subject() == TransientBalance.Subject.ENERGY)
                .toList();
    }

    public Set<Action.Term> chosen(TransientBalance balance) {
        Row row = rows.get(balance.key());
        return row == null ? Set.of() : row.terms();
    }

    public Optional<Outcome> outcome(TransientBalance balance) {
        return Optional.ofNullable(rows.get(balance.key())).map(Row::outcome);
    }

    private TermConventions viewsOf(TransientBalance balance) {
        return views.computeIfAbsent(balance.key(), key -> new TermConventions(context.simulation(), balance));
    }

    @Override
    public Feedback judge(Action action) {
        if (!(action instanceof Action.ChooseTerms choice) || !balances.containsKey(choice.balance())) {
            return StageWork.notNow();
        }
        TransientBalance balance = requireNonNull(balances.get(choice.balance()));
        if (!offered(balance).containsAll(choice.terms())) {
            return StageWork.notNow();
        }
        Set<Action.Term> said = Set.copyOf(choice.terms());
        TermConventions.View nearest = Collections.min(
                viewsOf(balance).all(),
                Comparator.comparingInt(view -> differences(view, said).size()));
        List<Action.Term> off = differences(nearest, said);
        if (off.isEmpty()) {
            return Feedback.right(statement(balance, nearest));
        }
        Feedback first = said.contains(off.get(0)) ? needless(balance, off.get(0)) : leftOut(balance, off.get(0));
        return off.size() == 1
                ? first
                : Feedback.wrong(
                        requireNonNull(first.mistake()), first.message().then(Phrase.of("terms.more-to-mend")));
    }

    private static List<Action.Term> differences(TermConventions.View view, Set<Action.Term> said) {
        return Arrays.stream(Action.Term.values())
                .filter(term -> view.terms().contains(term) != said.contains(term))
                .toList();
    }

    private Phrase about(String key, TransientBalance balance) {
        Mention what = balance.subject() == TransientBalance.Subject.SPECIES
                ? new Mention.OfSpecies(context.species(balance.species()))
                : Phrase.of("terms.subject." + balance.subject().name().toLowerCase(Locale.ROOT));
        return Phrase.of(key)
                .with("what", what)
                .withVolume("unit", balance.unit().id());
    }

    private Feedback leftOut(TransientBalance balance, Action.Term term) {
        if (viewsOf(balance).followsAParcel() && term != Action.Term.GENERATION) {
            return Feedback.wrong("mixed-views", about("terms.mixed-views", balance));
        }
        List<String> owners =
                viewsOf(balance).present(term).stream().map(Balance.Term::owner).toList();
        Phrase why = about("terms.left-out." + term.code(), balance);
        return switch (term) {
            case ACCUMULATION -> Feedback.wrong("accumulation-overlooked", why);
            case IN, OUT ->
                Feedback.wrong(
                        "missing-stream",
                        why.with("count", owners.size()).withAll("streams", owners, Mention.OfStream::new));
            case GENERATION ->
                Feedback.wrong("missing-generation", owners.isEmpty() ? about("terms.left-out.source", balance) : why);
            case HEAT -> Feedback.wrong("missing-heat", why);
        };
    }

    private Feedback needless(TransientBalance balance, Action.Term term) {
        if (viewsOf(balance).followsAParcel() && term != Action.Term.GENERATION) {
            return Feedback.wrong("mixed-views", about("terms.mixed-views", balance));
        }
        boolean ofVolume = term == Action.Term.GENERATION && balance.subject() == TransientBalance.Subject.VOLUME;
        return Feedback.wrong(
                term == Action.Term.ACCUMULATION ? "accumulation-when-steady" : "needless-term",
                about(ofVolume ? "terms.needless.volume" : "terms.needless." + term.code(), balance));
    }

    /** The balance in words, with only its own terms. */
    private Phrase statement(TransientBalance balance, TermConventions.View view) {
        Mention right = new Mention.Text("0");
        for (Action.Term term : offered(balance)) {
            if (term != Action.Term.ACCUMULATION && view.terms().contains(term)) {
                Phrase word = Phrase.of("terms.word." + term.code());
                String join = term == Action.Term.OUT ? "terms.minus" : "terms.plus";
                if (right instanceof Phrase) {
                    right = Phrase.of(join).with("first", right).with("second", word);
                } else if (term == Action.Term.OUT) {
                    right = Phrase.of("terms.negated").with("term", word);
                } else {
                    right = word;
                }
            }
        }
        Phrase words = about("terms.statement", balance)
                .with(
                        "left",
                        view.terms().contains(Action.Term.ACCUMULATION)
                                ? Phrase.of("terms.word.accumulation")
                                : new Mention.Text("0"))
                .with("right", right);
        return view.remark().isEmpty() ? words : words.then(Phrase.of("terms.remark." + view.remark()));
    }

    @Override
    public void apply(Action action, Feedback feedback) {
        if (action instanceof Action.ChooseTerms choice) {
            rows.put(choice.balance(), new Row(Set.copyOf(choice.terms()), feedback.outcome()));
        }
    }

    private List<TransientBalance> open() {
        return balances.values().stream()
                .filter(balance -> !outcome(balance).equals(Optional.of(Outcome.RIGHT)))
                .toList();
    }

    @Override
    public boolean isComplete() {
        return open().isEmpty();
    }

    @Override
    public TutorMove next(String where) {
        TransientBalance balance = open().stream()
                .filter(each -> each.unit().id().equals(where))
                .findFirst()
                .orElse(open().get(0));
        TermConventions.View own = viewsOf(balance).all().get(0);
        return new TutorMove(
                about("terms.hint.where", balance),
                about("terms.hint." + BalancesWork.kindOf(balance), balance),
                statement(balance, own),
                BalancesWork.theoryOf(balance.unit()),
                List.of(new Action.ChooseTerms(
                        balance.key(), own.terms().stream().sorted().toList())));
    }

    @Override
    public TaskCount tally() {
        return new TaskCount(balances.size() - open().size(), balances.size());
    }
}
