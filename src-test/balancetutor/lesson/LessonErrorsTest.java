package balancetutor.lesson;

import static balancetutor.lesson.Samples.errorsOf;
import static balancetutor.lesson.Samples.plant;
import static balancetutor.lesson.Samples.withKeys;
import static balancetutor.lesson.Samples.withRelation;
import static balancetutor.lesson.Samples.wordsOf;
import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.message.Diagnostic;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake gives one error, and no more, where the ¦ in the changed text stands. */
class LessonErrorsTest {
    private static void assertOneError(String marked, String code, String words) {
        String before = marked.substring(0, marked.indexOf('¦'));
        List<Diagnostic> errors = errorsOf(marked.replace("¦", ""));
        assertThat(errors)
                .extracting(Samples::wordsOf)
                .singleElement()
                .asString()
                .contains(words);
        Diagnostic.Place place = errors.get(0).place();
        assertThat(errors.get(0).printedCode()).isEqualTo(code);
        assertThat(place.line()).isEqualTo(before.split("\n", -1).length);
        assertThat(place.column()).isEqualTo(before.length() - before.lastIndexOf('\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'x[1,E]': 0.5,  | 'x[1,E]': 0.5¦       | syntax | comma is missing
            0.5,            | 0¦,5,                | syntax | decimal point
            '2 %'           | ¦2 %                 | syntax | “2 %”
            '2 %'           | ¦2%                  | syntax | quotation marks
            'plant'         | ¦“plant”             | syntax | straight
            'given'         | ¦given               | syntax | quotation marks
            'given':        | 'given'¦             | syntax | colon
            'feed',         | ¦,                   | syntax | value is missing
            'feed',         | 'feed',¦,            | syntax | extra comma
            ['E', 'W', 'I'] | ['E', 'W', 'I'¦}     | syntax | “]”
            'kg/h',         | ¦'kg/h,              | syntax | not closed
            Feed            | ¦\\alpha             | syntax | backslash
            'given'         | ¦/* 'given'          | syntax | never closed
            '68.0' }        | '68.0' } } ¦x        | syntax | has ended
            'feed',         | 'feed*¦$',           | syntax | no meaning
            'm[5]'          | '¦(m[5]'             | syntax | never closed
            """)
    void brokenSyntax(String old, String marked, String code, String words) {
        assertOneError(plant(old, marked), code, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'format': 1      | 'format': ¦3, 'heat': 1    | newer-format      | format 3
            'format': 1      | 'format': ¦0               | out-of-range      | from 1 to 2
            'given'          | ¦'givn'                    | unknown-key       | “given”
            'streams'        | ¦'Streams'                 | unknown-key       | “streams”
            'parameters'     | ¦'inputs'                  | unknown-key       | “inputs”
            'from': 'Rx'     | ¦'form': 'Rx'              | unknown-key       | “from”
            'from': 'T', 'species' | ¦'origin': 'T', 'species' | unknown-key  | from
            'type': 'ratio'  | ¦'tpye': 'ratio'           | unknown-key       | “type”
            'reactions'      | ¦'chemistry'               | unknown-key       | reactions
            { 'id': 'T', 'type': 'splitter' } | ¦{ 'id': 'T' } | missing-key  | "type"
            { 'id': '1',     | ¦{                         | missing-key       | "id"
            'x[1,I]'         | ¦'x[1,E]'                  | duplicate-key     | line 25
            'x[1,I]'         | ¦'x[1, E]'                 | duplicate-key     | x[1,E]
            'id': '6'        | 'id': ¦'5'                 | duplicate-id      | line 22
            ['W', 'A']       | ['W', 'A', ¦'W']           | duplicate-id      | twice
            ['W', 'A']       | ¦'W'                       | wrong-type        | list
            ['W', 'A']       | ¦[]                        | empty-list        | at least one
            'ethylene'       | ¦true                      | wrong-type        | text
            'separator'      | ¦'seperator'               | unknown-value     | “separator”
            'conversion'     | ¦'extent'                  | unknown-value     | selectivity
            'plant'          | ¦'../plant'                | invalid-id        | hyphens
            'id': '2'        | 'id': ¦'two a'             | invalid-id        | letters
            'id': '2'        | 'id': ¦'Global'            | invalid-id        | reserved
            'to': 'Still'    | 'to': ¦'Stil'              | unknown-reference | “Still”
            'over': 'Rx'     | 'over': ¦'global'          | unknown-reference | “Global”
            ['E', 'W', 'I']  | [¦'e', 'W', 'I']           | unknown-reference | “E”
            'E + W -> A'     | ¦'E + 2Z -> A'             | unknown-reference | “Z”
            'feed',          | ¦'2*fead',                 | unknown-reference | “feed”
            'm[3]/feed'      | ¦'share + 1'               | unknown-reference | “share”
            'm[3]': '68.0'   | ¦'shares': 1               | unknown-reference | “share”
            'm[1]'           | ¦'m[9]'                    | unknown-reference | no stream “9”
            'min': 50        | 'min': ¦'5 kg'             | wrong-unit        | pure number
            'feed': { 'value': 100 | 'feed': { 'value': ¦'1/0' | not-finite   | feed
            """)
    void keysAndNames(String old, String marked, String code, String words) {
        assertOneError(plant(old, marked), code, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'kg/h'         | ¦'m/h'                    | wrong-unit         | lbmol
            'feed',        | ¦'5 kmol/h',              | wrong-unit         | kg/h
            'feed',        | ¦'5 kg',                  | wrong-unit         | per time
            'feed',        | ¦'5 %',                   | wrong-unit         | kg/h
            'feed',        | ¦'2 feed',                | wrong-unit         | to multiply
            '2 %'          | ¦'2 mol%'                 | wrong-unit         | mole fraction
            '0.8 kg/L'     | ¦'0.8 kg'                 | wrong-unit         | density
            'feed',        | ¦'1,500',                 | ambiguous-number   | decimal point
            'feed',        | ¦-3,                      | out-of-range       | negative
            0.5,           | ¦50,                      | out-of-range       | "50 %"
            0.25           | ¦'125 %'                  | out-of-range       | between 0 and 1
            'feed',        | ¦NaN,                     | not-finite         | m[1]
            'feed',        | ¦1e999,                   | not-finite         | m[1]
            'feed',        | ¦'9^9^9^9',               | not-finite         | m[1]
            'm[5]'         | ¦'m[5]/(feed - 100)'      | not-finite         | division by zero
            'feed',        | ¦'2*m[2]',                | invalid-value      | relation
            0.5,           | ¦0.99,                    | fractions-sum      | 101 %
            0.5,           | ¦0.5, 'x[1,W]': 0.474,    | fractions-sum      | 99.4 %
            'm[1]'         | ¦'m1'                     | invalid-symbol     | such as m[1]
            'm[1]'         | ¦'F[1]'                   | invalid-symbol     | “F”
            'x[1,I]'       | ¦'x[1]'                   | invalid-symbol     | x[stream,species]
            'm[1]'         | ¦'M[I]'                   | missing-molar-mass | of I
            'm[1]'         | ¦'M[E]'                   | invalid-symbol     | molarMass
            'x[1,I]'       | ¦'x[1,A]'                 | absent-species     | does not carry A
            'm[1]'         | ¦'G[r1,I]'                | absent-species     | neither forms
            'm[1]'         | ¦'V[1]'                   | missing-density    | stream 1
            'm[1]'         | ¦'n[1]': 1, 'n[2]'        | missing-molar-mass | of I is needed for n[1]
            'C2H4'         | ¦'C2h4'                   | invalid-formula    | “h”
            'E + W -> A'   | ¦'E + W'                  | invalid-reaction   | arrow
            'E + W -> A'   | ¦'E + 2 W -> A'           | unbalanced-reaction | O is 2 on the left against 1
            'E + W -> A'   | ¦'E + I -> A'             | missing-molar-mass | reaction r1
            'reactor', 'reactions' | 'mixer', ¦'reactions' | invalid-unit   | not a reactor
            { 'id': 'T',   | { 'id': ¦'U', 'type': 'other' }, { 'id': 'T', | invalid-unit | No stream
            { 'id': '6', 'from': 'T', | ¦{ 'id': '6',  | invalid-stream     | not joined
            '5', 'from': 'T', 'to': 'Rx', 'species': ['I', | ¦'5', 'from': 'T', 'to': 'Rx', 'species': [ | invalid-unit | different species
            """)
    void valuesAndChemistry(String old, String marked, String code, String words) {
        assertOneError(plant(old, marked), code, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            { 'type': 'conversion', 'over': ¦'Still', 'species': 'E', 'value': 1 }                     | invalid-relation | Nothing reacts
            { 'type': 'conversion', 'over': 'Rx', 'species': ¦'A', 'value': 1 }                        | invalid-relation | uses up A
            { 'type': 'selectivity', 'over': 'Rx', 'product': 'A', 'byproduct': ¦'I', 'value': 2 }     | invalid-relation | forms I
            ¦{ 'type': 'yield', 'over': 'Rx', 'product': 'A', 'reactant': 'E', 'value': 1 }            | missing-key      | "per"
            { 'type': 'excess', 'over': 'Rx', 'species': 'W', 'value': 1, 'reactions': ['r1', ¦'r1'] } | invalid-relation | all of the E
            { 'type': 'excess', 'over': 'Rx', 'species': 'W', 'value': 1, 'stream': ¦2 }               | invalid-relation | does not enter
            ¦{ 'type': 'excess', 'over': 'Rx', 'species': 'E', 'value': 1 }                            | invalid-relation | combustion
            { 'type': 'recovery', 'species': 'E', 'from': 2, 'to': ¦3, 'value': 1 }                    | absent-species   | does not carry E
            { 'type': 'sameComposition', 'streams': ¦[3, 4] }                                          | invalid-relation | different species
            ¦{ 'type': 'equation', 'equation': 'feed = 100' }                                          | invalid-relation | no flow
            { 'type': 'analysis', 'stream': 3, 'by': 'mass', 'shares': ¦{ 'W': 0.5, 'A': 0.4 } }       | fractions-sum    | 90 %
            ¦{ 'type': 'analysis', 'stream': 4, 'by': 'mole', 'shares': { 'E': 0.5 } }                 | missing-molar-mass | of I
            """)
    void relations(String marked, String code, String words) {
        assertOneError(withRelation(marked), code, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'basis': { 'm[1]': 1, ¦'m[2]': 1 }                      | invalid-basis     | one flow
            'basis': { ¦'x[1,E]': 1 }                               | invalid-basis     | not the flow
            'basis': { 'm[1]': ¦0 }                                 | out-of-range      | above zero
            'level': ¦4                                             | out-of-range      | from 1 to 3
            'expectedStatus': ¦'underspecifed'                      | unknown-value     | “underspecified”
            'notes': { ¦'equation': 'x' }                           | unknown-key       | “equations”
            'translations': { 'fr': { 'units': { ¦'Stil': 'x' } } } | unknown-reference | “Still”
            """)
    void optionalKeys(String marked, String code, String words) {
        assertOneError(withKeys(marked), code, words);
    }

    @Test
    void massMustBalanceWhereAtomsDo() {
        assertOneError(
                plant("'C2H5OH'", "'C2H5OH', 'molarMass': 47", "'E + W", "¦'E + W"), "unbalanced-reaction", "47 g");
    }

    @Test
    void aSplitterHasOneInlet() {
        assertOneError(
                plant("'id': 'T'", "'id': ¦'T'", "'3', 'from': 'Still'", "'3', 'to': 'T', 'from': 'Still'"),
                "invalid-unit",
                "2 inlets");
    }

    @Test
    void allErrorsComeInOneRunInTheOrderOfTheFile() {
        List<Diagnostic> errors =
                errorsOf(plant("'given'", "'givn'", "0.5,", "50,", "'to': 'Still'", "'to': 'Stil'", "C2H4", "Xx"));
        assertThat(errors)
                .extracting(error -> error.place().path())
                .containsExactly("$.species[0].formula", "$.streams[1].to", "$.givn", "$.givn[\"x[1,E]\"]");
    }

    @Test
    void theExcerptOfALongLineKeepsItsCaretOnTheFault() {
        Diagnostic.Place place =
                errorsOf(plant("0.5,", "55,").replace('\n', '\t')).get(0).place();
        assertThat(place.excerpt()).hasSizeLessThan(110).doesNotContain("\t");
        assertThat(place.excerpt().substring(place.caret())).startsWith("55,");
    }

    @Test
    void otherJsonIsOneError() {
        assertThat(wordsOf(errorsOf("{\"name\": \"x\", \"version\": 2}").get(0)))
                .contains("not a lesson");
        assertThat(wordsOf(errorsOf("```json\n" + plant() + "```").get(0))).contains("starts with “```json”");
        assertThat(errorsOf("[1]")).extracting(Diagnostic::printedCode).containsExactly("not-a-lesson");
    }
}
