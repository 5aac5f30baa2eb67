package balancetutor.authoring.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.EditResult;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.statement.StatementWriter;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.Parameter;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Diagnostic;
import balancetutor.process.ProcessUnit;
import balancetutor.text.Words;
import balancetutor.thermo.Species;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditsTest {
    private final Words words = Words.english();

    @Test
    void renamingEverythingInEveryLessonChangesNoValue() {
        for (LessonSource source : Course.bundled()) {
            Draft original = new Draft(source.text());
            Draft draft = original;
            for (IdKind kind : IdKind.values()) {
                for (String id : kind.idsIn(original)) {
                    draft = Renaming.rename(draft, kind, id, "z" + id);
                }
                assertThat(kind.idsIn(draft)).allMatch(id -> id.startsWith("z"));
            }
            assertThat(List.copyOf(Drafts.values(draft).values()))
                    .as(source.file())
                    .usingElementComparator((one, other) -> Math.abs(one - other) <= 1e-7 * (1 + Math.abs(one)) ? 0 : 1)
                    .isEqualTo(List.copyOf(Drafts.values(original).values()));
            assertThat(Drafts.read(draft).warnings())
                    .hasSameSizeAs(Drafts.read(original).warnings());
            // A law that the statement quotes follows the names in it.
            assertThat(Drafts.read(draft).statement().replaceAll("`[^`]*`", ""))
                    .hasSameSizeAs(Drafts.read(original).statement().replaceAll("`[^`]*`", ""));
        }
    }

    @Test
    void renamingTellsAThingFromOthersThatAreSpeltTheSame() {
        Draft draft = new Draft("""
                {"parameters": {"t": 2}, "species": [{"id": "H"}, {"id": "H2"}, {"id": "1"}],
                 "units": [{"id": "R", "reactions": [{"id": "1", "equation": "2H+H2 -> 3 H"}]}], "streams": [{"id": "1"}],
                 "given": {"m[1]": "2*t t/h", "G[1,H]": 1, "x[ 1 , 1 ]": 1}, "metadata": {"note": "m[1]"}}""");
        assertThat(Renaming.rename(draft, IdKind.STREAM, "1", "F").text())
                .contains("\"m[F]\"", "G[1,H]", "x[F,1]", "\"note\": \"m[1]\"");
        assertThat(Renaming.rename(draft, IdKind.SPECIES, "H", "A").text()).contains("2 A+H2 -> 3 A", "G[1,A]");
        assertThat(Renaming.rename(draft, IdKind.PARAMETER, "t", "p").text()).contains("2*p t/h");
        assertThat(List.of("H2", "a b", "Global", ""))
                .allMatch(id -> Renaming.rename(draft, IdKind.SPECIES, "H", id).equals(draft));
    }

    @Test
    void removingAnythingLeavesNoReferenceToIt() {
        for (LessonSource source : Course.bundled()) {
            Draft original = new Draft(source.text());
            for (IdKind kind : List.of(IdKind.UNIT, IdKind.STREAM, IdKind.REACTION, IdKind.FIND, IdKind.DEFINITION)) {
                for (String id : kind.idsIn(original)) {
                    Draft draft = Removal.remove(original, kind, id);
                    assertThat(kind.idsIn(draft)).doesNotContain(id);
                    // A definition takes along those that rest on it.
                    if (kind != IdKind.DEFINITION) {
                        assertThat(kind.idsIn(draft))
                                .hasSize(kind.idsIn(original).size() - 1);
                    }
                    assertThat(codes(draft))
                            .as("%s without %s %s", source.file(), kind, id)
                            .doesNotContain("unknown-reference", "syntax");
                }
            }
        }
    }

    @Test
    void aSurfaceIsWrittenWithStarsAndItsSitesAreBalanced() {
        Draft draft = Draft.blank("surface");
        for (String typed : List.of("*", "H2", "H*")) {
            draft = ChemistryEdits.addSpecies(draft, typed, words::plain);
        }
        assertThat(draft.flowsheet().species()).extracting(Species::id).containsExactly("S", "H2", "H_S");
        JsonPath reaction = JsonPath.of("units", 0, "reactions", 1);
        Draft unbalanced = Drafts.bundled("catalyst-surface").withText(reaction.then("equation"), "O2 + S ⇌ O_S");
        assertThat(ChemistryEdits.balance(unbalanced, reaction, words::plain)
                        .draft()
                        .text(reaction.then("equation")))
                .isEqualTo("O2 + 2 S <=> 2 O_S");
    }

    @Test
    void aRemovedParameterLeavesItsValue() {
        Draft original = Drafts.bundled("recycle-and-purge");
        Draft fixed = Removal.remove(original, IdKind.PARAMETER, "conversion");
        assertThat(Drafts.values(fixed)).isEqualTo(Drafts.values(original));
        assertThat(fixed.text()).contains("converts 85 %").doesNotContain("{conversion}");
    }

    @Test
    void speciesGoOnAsFarAsTheyHaveNoChoice() {
        Draft draft = Drafts.bundled("recycle-and-purge");
        draft = FlowsheetEdits.carry(ChemistryEdits.addSpecies(draft, "Argon", words::plain), "1", "Ar", true);
        assertThat(carriers(draft)).containsExactly("1", "3");
        draft = FlowsheetEdits.carry(draft, "6", "Ar", true);
        assertThat(carriers(draft)).containsExactly("1", "3", "5", "6", "7");
        draft = FlowsheetEdits.carry(draft.withFigure(JsonPath.of("given", "y[7,Ar]"), "0.1"), "5", "Ar", false);
        assertThat(carriers(draft)).containsExactly("1", "3");
        assertThat(draft.text()).doesNotContain("y[7,Ar]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C3H8 + O2 -> CO2 + water | C3H8 + 5 O2 -> 3 CO2 + 4 H2O
            7 N2 + H2 <=> NH3 | N2 + 3 H2 <=> 2 NH3
            C8H18 + O2 -> CO2 + H2O | 2 C8H18 + 25 O2 -> 16 CO2 + 18 H2O
            KMnO4 + HCl -> KCl + MnCl2 + H2O + Cl2 | 2 KMnO4 + 16 HCl -> 2 KCl + 2 MnCl2 + 8 H2O + 5 Cl2
            Ca(OH)2 + H3PO4 -> Ca3(PO4)2 + H2O | 3 CaOH2 + 2 H3PO4 -> Ca3PO42 + 6 H2O
            CH1.8O0.5 + O2 -> CO2 + H2O | 10 CH18O05 + 12 O2 -> 10 CO2 + 9 H2O
            CH4 + O2 -> CO + CO2 + H2O | studio.balance.several
            CH4 + O2 -> CO2 | studio.balance.impossible
            CO + CO2 -> O2 | studio.balance.impossible
            A -> B | studio.balance.no-formula
            CH4 + O2 | chemistry.no-arrow
            """)
    void reactionsAreBalancedFromFormulas(String typed, String expected) {
        JsonPath reaction = JsonPath.of("units", 0, "reactions", 0);
        Draft draft = ChemistryEdits.addReaction(
                FlowsheetEdits.addUnit(Draft.blank("t"), "R", ProcessUnit.Type.REACTOR), "R", typed);
        EditResult outcome = ChemistryEdits.balance(draft, reaction, words::plain);
        assertThat(outcome.trouble() ? outcome.message().key() : outcome.draft().text(reaction.then("equation")))
                .isEqualTo(expected);
    }

    @Test
    void everyCommonSpeciesHasANameAndASoundFormula() {
        for (CommonSpecies common : CommonSpecies.all()) {
            Species added = Drafts.withSpecies(words.plain(common.name()))
                    .flowsheet()
                    .species()
                    .get(0);
            assertThat(added.id()).isEqualTo(common.id());
            assertThat(added.formula() == null).isEqualTo(common.formula().isEmpty());
        }
        assertThat(Drafts.withSpecies("B").flowsheet().species("B").formula()).isNull();
    }

    @Test
    void aSplitterInALoopAsksForItsRecycleToPurgeRatioFirst() {
        Draft draft = Drafts.bundled("recycle-and-purge");
        SplitRatio first = SplitRatio.waysFor(draft.flowsheet(), "T").get(0);
        assertThat(first).isEqualTo(new SplitRatio("7", "6", SplitRatio.Kind.RECYCLE_TO_PURGE));
        assertThat(first.valueIn(draft)).isEqualTo("returned");
        // A fifth of the inlet purged is four recycled for each one purged.
        assertThat(Drafts.values(new SplitRatio("6", "5", SplitRatio.Kind.SHARE).state(first.state(draft, ""), "20 %"))
                        .get("n[7]"))
                .isCloseTo(31.52, within(0.01));
    }

    @Test
    void aFigureBecomesAParameterThatTheStatementFollows() {
        JsonPath slot = JsonPath.of("given", "x[3,salt]");
        Draft draft = Drafts.evaporator()
                .withFigure(slot, "92 %")
                .withText(JsonPath.of("statement"), "92 kg become 92 % salt.");
        Draft varied = ParameterEdits.vary(draft, slot, "Salt");
        assertThat(varied.text(JsonPath.of("statement"))).isEqualTo("92 kg become {x3_salt} % salt.");
        assertThat(Drafts.read(varied).parameters())
                .containsExactly(new Parameter("x3_salt", "Salt (%)", 92, 88.0, 96.0, 1.0));
        assertThat(Drafts.read(varied).problem().given())
                .isEqualTo(Drafts.read(draft).problem().given());
    }

    @Test
    void aStatementWrittenFromTheDataTellsEveryFigure() {
        assertThat(written(Drafts.bundled("recycle-and-purge")))
                .contains(
                        "Reactor R (Reactor) takes streams 1 (hydrogen), 2 (carbon monoxide) and 7 (recycle)",
                        "CO + 3 H2 → CH4 + W",
                        "The molar flow of stream 1 is 100 kmol/h.",
                        "The conversion of hydrogen in R is 85 %.",
                        "The ratio of the molar flow of stream 7 to the molar flow of stream 6 is 4.",
                        "Overall conversion of hydrogen");
        Course.bundled()
                .forEach(source -> assertThat(written(new Draft(source.text()))).doesNotContain("{"));
    }

    private String written(Draft lesson) {
        Draft draft = lesson.without(JsonPath.of("statement"));
        for (JsonPath relation : draft.items(JsonPath.of("relations"))) {
            draft = draft.without(relation.then("text"));
        }
        return Drafts.read(new StatementWriter(draft, words::plain).completed()).statement();
    }

    private static List<String> carriers(Draft draft) {
        return draft.flowsheet().streams().stream()
                .filter(stream -> stream.carries("Ar"))
                .map(stream -> stream.id())
                .toList();
    }

    private static List<String> codes(Draft draft) {
        try {
            LessonReader.read(new LessonSource("", draft.text()));
            return List.of();
        } catch (InvalidLessonException e) {
            return e.diagnostics().stream().map(Diagnostic::printedCode).toList();
        }
    }
}
