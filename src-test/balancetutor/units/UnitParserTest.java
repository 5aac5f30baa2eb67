package balancetutor.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The factors are those of NIST Special Publication 811 and of the table inside the cover of any textbook. */
class UnitParserTest {
    private static double convert(double figure, String from, String to) {
        assertThat(UnitParser.unit(from).converts(UnitParser.unit(to))).isTrue();
        return UnitParser.unit(from).convert(figure, UnitParser.unit(to));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1; ton; kg; 907.18474
            1; t/d; kg/hr; 41.6666667
            1; lb-mole/h; mol/s; 0.12599788
            1; gpm; L/min; 3.785411784
            1; bbl; m3; 0.1589873
            1; ft³; cm^3; 28316.85
            1; inHg; Pa; 3386.39
            1; psia; kPa; 6.894757
            1; in H2O; Pa; 249.0889
            1; hp; W; 745.6999
            1; ft lbf/lbm; J/kg; 2.989067
            1; ft·lbf/lbm; m2/s2; 2.989067
            1; Btu/h; W; 0.2930711
            1; Btu/(lb °F); kJ/kg°C; 4.1868
            1; Btu/lb-°F; kJ/kg/K; 4.1868
            1; cal/g mol K; J mol⁻¹ K⁻¹; 4.184
            1; J/mol.K; kJ/(kmol*ºC); 1
            18; g mol-1; kg/kmol; 18
            1; lb/ft3; kg m-3; 16.01846
            1; L atm; J; 101.325
            200; mg/kg; ppm; 200
            63; g/100 g; %; 63
            2; mM; mol/m3; 2
            60; 1/h; /min; 1
            5; kg per hour; kg/d; 120
            40; ℃; ℉; 104
            0; degF; °R; 459.67
            50; psig; bar; 4.460628645
            2; bar gauge; kPa abs; 301.325
            100; kPa(g); atm; 1.986923
            22.41397; L(STP); mol; 1
            100; Nm³/h; kmol/h; 4.461503
            359.0373; SCF; lbmol; 1
            1; m3/h (STP); SCMH; 1
            1; SCFM; ft3(STP)/h; 60
            10; mg/Nm3; g/kmol; 0.2241397
            """)
    void convertsWhatPeopleWrite(double figure, String from, String to, double expected) {
        assertThat(convert(figure, from, to)).isCloseTo(expected, withinPercentage(1e-4));
    }

    @Test
    void decimalFiguresStayExact() {
        assertThat(convert(0.555, "%", "")).isEqualTo(0.00555);
        assertThat(convert(212, "°F", "°C")).isEqualTo(100);
        assertThat(convert(32, "°F", "°C")).isZero();
        assertThat(convert(2.4, "t/d", "kg/h")).isEqualTo(100);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"kgg", "kg/", "kg/(h", "kg - h", "°C gauge", "kg (STP)", "m33", "psig gauge", "2 kg", "kg water"
            })
    void refusesWhatIsNoUnit(String text) {
        assertThat(UnitParser.USUAL.parse(text)).isEmpty();
    }

    @Test
    void aLessonSetsItsAtmosphereAndItsStandardConditions() {
        // At 60 °F and 14.696 psia, a pound-mole takes 379.5 cubic feet.
        UnitParser parser = new UnitParser(90_000, 288.7056, 101_325);
        assertThat(parser.parse("barg").orElseThrow().convert(1, UnitParser.unit("bar")))
                .isEqualTo(1.9);
        assertThat(parser.parse("SCF").orElseThrow().convert(379.5, UnitParser.unit("lbmol")))
                .isCloseTo(1, within(1e-4));
    }

    @Test
    void aShareByMassIsNoShareByMoles() {
        assertThat(UnitParser.unit("mg/kg").converts(UnitParser.unit("ppmv"))).isFalse();
        assertThat(UnitParser.unit("wt%").converts(UnitParser.unit("g/100 g"))).isTrue();
        assertThat(UnitParser.unit("ppm").converts(UnitParser.unit("mol%"))).isTrue();
    }

    @Test
    void aResultsUnitMaySayWhatItIsOf() {
        assertThat(UnitParser.USUAL
                        .parseDescribed("g of water/kg dry air")
                        .orElseThrow()
                        .in(Unit.ONE))
                .isEqualTo(1e-3);
    }

    @Test
    void everyLineOfTheTableIsAUnitThatReadsBack() {
        for (UnitTable.Entry entry : UnitTable.entries()) {
            assertThat(UnitParser.unit(entry.name())).isEqualTo(UnitParser.USUAL.unitOf(entry));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Kg/hr, kg/h, kmol/h",
        "t/d, t/d, Mmol/d",
        "lbm, lb, lbmol",
        "mg/min, mg/min, mmol/min",
        "ton/h, ton/h, ton-mol/h"
    })
    void aFlowUnitHasAPartnerThatNeedsNoFactor(String text, String name, String partner) {
        FlowUnit unit = FlowUnit.parse(text).orElseThrow();
        assertThat(unit).hasToString(name);
        assertThat(unit.partner(FlowUnit.Kind.AMOUNT)).hasToString(partner);
    }

    @ParameterizedTest
    @ValueSource(strings = {"oz/h", "SCFM", "Nm3/h", "kg/m3", "kg h", "", "kg/100 h"})
    void otherUnitsAreNoFlowUnits(String text) {
        assertThat(FlowUnit.parse(text)).isEmpty();
    }
}
