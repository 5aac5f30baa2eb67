package balancetutor.lesson.read;

import static balancetutor.lesson.fields.Findings.say;
import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.lesson.ExpectedAnswer;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.lesson.LessonQuestion;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.Parameter;
import balancetutor.lesson.fields.CountReader;
import balancetutor.lesson.fields.DeclaredIds;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.fields.LessonFile;
import balancetutor.lesson.fields.LessonTexts;
import balancetutor.lesson.implied.SidesReader;
import balancetutor.lesson.implied.SteamReader;
import balancetutor.lesson.json.JsonNode;
import balancetutor.lesson.json.PlainNumber;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.model.Composition;
import balancetutor.model.Definitions;
import balancetutor.model.network.Network;
import balancetutor.process.CountScope;
import balancetutor.process.Datum;
import balancetutor.process.EnergyOptions;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.process.RequestedResult;
import balancetutor.solver.Solver;
import balancetutor.thermo.water.SteamTables;
import balancetutor.units.FlowUnit;
import balancetutor.units.LessonUnits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads a lesson of format 1 or 2, section by section. It returns a sound lesson, or reports all that is wrong in one run. */
public final class LessonReader {
    public static final int FORMAT = 2;

    private static final double ANSWER_TOLERANCE = 0.001;
    private static final double TOLERANCE = 0.01;
    private static final int HIGHEST_LEVEL = 3;

    private final LessonSource source;
    private final Findings findings;
    private final boolean inAuthorsUnits;

    /** The streams of steam that state no phase, and have turned out to be wet. */
    private final Set<String> wet;

    private LessonReader(LessonSource source, boolean inAuthorsUnits, Set<String> wet) {
        this.wet = wet;
        this.inAuthorsUnits = inAuthorsUnits;
        this.source = source;
        this.findings = new Findings(source);
    }

    /** The lesson with its own values, in its own language. */
    public static Lesson read(LessonSource source) throws InvalidLessonException {
        return read(source, Map.of(), "");
    }

    /**
     * @param settings values that replace those of the lesson's parameters
     * @param language picks a translation, if the lesson has one
     */
    public static Lesson read(LessonSource source, Map<String, Double> settings, String language)
            throws InvalidLessonException {
        return withSettledPhases(source, true, settings, language);
    }

    /** The same, but to be shown in K, bar, litres and kJ whatever it is written in. */
    public static Lesson readInWorkingUnits(LessonSource source, Map<String, Double> settings, String language)
            throws InvalidLessonException {
        return withSettledPhases(source, false, settings, language);
    }

    /** No temperature gives steam an enthalpy between the liquid's and the vapour's, so where none is found it is tried as wet. */
    private static Lesson withSettledPhases(
            LessonSource source, boolean inAuthorsUnits, Map<String, Double> settings, String language)
            throws InvalidLessonException {
        Lesson lesson = new LessonReader(source, inAuthorsUnits, Set.of()).read(settings, language);
        for (Set<String> wet : SteamReader.mayBeWet(lesson.problem())) {
            Lesson other = new LessonReader(source, inAuthorsUnits, wet).read(settings, language);
            if (Solver.solve(other.problem()).isSolved()) {
                return other;
            }
        }
        return lesson;
    }

    private Lesson read(Map<String, Double> settings, String language) throws InvalidLessonException {
        try {
            return lesson(new LessonFile(source, findings, FORMAT).root(), settings, language);
        } catch (Findings.Overflow e) {
            throw invalid();
        }
    }

    private Lesson lesson(JsonFields lesson, Map<String, Double> settings, String language)
            throws InvalidLessonException {
        int format = whole(lesson.require("format"), 1, FORMAT, FORMAT);
        String id = id(lesson.require("id"));
        ReadContext reading = new ReadContext(
                lesson,
                format,
                inAuthorsUnits,
                language,
                flowUnit(lesson.require("flowUnit"), lesson.get("time") != null),
                findings);
        List<Parameter> parameters = ParameterReader.read(lesson, settings, reading);
        UnitsReader.read(lesson, reading);
        boolean usesExtents = usesExtents(lesson.get("reactionVariables"), reading);
        EnergyReader energy = new EnergyReader(reading, lesson);
        Flowsheet flowsheet = new FlowsheetReader(
                        reading,
                        usesExtents,
                        energy,
                        stream -> wet.contains(stream) || SteamReader.hasQuality(stream, lesson.node()))
                .read(lesson);
        Dynamics dynamics =
                reading.isInTime ? TimeReader.read(lesson, reading, flowsheet, energy.energy(), parameters) : null;
        Stated stated = reading.isInTime
                ? inTime(lesson, reading, dynamics)
                : steady(lesson, reading, flowsheet, energy.energy());

        LessonTexts wording = reading.wording;
        checkTranslations(reading);
        lesson.require("title");
        String title = wording.text("title");
        String statement = wording.text("statement");
        String goal = wording.text("goal");
        String conclusion = wording.text("conclusion");
        Map<String, String> notes = wording.notes();
        Map<String, List<String>> hints = wording.hints();
        String credit = lesson.text("source");
        String topic = lesson.text("topic");
        int level = whole(lesson.get("level"), 1, HIGHEST_LEVEL, 1);
        int order = whole(lesson.get("order"), -1_000_000, 1_000_000, 0);
        Double answerTolerance = tolerance(lesson, "answerTolerance", reading);
        Double tolerance =
                reading.values.positive(tolerance(lesson, "tolerance", reading), lesson.get("tolerance"), "tolerance");
        boolean tutorsNetwork = tutorsNetwork(lesson.get("networkStage"), flowsheet);
        String method = JsonFields.choiceOf(lesson.get("method"), List.of("eight-stages", "unknowns"), findings);
        CountScope count = CountReader.read(lesson.get("count"), flowsheet, findings);
        Status expected = expectedStatus(lesson.get("expectedStatus"));
        if (findings.errors() > 0) {
            throw invalid();
        }
        LessonUnits units = dynamics == null ? UnitsReader.asWritten(reading) : dynamics.units();
        EnergyOptions options = reading.isInTime ? EnergyOptions.NONE : energy.energy();
        Problem problem = new Problem(
                flowsheet, units, usesExtents, stated.given, stated.relations, stated.basis, stated.finds, options);
        return new Lesson(
                        source,
                        id,
                        title.isBlank() ? id : title,
                        statement,
                        goal,
                        credit,
                        topic,
                        level,
                        order,
                        problem.stating(reading.values.ratios()),
                        kindOf(dynamics, count),
                        List.copyOf(reading.plots),
                        parameters,
                        stated.questions,
                        conclusion,
                        stated.answers,
                        answerTolerance == null ? ANSWER_TOLERANCE : answerTolerance,
                        tolerance == null ? TOLERANCE : tolerance,
                        expected,
                        tutorsNetwork,
                        false,
                        notes,
                        hints,
                        findings.inOrder())
                .counting("unknowns".equals(method));
    }

    private static void checkTranslations(ReadContext reading) {
        reading.wording.checkTranslations(Map.of(
                "species",
                reading.species,
                "units",
                reading.units,
                "streams",
                reading.streams,
                "relations",
                reading.relations,
                "find",
                reading.finds,
                "define",
                reading.definitions,
                "plots",
                reading.plotTexts,
                "parameters",
                reading.parameters));
    }

    private static LessonKind kindOf(@Nullable Dynamics dynamics, @Nullable CountScope count) {
        if (dynamics != null) {
            return new LessonKind.InTime(dynamics);
        }
        return count == null ? new LessonKind.Steady() : new LessonKind.Counting(count);
    }

    private static Stated inTime(JsonFields lesson, ReadContext reading, @Nullable Dynamics dynamics) {
        List<RequestedResult> results = dynamics == null ? List.of() : LessonKind.InTime.resultsOf(dynamics);
        return new Stated(
                List.of(),
                null,
                List.of(),
                List.of(),
                new QuestionReader(reading, results, null).read(lesson),
                dynamics == null ? List.of() : TimeResultReader.answers(lesson, reading, dynamics));
    }

    /** What a lesson says beside its flowsheet. */
    private record Stated(
            List<Datum> given,
            @Nullable Datum basis,
            List<Relation> relations,
            List<RequestedResult> finds,
            List<LessonQuestion> questions,
            List<ExpectedAnswer> answers) {}

    private Stated steady(JsonFields lesson, ReadContext reading, Flowsheet flowsheet, EnergyOptions energy) {
        TimeReader.refuseIn(lesson, reading, flowsheet);
        SymbolReader symbols = new SymbolReader(reading, flowsheet, thermalMeanings(reading, flowsheet, energy));
        DataReader data = new DataReader(reading, flowsheet, symbols);
        List<Datum> given = data.given(lesson);
        Datum basis = data.basis(lesson);
        List<Relation> relations = new DesignReader(reading, flowsheet, symbols)
                .after(new RelationReader(reading, flowsheet, symbols).read(lesson), lesson, given);
        relations = new VapourReader(reading).withFlashes(relations, flowsheet, symbols.check);
        if (findings.errors() == 0) {
            relations.addAll(SidesReader.read(lesson.get("units"), flowsheet, findings));
        }
        ResultReader results = new ResultReader(reading, symbols, data);
        List<RequestedResult> finds = results.finds(lesson, given);
        List<ExpectedAnswer> answers = results.answers(lesson);
        symbols.check.checkConstants(given, relations, finds, energy);
        if (findings.errors() == 0 && flowsheet.species().stream().anyMatch(SteamTables::describe)) {
            relations.addAll(SteamReader.saturations(new Problem(
                    flowsheet, requireNonNull(reading.values.units()), true, given, relations, null, finds, energy)));
        }
        return new Stated(
                given, basis, relations, finds, new QuestionReader(reading, finds, symbols).read(lesson), answers);
    }

    /** Which enthalpies and properties the lesson's data define; all, while other errors make that impossible to tell. */
    private Predicate<Symbol> thermalMeanings(ReadContext reading, Flowsheet flowsheet, EnergyOptions energy) {
        if (!reading.hasConditions || reading.flowUnit == null || findings.errors() > 0) {
            return any -> true;
        }
        Problem bare = new Problem(
                flowsheet, requireNonNull(reading.values.units()), true, List.of(), List.of(), null, List.of(), energy);
        EnergyDataCheck.check(reading, bare);
        return findings.errors() > 0 ? any -> true : definedOnceNamed(bare);
    }

    /** A stated enthalpy is a variable for each species only where the lesson names one, and its Pv needs a volume. */
    private static Predicate<Symbol> definedOnceNamed(Problem bare) {
        Predicate<Symbol> unnamed = new Definitions(bare, Composition.FRACTIONS, true)::isDefined;
        return unnamed.or(symbol -> !bare.conditions().energy().stated().isEmpty()
                && Quantity.mayBeCondition(symbol)
                && new Definitions(bare.with(List.of(new Datum(symbol, 0)), List.of()), Composition.FRACTIONS, true)
                        .isDefined(symbol));
    }

    private static @Nullable Double tolerance(JsonFields lesson, String key, ReadContext reading) {
        return reading.values.fraction(lesson.get(key), key);
    }

    /** A lesson's id names files of progress and exports, so it holds nothing that a path would read. */
    private String id(@Nullable JsonNode node) {
        String text = JsonFields.textOf(node, findings);
        String id = text == null ? "" : text.strip();
        if (node != null && text != null && (!DeclaredIds.isId(id, "-. ") || id.startsWith(".") || id.length() > 100)) {
            findings.error(node, DiagnosticCode.INVALID_ID, say("lesson-id", "id", id), id);
        }
        return id;
    }

    private @Nullable FlowUnit flowUnit(@Nullable JsonNode node, boolean inTime) {
        String text = JsonFields.textOf(node, findings);
        if (node == null || text == null) {
            return null;
        }
        FlowUnit unit = FlowUnit.parse(text).orElse(null);
        if (unit == null || (inTime && unit.kind() == FlowUnit.Kind.VOLUME)) {
            findings.error(node, DiagnosticCode.WRONG_UNIT, say("flow-unit", "unit", text), text);
            return null;
        }
        return unit;
    }

    private boolean usesExtents(@Nullable JsonNode node, ReadContext reading) {
        String choice = JsonFields.choiceOf(node, List.of("generations", "extents"), findings);
        boolean byMoles = reading.isBy(FlowUnit.Kind.AMOUNT);
        if (node != null && byMoles && "generations".equals(choice)) {
            findings.error(node, DiagnosticCode.INVALID_VALUE, say("generations-in-moles"), "reactionVariables");
        }
        return byMoles || "extents".equals(choice);
    }

    private boolean tutorsNetwork(@Nullable JsonNode node, Flowsheet flowsheet) {
        if (node == null) {
            return false;
        }
        boolean asked = node.text().equals("true");
        if (node.kind() != JsonNode.Kind.BOOLEAN) {
            findings.error(node, DiagnosticCode.WRONG_TYPE, Phrase.of("network.not-a-switch"), node.path());
        } else if (asked && !Network.isShownFor(flowsheet) && findings.errors() == 0) {
            findings.error(
                    node,
                    DiagnosticCode.INVALID_VALUE,
                    Phrase.of("network.no-reactions")
                            .with("reactions", Network.MOST_REACTIONS)
                            .with("species", Network.MOST_SPECIES),
                    node.key());
        }
        return asked;
    }

    private @Nullable Status expectedStatus(@Nullable JsonNode node) {
        Map<String, Status> byCode = new LinkedHashMap<>();
        for (Status status : Status.values()) {
            if (status != Status.INVALID) {
                byCode.put(status.code(), status);
            }
        }
        String code = JsonFields.choiceOf(node, byCode.keySet(), findings);
        return code == null ? null : byCode.get(code);
    }

    private int whole(@Nullable JsonNode node, int least, int most, int otherwise) {
        if (node == null) {
            return otherwise;
        }
        double value = PlainNumber.isPlain(node.text()) ? Double.parseDouble(node.text()) : Double.NaN;
        if (value != Math.rint(value) || value < least || value > most) {
            Phrase message = say(least == most ? "not-the-number" : "not-whole", "key", node.key());
            findings.error(
                    node,
                    DiagnosticCode.OUT_OF_RANGE,
                    message.with("least", least).with("most", most),
                    node.key());
            return otherwise;
        }
        return (int) value;
    }

    private InvalidLessonException invalid() {
        return new InvalidLessonException(findings.inOrder());
    }
}
