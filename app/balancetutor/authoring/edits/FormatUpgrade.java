package balancetutor.authoring.edits;

import balancetutor.algebra.BracketNotation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Symbol;
import balancetutor.algebra.SyntaxException;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.EditResult;
import balancetutor.authoring.document.JsonPath;
import balancetutor.dynamics.Simulation;
import balancetutor.dynamics.TransientProblem;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.SolvedLesson;
import balancetutor.lesson.fields.UnitSuffix;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.RequestedResult;
import balancetutor.solver.Solution;
import balancetutor.units.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Brings a lesson of format 1 to format 2, in which a result's unit always converts. Each change is tried on the reader, so a
 * result keeps its figure or the author is told of the new one.
 */
public final class FormatUpgrade {
    private static final JsonPath FORMAT = JsonPath.of("format");
    private static final JsonPath FIND = JsonPath.of("find");
    private static final double SAME = 1e-9;
    /** How far a rounded factor, such as 2.2 lb to the kg, may be from the true one. */
    private static final double ROUNDED = 0.005;

    private final Draft original;
    private final Lesson before;
    private final List<String> unfactored = new ArrayList<>();
    private final List<String> labelled = new ArrayList<>();
    private Draft draft;

    private FormatUpgrade(Draft original, Lesson before) {
        this.original = original;
        this.before = before;
        draft = original.withFigure(FORMAT, "2");
    }

    public static boolean isDue(Draft draft) {
        return draft.tree().id(FORMAT).equals("1");
    }

    /** Whether an upgrade settles a warning at this place. */
    public static boolean settles(Draft draft, JsonPath slot) {
        return isDue(draft) && slot.section().equals("find") && slot.last().equals("unit");
    }

    /** The draft comes back unchanged if it has results but cannot be read, for their figures cannot then be compared. */
    public static EditResult of(Draft draft) {
        if (draft.items(FIND).isEmpty()) {
            return new EditResult(draft.withFigure(FORMAT, "2"), Phrase.of("studio.upgrade.done"), false);
        }
        return read(draft)
                .flatMap(lesson -> new FormatUpgrade(draft, lesson).run())
                .orElse(new EditResult(draft, Phrase.of("studio.upgrade.unreadable"), true));
    }

    private Optional<EditResult> run() {
        // A result rests only on earlier ones, so each is settled in a draft that leaves out the later ones.
        for (JsonPath find : draft.items(FIND)) {
            settle(find);
        }
        // An answer in a unit that is only a label was compared with the bare figure.
        labelled.forEach(this::stripAnswer);
        return read(draft).map(this::report);
    }

    private void settle(JsonPath find) {
        String id = draft.tree().id(find.then("id"));
        if (isUnitRefused(find)) {
            moveUnitToLabel(find);
        }
        if (error(draft, find) <= SAME) {
            return;
        }
        Draft best = null;
        double least = ROUNDED;
        for (Expr guess : guesses(find)) {
            Draft tried = draft.withText(find.then("expression"), Printer.print(guess));
            double error = error(tried, find);
            if (error < least - SAME) {
                best = tried;
                least = error;
            }
            if (least <= SAME) {
                break;
            }
        }
        if (best != null) {
            draft = best;
            unfactored.add(id);
        } else if (!draft.text(find.then("unit")).isBlank() && meetsItsAnswer(id)) {
            moveUnitToLabel(find);
            settle(find);
        }
    }

    /** What the expression may have to become: itself with fewer numbers, or with the results that it names written out. */
    private List<Expr> guesses(JsonPath find) {
        List<Expr> guesses = new ArrayList<>();
        parsed(find).ifPresent(written -> {
            guesses.addAll(HandConversions.undone(written));
            Expr spelt = written.substitute(this::writtenOut);
            if (!spelt.equals(written)) {
                guesses.add(spelt);
                guesses.addAll(HandConversions.undone(spelt));
            }
        });
        return guesses;
    }

    private Expr writtenOut(Symbol symbol) {
        if (!symbol.indices().isEmpty() || IdKind.PARAMETER.idsIn(original).contains(symbol.name())) {
            return symbol;
        }
        return original.items(FIND).stream()
                .filter(find -> !TimeEdits.isOn(original)
                        && original.tree().id(find.then("id")).equals(symbol.name()))
                .findFirst()
                .flatMap(this::parsed)
                .map(named -> named.substitute(this::writtenOut))
                .orElse(symbol);
    }

    private Optional<Expr> parsed(JsonPath find) {
        try {
            return Optional.of(BracketNotation.expression(original.text(find.then("expression"))));
        } catch (SyntaxException e) {
            return Optional.empty();
        }
    }

    private boolean isUnitRefused(JsonPath find) {
        try {
            LessonReader.read(new LessonSource("", upTo(draft, find).text()));
            return false;
        } catch (InvalidLessonException e) {
            return e.diagnostics().stream().map(Diagnostic::code).anyMatch(DiagnosticCode.WRONG_UNIT::equals);
        }
    }

    private void moveUnitToLabel(JsonPath find) {
        String id = draft.tree().id(find.then("id"));
        String unit = draft.tree().id(find.then("unit"));
        draft = draft.changed(tree -> {
            if (tree.id(find.then("label")).isEmpty()) {
                tree.put(find.then("label"), id);
            }
            List<JsonPath> labels = new ArrayList<>(List.of(find.then("label")));
            tree.members(JsonPath.of("translations"))
                    .forEach(language -> labels.add(language.then("find").then(id)));
            String suffix = " (" + unit + ")";
            labels.forEach(label -> tree.retext(label, text -> text.endsWith(suffix) ? text : text + suffix));
            QuestionEdits.nameUnit(tree, id, unit);
            tree.remove(find.then("unit"));
        });
        labelled.add(id);
    }

    private void stripAnswer(String id) {
        JsonPath answer = JsonPath.of("answers", id);
        String text = draft.text(answer);
        int start = UnitSuffix.startIn(text);
        if (start < text.length()) {
            String own = original.items(FIND).stream()
                    .filter(find -> original.tree().id(find.then("id")).equals(id))
                    .map(find -> original.tree().id(find.then("unit")))
                    .findFirst()
                    .orElseThrow();
            before.answers().stream()
                    .filter(expected -> expected.key().equals(id))
                    .map(expected -> text.substring(start).strip().equals(own)
                            ? text.substring(0, start)
                            : Printer.number(expected.value()))
                    .forEach(figure -> draft = draft.withFigure(answer, figure));
        }
    }

    /** Whether the author's own answer vouches for the figure that format 1 gave. */
    private boolean meetsItsAnswer(String id) {
        return figuresOf(before).get(id) instanceof Mention.Amount figure
                && before.answers().stream()
                        .anyMatch(answer ->
                                answer.key().equals(id) && answer.accepts(figure.value(), before.answerTolerance()));
    }

    /** The relative difference between the result in that draft and in format 1; infinite if it cannot be told. */
    private double error(Draft tried, JsonPath find) {
        int position = (int) find.last();
        Expr was = findsOf(before).get(position).expression();
        return read(upTo(tried, find))
                .map(lesson -> difference(was, findsOf(lesson).get(position).expression()))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Taken where symbols are a few hundred, as temperatures are, and where they are below 1, as fractions are. */
    private static double difference(Expr was, Expr is) {
        double largest = was.equals(is) ? 0 : Double.NaN;
        for (double size : List.of(500.0, 0.5)) {
            ToDoubleFunction<Symbol> point =
                    symbol -> size * (1 + 0.2 * Math.sin(symbol.toString().hashCode()));
            double gap = Math.abs(is.evaluate(point) / was.evaluate(point) - 1);
            largest = Double.isNaN(largest) || gap > largest ? gap : largest;
        }
        return Double.isNaN(largest) ? Double.POSITIVE_INFINITY : largest;
    }

    /** Without the later results, and all that may name them. */
    private static Draft upTo(Draft whole, JsonPath find) {
        List<JsonPath> finds = whole.items(FIND);
        return whole.changed(tree -> {
            tree.removeAll(finds.subList(finds.indexOf(find) + 1, finds.size()));
            List.of(JsonPath.of("answers"), JsonPath.of("translations"), TimeEdits.PLOTS, QuestionEdits.QUESTIONS)
                    .forEach(tree::remove);
        });
    }

    private EditResult report(Lesson after) {
        Phrase message = Phrase.of("studio.upgrade.done");
        if (!unfactored.isEmpty()) {
            message = message.then(listing("studio.upgrade.rewritten", unfactored));
        }
        if (!labelled.isEmpty()) {
            message = message.then(listing("studio.upgrade.labelled", labelled));
        }
        Map<String, Mention> was = figuresOf(before);
        Map<String, Mention> is = figuresOf(after);
        List<Mention> changes = new ArrayList<>();
        for (JsonPath find : draft.items(FIND)) {
            String id = draft.tree().id(find.then("id"));
            int position = (int) find.last();
            boolean changed = difference(
                            findsOf(before).get(position).expression(),
                            findsOf(after).get(position).expression())
                    > SAME;
            if (was.get(id) instanceof Mention.Amount old && is.get(id) instanceof Mention.Amount now) {
                // A result with no unit of its own follows the units that the lesson is shown in.
                if (Math.abs(now.value() - old.value()) > SAME * Math.abs(old.value())
                        || (changed && old.value() == 0)) {
                    changes.add(Phrase.of("studio.upgrade.change")
                            .with("id", id)
                            .with("was", old)
                            .with("is", now));
                }
            } else if (changed) {
                changes.add(new Mention.Text(id));
            }
        }
        if (!changes.isEmpty()) {
            message = message.then(Phrase.of("studio.upgrade.changed")
                    .with("count", changes.size())
                    .withAll("results", changes, each -> each));
        }
        return new EditResult(draft, message, !changes.isEmpty());
    }

    private static Phrase listing(String key, List<String> ids) {
        return Phrase.of(key).with("count", ids.size()).withAll("results", ids, Mention.Text::new);
    }

    private static List<RequestedResult> findsOf(Lesson lesson) {
        return lesson.kind().results(lesson.problem());
    }

    /** The results that the lesson's data fix, as people see them. */
    private static Map<String, Mention> figuresOf(Lesson lesson) {
        Map<String, Mention> figures = new HashMap<>();
        SolvedLesson solved = lesson.solve();
        if (solved instanceof SolvedLesson.Simulated) {
            Simulation run = solved.simulation();
            for (TransientProblem.Sought sought : run.dynamics().description().sought()) {
                run.figureOf(sought)
                        .ifPresent(figure -> figures.put(
                                sought.find().id(),
                                new Mention.Amount(
                                        figure, Unit.printed(run.dynamics().unitOf(sought)))));
            }
        } else {
            Solution solution = solved.solution();
            for (RequestedResult find : lesson.problem().finds()) {
                solution.values()
                        .of(find)
                        .ifPresent(value -> figures.put(
                                find.id(), find.amount(value, lesson.problem().units())));
            }
        }
        return figures;
    }

    private static Optional<Lesson> read(Draft draft) {
        try {
            return Optional.of(LessonReader.read(new LessonSource("", draft.text())));
        } catch (InvalidLessonException e) {
            return Optional.empty();
        }
    }
}
