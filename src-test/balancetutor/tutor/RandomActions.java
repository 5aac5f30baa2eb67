package balancetutor.tutor;

import balancetutor.algebra.Symbol;
import balancetutor.dynamics.TransientBalance;
import balancetutor.lesson.LessonKind;
import balancetutor.method.Discards;
import balancetutor.method.FreedomColumn;
import balancetutor.model.Composition;
import balancetutor.model.SignConvention;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import balancetutor.solver.count.CountRow;
import balancetutor.solver.itinerary.Step;
import balancetutor.tutor.Action.Mark;
import balancetutor.tutor.attempt.Attempt;
import balancetutor.tutor.attempt.AttemptState;
import balancetutor.tutor.stages.drawing.DrawWork;
import balancetutor.tutor.stages.steady.DiscardWork;
import balancetutor.tutor.stages.steady.FreedomWork;
import balancetutor.tutor.stages.steady.ItineraryWork;
import balancetutor.tutor.stages.working.SheetWork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** What a careless or curious learner might do next: mostly wrong, sometimes right by luck. */
public final class RandomActions {
    private final Random random;

    public RandomActions(long seed) {
        random = new Random(seed);
    }

    public Action next(Attempt attempt) {
        if (random.nextInt(12) == 0) {
            return any(List.of(new Action.Undo(), new Action.Undo(), new Action.Redo(), new Action.AskHint("")));
        }
        AttemptContext context = attempt.sheet().context();
        if (attempt.sheet().stage() == Stage.QUESTIONS) {
            return new Action.Answer(
                    any(context.lesson().questions()).id(), any(List.of("1", "2", "0.5", "-3 %", "x", "Less.")));
        } else if (context.lesson().kind() instanceof LessonKind.InTime) {
            return any(inTime(attempt.sheet()));
        }
        Stream stream = any(context.flowsheet().streams());
        String species = any(context.flowsheet().species()).id();
        Symbol symbol = any(List.of(
                context.problem().flow().at(stream.id()),
                context.problem().fraction().at(stream.id(), species),
                context.problem().flow().at(stream.id(), species)));
        String units = ControlVolume.idOf(
                context.flowsheet(),
                List.of(
                        any(context.flowsheet().units()).id(),
                        any(context.flowsheet().units()).id()));
        String volume = any(List.of(units, any(context.flowsheet().units()).id(), Problem.GLOBAL));
        String number = any(List.of("0", "1", "2", "3", "50", "0,3", "100", "-4", "x"));
        Action signs = new Action.ChooseSigns(any(List.of(SignConvention.values())));
        Action conclusion = new Action.Conclude(any(List.of(Action.Reason.values())));
        return any(
                switch (attempt.sheet().stage()) {
                    case DATA -> inTheTable(stream, species, number);
                    case VARIABLES -> amongVariables(symbol, signs);
                    case DISCARD -> discards(attempt, species);
                    case EQUATIONS ->
                        List.of(
                                new Action.DrawBoundary(volume),
                                new Action.WriteEquation(volume, equation(context, volume)),
                                new Action.WriteEquation(volume, symbol + " = " + number),
                                new Action.RewriteEquation(volume, random.nextInt(3), equation(context, volume)),
                                new Action.RemoveEquation(volume, random.nextInt(3)),
                                signs);
                    case FREEDOM ->
                        List.of(
                                new Action.EnterCount(
                                        any(attempt.sheet()
                                                        .work(FreedomWork.class)
                                                        .volumes())
                                                .id(),
                                        any(List.of(FreedomColumn.Row.values())),
                                        Integer.toString(random.nextInt(12))),
                                new Action.Interpret(any(List.of(Action.Meaning.values()))));
                    case ITINERARY ->
                        List.of(
                                new Action.OpenStep(any(List.of(Step.Kind.values())), volume),
                                new Action.OpenStep(Step.Kind.PARTIAL, volume),
                                block(attempt),
                                block(attempt),
                                new Action.LeaveStep(),
                                new Action.Assume(symbol, number),
                                new Action.Rescale(),
                                conclusion);
                    case CALCULATE ->
                        List.of(
                                new Action.EnterValue(random.nextInt(12), number),
                                new Action.EnterValue(random.nextInt(30), number),
                                conclusion);
                    case WORKING -> onTheSheet(attempt, symbol, number, equation(context, volume), conclusion);
                    case QUESTIONS -> throw new AssertionError("Answered above");
                    case NETWORK -> aboutTheNetwork(context, species, number);
                    case DRAW -> onTheDrawing(attempt.sheet().work(DrawWork.class));
                    case COUNT ->
                        List.of(
                                new Action.EnterRow(
                                        any(List.of(CountRow.values())), Integer.toString(random.nextInt(12))),
                                new Action.EnterRow(CountRow.LEFT, number));
                    case SPECIFY, COUNTED ->
                        List.of(
                                new Action.Specify(
                                        any(context.count().variables()).toString()),
                                new Action.Specify(symbol.toString()),
                                new Action.Specify(number),
                                new Action.Unspecify(random.nextInt(4)));
                    case TERMS, STATES, BALANCES, INITIAL, STEADY, VALUES, CURVES -> inTime(attempt.sheet());
                    case RESULTS -> List.of(new Action.EnterTotal(random.nextBoolean(), number));
                });
    }

    private List<Action> inTime(AttemptState sheet) {
        AttemptContext context = sheet.context();
        ProcessUnit unit = any(context.flowsheet().units());
        TransientBalance balance = any(context.dynamics().holdupsOf(unit));
        String species = any(context.flowsheet().species()).id();
        String quantity = any(List.of(
                        "C[%s,%s]", "N[%s,%s]", "y[%s,%s]", "V[%s]", "T[%s]", "N[%s]", "1/C[%s,%s]", "t", "?"))
                .formatted(unit.id(), species);
        String number = any(List.of("0", "0", "1", "2", "100", "0,2", "-4", "20 °C", "x"));
        String equation = any(List.of(
                context.timeChecker(unit).spell(balance),
                "d(" + quantity + ")/dt = " + number,
                quantity + " = " + number));
        List<Action.Term> terms = Arrays.stream(Action.Term.values())
                .filter(term -> random.nextInt(term == Action.Term.HEAT ? 6 : 2) == 0)
                .toList();
        List<String> results = new ArrayList<>(List.of(quantity));
        context.dynamics()
                .description()
                .sought()
                .forEach(sought -> results.add(sought.find().id()));
        return switch (sheet.stage()) {
            case NETWORK -> aboutTheNetwork(context, species, number);
            case TERMS -> List.of(new Action.ChooseTerms(balance.key(), terms));
            case STATES ->
                List.of(
                        new Action.NameState(quantity),
                        new Action.NameState(quantity),
                        new Action.UnnameState(random.nextInt(4)));
            case BALANCES ->
                List.of(
                        new Action.WriteEquation(unit.id(), equation),
                        new Action.RewriteEquation(unit.id(), random.nextInt(3), equation),
                        new Action.RemoveEquation(unit.id(), random.nextInt(3)));
            case INITIAL ->
                List.of(
                        new Action.SetCondition(quantity, number),
                        new Action.SetCondition(quantity, number),
                        new Action.RemoveCondition(random.nextInt(4)));
            default ->
                List.of(
                        new Action.Foresee(random.nextBoolean()),
                        new Action.EnterResult(any(results), number),
                        new Action.EnterIntegral(unit.id(), equation),
                        new Action.EnterIntegral(unit.id(), quantity + " = " + number + "*exp(-t)"));
        };
    }

    private List<Action> aboutTheNetwork(AttemptContext context, String species, String number) {
        return List.of(
                new Action.CountNetwork(any(List.of(Action.Topic.values())), number),
                new Action.Propose(
                        Action.Topic.CONSERVED,
                        species + " + " + any(context.flowsheet().species()).id()),
                new Action.Propose(Action.Topic.REACTIONS, "r3 = r2 + " + number + " r1"),
                new Action.Withdraw(any(List.of(Action.Topic.values())), random.nextInt(2)));
    }

    private List<Action> onTheDrawing(DrawWork work) {
        List<String> places = new ArrayList<>(List.of(""));
        work.sketch().flowsheet().units().forEach(unit -> places.add(unit.id()));
        String stream = any(List.of("A", "B", "C", "D", "1", "2"));
        return List.of(
                work.newUnit(any(List.of(ProcessUnit.Type.values()))),
                work.newUnit(ProcessUnit.Type.MIXER),
                new Action.DrawUnit(any(places), any(work.palette()).key(), any(List.of("", "Reactor"))),
                work.newStream(any(places), any(places)),
                work.newStream(any(places), any(places)),
                work.newStream(any(places), any(places)),
                new Action.DrawStream(stream, any(places), any(places), any(List.of("", "recycle", "1"))),
                new Action.EraseDrawn(any(List.of(stream, any(places)))),
                work.check());
    }

    private List<Action> discards(Attempt attempt, String species) {
        DiscardWork work = attempt.sheet().work(DiscardWork.class);
        Discards.Family family = any(work.families());
        return List.of(
                new Action.Discard(family.of(), family.id(), any(work.subjects(family))),
                new Action.DiscardEverywhere(species));
    }

    private String equation(AttemptContext context, String id) {
        ControlVolume volume = context.model().volume(id);
        return context.shown(any(context.formulation().equations(volume)).equation())
                .toString();
    }

    private Action block(Attempt attempt) {
        ItineraryWork work = attempt.sheet().work(ItineraryWork.class);
        List<String> keys = work.equations().stream()
                .map(equation -> equation.origin().key())
                .toList();
        return keys.isEmpty()
                ? new Action.Rescale()
                : any(List.of(
                        new Action.TakeBlock(List.of(any(keys)), List.of(any(work.unknowns()))),
                        new Action.TakeBlock(List.of(any(keys), any(keys)), List.of()),
                        new Action.TakeBlock(keys, List.of())));
    }

    private <T> T any(List<? extends T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private List<Action> onTheSheet(Attempt attempt, Symbol symbol, String number, String equation, Action conclusion) {
        int size = attempt.sheet().work(SheetWork.class).working().lines().size();
        String name = any(List.of("F", "x", "n2", "h", "m"));
        List<Action> actions = new ArrayList<>(List.of(
                conclusion,
                new Action.MoveLine(random.nextInt(size + 1), random.nextInt(size + 1)),
                new Action.WriteLines(random.nextInt(size + 1), 1, List.of())));
        for (String line : List.of(
                equation,
                equation,
                symbol + " = " + number,
                "let " + name + " = " + symbol,
                name + " = " + number,
                "basis " + symbol + " = " + number,
                "Around the mixer")) {
            actions.add(new Action.WriteLines(any(List.of(size, random.nextInt(size + 1))), 0, List.of(line)));
        }
        return actions;
    }

    private List<Action> inTheTable(Stream stream, String species, String number) {
        return List.of(
                new Action.EnterDatum(stream.id(), any(List.of("", species)), any(List.of("?", "-", number))),
                new Action.MarkCell(stream.id(), any(List.of("", species)), any(List.of(Mark.values()))),
                new Action.MarkRestAbsent());
    }

    private List<Action> amongVariables(Symbol symbol, Action signs) {
        return List.of(
                new Action.ListVariables(symbol.toString()),
                new Action.MarkKnown(symbol, random.nextBoolean()),
                new Action.Unlist(symbol),
                signs,
                new Action.ListOtherStreams(),
                new Action.ChooseComposition(any(List.of(Composition.values()))));
    }
}
