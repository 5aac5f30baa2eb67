package balancetutor.report.plot;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import balancetutor.report.drawing.Box;
import balancetutor.report.export.picture.PlotPicture;
import balancetutor.report.export.picture.Svg;
import balancetutor.report.export.picture.Typeface;
import balancetutor.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotsTest {
    /** C = 2 (1 − exp(−t/20)) mol/L as it stands, with t in minutes. */
    private static final String TANK = """
    {"format": 1, "id": "tank", "title": "Tank", "flowUnit": "mol/min",
     "parameters": {"flow": {"value": 5, "min": 1, "max": 10}, "drain": "flow", "span": 60, "most": 1.5},
     "species": [{"id": "S", "name": "salt"}, {"id": "W", "name": "water"}],
     "units": [{"id": "tank", "type": "vessel"}],
     "streams": [{"id": "1", "to": "tank", "species": ["S", "W"]}, {"id": "2", "from": "tank", "species": ["S", "W"]}],
     "given": {"q[1]": "flow", "q[2]": "drain", "C[1,S]": 2},
     "time": {"duration": "span", "carrier": "W", "initial": {"V[tank]": 100}, "plots": [%s]},
     "find": [{"id": "last", "label": "At the end", "expression": "C[tank,S]", "unit": "mol/L"}]%s}
    """;

    private static final String TUBE = """
    {"format": 1, "id": "tube", "title": "Tube", "flowUnit": "mol/min",
     "parameters": {"tau": {"value": 3, "min": 0.5, "max": 10, "label": "Residence time (min)"}},
     "species": [{"id": "A"}, {"id": "B"}],
     "units": [{"id": "P", "type": "reactor", "model": "pfr", "reactions": [{"id": "p", "equation": "A -> B", "rate": "0.5*C[P,A]^2"}]},
       {"id": "S", "type": "reactor", "model": "segregated", "reactions": [{"id": "s", "equation": "A -> B", "rate": "0.5*C[S,A]"}]}],
     "streams": [{"id": "1", "to": "P", "species": ["A"]}, {"id": "2", "from": "P", "species": ["A", "B"]},
       {"id": "3", "to": "S", "species": ["A"]}, {"id": "4", "from": "S", "species": ["A", "B"]}],
     "given": {"q[1]": 4, "C[1,A]": 2, "tau[P]": "tau", "q[3]": 4, "C[3,A]": 2, "tau[S]": "tau"},
     "time": {"duration": 1, "plots": [%s]},
     "find": [{"id": "plug", "expression": "C[2,A]", "unit": "mol/L"}, {"id": "mixed", "expression": "C[4,A]", "unit": "mol/L"}]%s}
    """;
    private static final String LIMITED = """
    {"id": "salt", "curves": ["C[tank,S]"], "steady": true, "average": true, "limit": {"value": "most", "averagedOver": "900 s"}}""";
    private static final Words WORDS = Words.english();

    private static Lesson read(String lesson, String plots, String more, Map<String, Double> settings, String language)
            throws InvalidLessonException {
        return LessonReader.read(new LessonSource("test.json", lesson.formatted(plots, more)), settings, language);
    }

    private static List<Plot> plots(String lesson, String plots, Map<String, Double> settings)
            throws InvalidLessonException {
        Lesson read = read(lesson, plots, "", settings, "");
        return new Plots(read, read.solve().simulation(), WORDS).all();
    }

    private static void assertFollows(Plot.Curve curve, DoubleUnaryOperator exact) {
        assertThat(curve.x()).hasSizeGreaterThan(10).isSorted();
        for (int i = 0; i < curve.x().length; i++) {
            assertThat(curve.y()[i]).isCloseTo(exact.applyAsDouble(curve.x()[i]), within(1e-5));
        }
    }

    @Test
    void aCurveItsSteadyStateAndItsAverageAreThoseOfTheClosedForm() throws InvalidLessonException {
        Plot plot = plots(TANK, LIMITED, Map.of()).get(0);
        assertFollows(plot.curves().get(0), t -> 2 * (1 - Math.exp(-t / 20)));
        assertThat(plot.levels().stream().mapToDouble(Plot.Level::value).toArray())
                .containsExactly(new double[] {2, 2 - 2 * (1 - Math.exp(-3)) / 3, 1.5}, within(1e-6));
        assertThat(List.of(plot.across(), plot.up())).containsExactly("Time (min)", "Concentration (mol/L)");
        assertThat(plot.stops()).startsWith(0, 0.5, 1).endsWith(60);
    }

    /** Over a to b the average is 2 − 40 (exp(−a/20) − exp(−b/20)) / 15. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    60 | 1.5 | WRONG  | the worst 15 min, from 45 min on, average 1.852 mol/L
    60 | 1.9 | RIGHT  | average 1.852 mol/L, against 1.9 mol/L
    15 | 0.6 | RIGHT  | the average over 15 min is 0.593 mol/L
    15 | 0.5 | WRONG  | the average over 15 min is 0.593 mol/L
    10 | 0.2 | WRONG  | these 10 min alone bring the average over 15 min to 0.2841 mol/L
    10 | 0.3 | NOTICE | Too short to tell
    """)
    void aLimitIsJudgedOverItsOwnTime(double span, double most, Plot.Tone tone, String says)
            throws InvalidLessonException {
        assertThat(plots(TANK, LIMITED, Map.of("span", span, "most", most))
                        .get(0)
                        .notes())
                .singleElement()
                .satisfies(note -> {
                    assertThat(note.text()).contains(says);
                    assertThat(note.tone()).isEqualTo(tone);
                });
    }

    @Test
    void theWorstSpanMayLieInTheMiddleAndACeilingIsOnThePeak() throws InvalidLessonException {
        // 900 − (t − 30)² averages 900 − 10²/3 from 20 to 40.
        List<Plot> plots = plots(TANK, """
    {"id": "a", "curves": ["t*(60 - t)"], "limit": {"value": 880, "averagedOver": 20}},
    {"id": "b", "curves": ["t*(60 - t)"], "limit": {"value": 880}}""", Map.of());
        assertThat(plots.get(0).notes().get(0).text()).startsWith("Within").contains("from 20 min on, average 866.7");
        assertThat(plots.get(1).notes().get(0).text()).startsWith("Over").contains("reaches 900");
    }

    @Test
    void aStoppedRunEndsAtAMarkWithItsReasonAndClearsNoLimit() throws InvalidLessonException {
        Plot plot = plots(
                        TANK,
                        "{\"id\": \"v\", \"curves\": [\"V[tank]\"], \"limit\": {\"value\": 120}}",
                        Map.of("drain", 9.0))
                .get(0);
        assertFollows(plot.curves().get(0), t -> 100 - 4 * t);
        assertThat(plot.stops()[plot.stops().length - 1]).isCloseTo(25, within(1e-4));
        assertThat(plot.notes())
                .singleElement()
                .extracting(Plot.Note::text)
                .asString()
                .contains("25 min");
        assertThat(layout(plot, 680, 320).strokes()).anyMatch(stroke -> stroke.role() == PlotLayout.Role.STOP);
    }

    @Test
    void aCurveThatBlowsUpIsCutWhileItsShapeCanStillBeSeen() throws InvalidLessonException {
        // dC/dt = C² from C = 1 gives 1/(1 − t).
        Plot plot = plots("""
    {"format": 1, "id": "pot", "title": "Pot", "flowUnit": "mol/min", "species": [{"id": "A"}],
     "units": [{"id": "pot", "type": "vessel"}], "streams": [{"id": "1", "to": "pot", "species": ["A"]}],
     "given": {"V[pot]": 1, "n[1,A]": "C[pot,A]^2"}, "time": {"duration": 2, "initial": {"C[pot,A]": 1}, "plots": [%s]}%s}
    """, "", Map.of()).get(0);
        Plot.Curve curve = plot.curves().get(0);
        assertThat(curve.stopped()).isTrue();
        assertThat(curve.at(0.5)).isCloseTo(2, within(1e-3));
        assertThat(curve.y()[curve.y().length - 1]).isBetween(20.0, 101.0);
        assertThat(plot.notes()).hasSize(1);
    }

    @Test
    void aSweepMovesTheParametersThatFollowAndKeepsAVariantsOthers() throws InvalidLessonException {
        Plot plot = plots(
                        TANK,
                        "{\"id\": \"s\", \"sweep\": \"flow\", \"curves\": [{\"find\": \"last\"}]}",
                        Map.of("span", 40.0, "flow", 3.3))
                .get(0);
        assertFollows(plot.curves().get(0), flow -> 2 * (1 - Math.exp(-0.4 * flow)));
        assertThat(plot.present()).hasValue(3.3);
        assertThat(plot.stops()).contains(1, 3.3, 10);
    }

    @Test
    void withNoPlotsStatedTheReactorsAreComparedAndFollowed() throws InvalidLessonException {
        List<Plot> plots = plots(TUBE, "", Map.of());
        assertThat(plots)
                .extracting(Plot::across)
                .containsExactly(
                        "Residence time (min)", "Volume from the inlet (L)", "Time spent (min)", "Time spent (min)");
        assertFollows(plots.get(0).curves().get(0), tau -> 2 / (1 + tau));
        assertFollows(plots.get(0).curves().get(1), tau -> 2 / (1 + 0.5 * tau));
        assertFollows(plots.get(1).curves().get(0), volume -> 2 / (1 + volume / 4));
        assertFollows(plots.get(3).curves().get(0), age -> Math.exp(-age / 3) / 3);
    }

    @Test
    void aTubeIsDrawnOverItsResidenceTimeOrItsLength() throws InvalidLessonException {
        List<Plot> plots = plots(TUBE, """
    {"id": "a", "over": "age[P]", "curves": ["C[P,A]", {"find": "mixed"}]},
    {"id": "b", "over": "v[P]/2", "overLabel": "Length", "overUnit": "m", "curves": ["C[P,A]"]}""", Map.of());
        assertFollows(plots.get(0).curves().get(0), age -> 2 / (1 + age));
        assertThat(plots.get(0).curves().get(1).at(2.9)).isCloseTo(0.8, within(1e-5));
        assertFollows(plots.get(1).curves().get(0), length -> 2 / (1 + length / 2));
        assertThat(plots.get(1).across()).isEqualTo("Length (m)");
    }

    @Test
    void itsTextsAreTranslated() throws InvalidLessonException {
        Lesson lesson = read(TANK, LIMITED, """
    , "translations": {"es": {"plots": {"salt": "Sal", "salt.1": "Dentro", "salt.limit": "Tope", "salt.axis": "Salinidad"}}}""", Map.of(), "es");
        Plot plot =
                new Plots(lesson, lesson.solve().simulation(), new Words("es", Locale.forLanguageTag("es"))).plot(0);
        assertThat(List.of(
                        plot.title(),
                        plot.up(),
                        plot.across(),
                        plot.curves().get(0).name(),
                        plot.levels().get(2).name()))
                .containsExactly("Sal", "Salinidad (mol/L)", "Tiempo (min)", "Dentro", "Tope");
        assertThat(plot.notes().get(0).text()).startsWith("Supera el límite").contains("1,852");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    "curves": []                                                   | curves
    "curves": ["C[P,Z]"]                                           | “Z”
    "curves": ["T[P]"]                                             | T[P]
    "curves": [{"find": "plg"}]                                    | “plug”
    "curves": [{"find": "plug", "expression": "t"}]                | either
    "curves": [{"label": "x"}]                                     | expression
    "curves": ["C[P,A]*t"]                                         | Make a curve of each
    "curves": ["C[P,A]"], "over": "t"                              | of its own
    "curves": ["C[P,A]"], "average": true                          | changes in time
    "curves": ["t"], "steady": "yes"                               | true or false
    "curves": ["t"], "limit": {"value": "150 ppm"}                 | the number alone
    "curves": ["t"], "limit": {"value": 1, "averagedOver": "2 kg"} | kg
    "curves": ["C[S,A]"], "sweep": "tau"                           | outlet stream
    "curves": ["C[2,A]"], "sweep": "tau", "to": 0.1                | a larger
    "curves": ["C[2,A]"], "from": 1                                | sweep
    "curves": ["t", "t", "t", "t", "t", "t", "t", "t", "t"]        | at most 8
    """)
    void aPlotThatCannotBeDrawnIsRefusedWithTheCure(String keys, String cure) {
        InvalidLessonException refusal = assertThrows(
                InvalidLessonException.class, () -> plots(TUBE, "{\"id\": \"a\", " + keys + "}", Map.of()));
        assertThat(refusal.diagnostics()).singleElement().satisfies(error -> {
            assertThat(WORDS.plain(error.message())).contains(cure);
            assertThat(requireNonNull(error.place()).path()).contains("plots");
        });
    }

    private static PlotLayout layout(Plot plot, double width, double height) {
        return new PlotLayout(plot, width, height, 12, WORDS.figures(), text -> Typeface.SANS.width(text, 12));
    }

    @Test
    void noWordsTouchOrLeaveThePictureWhateverTheCurves() {
        Random random = new Random(8);
        for (int round = 0; round < 300; round++) {
            double size = Math.pow(10, random.nextInt(25) - 12);
            List<Plot.Curve> curves = new ArrayList<>();
            for (int i = random.nextInt(8); i >= 0; i--) {
                curves.add(new Plot.Curve(
                        "a long name ".repeat(1 + random.nextInt(6)).strip(),
                        new double[] {0, 7 / size},
                        new double[] {size * random.nextGaussian(), size * random.nextInt(2)},
                        false));
            }
            Plot plot = new Plot(
                    "",
                    "",
                    "Across",
                    "Up",
                    "ppm",
                    false,
                    curves,
                    List.of(new Plot.Level(Plot.Kind.LIMIT, "Limit", size, 0)),
                    OptionalDouble.of(1 / size),
                    List.of(),
                    List.of());
            Box whole = new Box(0, 0, 360 + random.nextInt(600), 290 + random.nextInt(200));
            List<Box> taken = new ArrayList<>();
            for (PlotLayout.Label label :
                    layout(plot, whole.width(), whole.height()).labels()) {
                Box box = new Box(
                        label.at().x(),
                        label.at().y() - 9,
                        label.at().x() + Typeface.SANS.width(label.text(), 12),
                        label.at().y() + 2);
                assertThat(whole.union(box)).as(label.text()).isEqualTo(whole);
                assertThat(taken).as(label.text()).noneMatch(box::overlaps);
                taken.add(box);
            }
        }
    }

    @Test
    void thePlateHasRoundTicksAndKeepsAnAuthorsTextAsText() throws InvalidLessonException {
        Plot plot = plots(
                        TANK,
                        "{\"id\": \"a\", \"curves\": [{\"label\": \"<b>\", \"expression\": \"C[tank,S]/1e6\"}]}",
                        Map.of())
                .get(0);
        assertThat(Svg.of(PlotPicture.of(plot, WORDS), ""))
                .contains(">1.5×10⁻⁶<", ">10⁻⁶<", ">60<", "&lt;b&gt;")
                .doesNotContain("NaN");
    }
}
