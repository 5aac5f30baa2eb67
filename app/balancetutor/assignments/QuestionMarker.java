package balancetutor.assignments;

import balancetutor.algebra.Expr;
import balancetutor.checking.working.Backing;
import balancetutor.checking.working.FoundValue;
import balancetutor.checking.working.Working;
import balancetutor.lesson.LessonQuestion;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.RequestedResult;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Stage;
import balancetutor.tutor.attempt.AttemptState;
import balancetutor.tutor.stages.EarlierAnswers;
import balancetutor.tutor.stages.working.QuestionsWork;
import balancetutor.tutor.stages.working.SheetWork;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Marks a lesson's questions as the student left them, with the working, if there is one, as their support. */
final class QuestionMarker {
    /** The least share of a question's points that a slip costs. */
    private static final double SLIP = 0.25;

    private final AttemptContext context;
    private final QuestionsWork answers;
    private final @Nullable Working working;
    private final @Nullable Backing backing;
    private final double workingShare;

    /** The wrong lines that an earlier question has paid for. */
    private final Set<Integer> paid = new HashSet<>();

    private final List<Double> supports = new ArrayList<>();

    /** What a question has earned, as a share of its points, before any costs. */
    private record Earning(double share, QuestionMark.Finding finding) {}

    /** @param workingShare from 0 to 1 */
    QuestionMarker(AttemptState state, double workingShare) {
        this.workingShare = workingShare;
        context = state.context();
        boolean hasSheet = state.hasReached(Stage.WORKING);
        working = hasSheet ? state.work(SheetWork.class).working() : null;
        backing = working != null && context.method().marksQuestions() ? working.backing() : null;
        EarlierAnswers earlier = hasSheet ? state.work(SheetWork.class) : EarlierAnswers.NONE;
        answers = state.hasReached(Stage.QUESTIONS)
                ? state.work(QuestionsWork.class)
                : new QuestionsWork(context, earlier);
    }

    /** The lesson's questions; and where none is a number that a working can give, a point for each value that it must give. */
    List<LessonQuestion> questions() {
        List<LessonQuestion> questions = new ArrayList<>();
        if (working != null && backing != null) {
            if (answers.questions().stream().noneMatch(LessonQuestion.Numeric.class::isInstance)) {
                context.workings()
                        .of(List.of())
                        .open()
                        .forEach(result -> questions.add(new LessonQuestion.Numeric(result.id(), "", 1, result)));
            }
        }
        questions.addAll(answers.questions());
        return questions;
    }

    /** For each number that has been marked and takes a working: how much of that is there, from 0 to 1. */
    List<Double> supports() {
        return supports;
    }

    /**
     * Call in the order of the questions, since a slip is paid for by the first that it spoils.
     *
     * @param cost the share of its points that misses, hints and the tutor's steps have cost
     */
    QuestionMark mark(LessonQuestion question, double points, double cost) {
        Optional<QuestionsWork.Reply> reply = answers.replyTo(question);
        Phrase text = said(question.wording());
        Phrase answer = reply.map(given -> said(given.text())).orElse(null);
        Phrase right;
        Earning earning = reply.map(QuestionMarker::byItself).orElse(new Earning(0, QuestionMark.Finding.UNANSWERED));
        if (question instanceof LessonQuestion.Numeric numeric) {
            RequestedResult result = numeric.result();
            text = question.text().isEmpty() ? said(result.title()) : text;
            right = said(amount(result, context.solution().values().of(result).orElseThrow()));
            answer = reply.map(given -> figure(given.text(), answers.unitOf(numeric)))
                    .or(() -> onTheSheet(result))
                    .orElse(null);
            if (working != null && backing != null && !result.isOfAnotherCase()) {
                earning = supported(numeric, working, backing, points > 0 ? paid : new HashSet<>());
            }
        } else if (question instanceof LessonQuestion.MultipleChoice choice) {
            answer = reply.map(given -> said(choice.choices()
                            .get(Integer.parseInt(given.text()) - 1)
                            .wording()))
                    .orElse(null);
            right = said(new Mention.Several(
                    choice.choices().stream()
                            .filter(LessonQuestion.Choice::right)
                            .map(LessonQuestion.Choice::wording)
                            .toList(),
                    true));
        } else {
            right = said(new Mention.Marked(((LessonQuestion.Open) question).modelAnswer()));
            earning =
                    new Earning(0, reply.isPresent() ? QuestionMark.Finding.AWAITING : QuestionMark.Finding.UNANSWERED);
        }
        return new QuestionMark(
                question.id(),
                text,
                points,
                points * Math.max(0, earning.share - cost),
                answer,
                right,
                earning.finding);
    }

    private static Earning byItself(QuestionsWork.Reply reply) {
        return switch (reply.outcome()) {
            case RIGHT -> new Earning(1, QuestionMark.Finding.RIGHT);
            case CARRIED -> new Earning(1, QuestionMark.Finding.CARRIED);
            default -> new Earning(0, QuestionMark.Finding.WRONG);
        };
    }

    private Earning supported(LessonQuestion.Numeric question, Working sheet, Backing lines, Set<Integer> settled) {
        Expr asked = question.result().expression();
        Optional<QuestionsWork.Reply> reply = answers.replyTo(question);
        Optional<FoundValue> written = sheet.written(asked);
        boolean needsNone = lines.needsNone(asked);
        Backing.Way way = needsNone ? new Backing.Way(0, 0) : lines.wayTo(asked);
        if (!needsNone) {
            supports.add(way.share());
        }
        // What takes only arithmetic within one stream counts as given, unless the question is put in a stage of its
        // own.
        boolean isImplied = question.text().isEmpty() && !sheet.open().contains(question.result());
        boolean isRight = reply.map(given -> given.outcome() == Outcome.RIGHT)
                .orElse(written.map(value -> value.slip() == 0).orElse(isImplied));
        double forLines = needsNone ? 0 : workingShare * way.share();
        if (isRight) {
            return way.missing() == 0
                    ? new Earning(1, QuestionMark.Finding.RIGHT)
                    : new Earning(1 - workingShare + forLines, QuestionMark.Finding.UNSUPPORTED);
        } else if (reply.isEmpty() && written.isEmpty()) {
            return new Earning(forLines, QuestionMark.Finding.UNANSWERED);
        }
        boolean isTyped = reply.filter(given -> !given.earlier()).isPresent();
        Backing.Trail trail = lines.trailTo(asked, value -> !isTyped || answers.isAnswered(question, value))
                .orElse(null);
        if (trail == null) {
            return new Earning(forLines, QuestionMark.Finding.WRONG);
        }
        double share = carried(trail, way, settled)
                - strays(sheet, lines, written.map(FoundValue::line).orElse(0), settled);
        boolean isOwnSlip =
                written.filter(value -> value.slip() == value.line()).isPresent();
        return trail.isBare() || (needsNone && isOwnSlip) || share <= forLines
                ? new Earning(forLines, QuestionMark.Finding.WRONG)
                : new Earning(share, QuestionMark.Finding.CARRIED);
    }

    /** The share of its equations that are there, with each wrong one standing for one, less the slips that are new. */
    private static double carried(Backing.Trail trail, Backing.Way way, Set<Integer> settled) {
        double share = way.with(trail.equations().size()).share();
        for (int line : trail.equations()) {
            share -= settled.add(line) ? Math.max(SLIP, 1.0 / Math.max(1, way.equations())) : 0;
        }
        return share - (trail.number() > 0 && settled.add(trail.number()) ? SLIP : 0);
    }

    /** The cost of further wrong numbers on the way to a line, which were never mended and are no answer's own slip. */
    private static double strays(Working sheet, Backing lines, int above, Set<Integer> settled) {
        Map<Expr, Integer> latest = new HashMap<>();
        sheet.values().forEach(value -> latest.put(value.quantity(), value.slip()));
        Set<Integer> standing = new HashSet<>(latest.values());
        standing.retainAll(lines.wrongNumbers());
        sheet.asked()
                .forEach(
                        result -> sheet.written(result.expression()).ifPresent(value -> standing.remove(value.slip())));
        standing.removeIf(line -> line >= above || settled.contains(line));
        settled.addAll(standing);
        return SLIP * standing.size();
    }

    private Optional<Phrase> onTheSheet(RequestedResult result) {
        if (working == null || result.isOfAnotherCase()) {
            return Optional.empty();
        }
        boolean isImplied = working.asked().contains(result)
                && !working.open().contains(result)
                && answers.questions().stream().noneMatch(each -> each.id().equals(result.id()));
        return working.written(result.expression())
                .map(value -> said(new Mention.Amount(Math.copySign(value.written(), value.typed()), "")))
                .or(() -> Optional.of(Phrase.of("assignment.implied")).filter(any -> isImplied));
    }

    private Mention.Amount amount(RequestedResult result, double value) {
        return result.amount(value, context.problem().units());
    }

    /** A bare number is in the unit that was asked. */
    private static Phrase figure(String typed, String unit) {
        return said(typed.matches("[-+−\\d.,eE ]+") ? (typed + " " + unit).strip() : typed);
    }

    private static Phrase said(String text) {
        return said(new Mention.Text(text));
    }

    private static Phrase said(Mention mention) {
        return Phrase.of("questions.words").with("text", mention);
    }
}
