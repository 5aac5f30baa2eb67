package balancetutor.lesson.read;

import static java.util.Objects.requireNonNull;

import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.fields.LessonKeys;
import balancetutor.lesson.json.JsonNode;
import balancetutor.process.EnergyOptions;
import balancetutor.units.Constants;
import balancetutor.units.FlowUnit;
import balancetutor.units.LessonUnits;
import balancetutor.units.UnitParser;
import balancetutor.units.UnitSystem;
import java.util.Objects;

/** Reads what a lesson's units rest on: its {@code atmosphere}, its {@code standard} conditions and its volume unit. */
final class UnitsReader {
    private UnitsReader() {}

    /** Lets the lesson's values be read from here on. */
    static void read(JsonFields lesson, ReadContext reading) {
        FlowUnit flow = reading.flowUnit;
        if (flow == null) {
            return;
        }
        JsonNode time = lesson.get("time");
        JsonNode volume = time == null ? null : time.member("volumeUnit");
        UnitSystem working = time == null
                ? UnitSystem.steady(flow)
                : UnitSystem.inTime(
                        flow, volume != null && volume.text().strip().equals("m3"));
        if (volume != null) {
            reading.values.authorsUnits().keepVolumes();
        }
        if (reading.treatment == EnergyOptions.Treatment.MECHANICAL) {
            reading.values.authorsUnits().preferMechanicalUnits();
        }
        reading.values.useUnits(LessonUnits.of(parser(lesson, reading), working));
    }

    /** The lesson's units, shown as the values that have been read so far were written. */
    static LessonUnits asWritten(ReadContext reading) {
        LessonUnits units = requireNonNull(reading.values.units());
        return reading.inAuthorsUnits
                ? units.showing(reading.values.authorsUnits().system(units.working()))
                : units;
    }

    private static UnitParser parser(JsonFields lesson, ReadContext reading) {
        JsonNode atmosphere = lesson.get("atmosphere");
        JsonNode node = lesson.get("standard");
        if (atmosphere == null && node == null) {
            return UnitParser.USUAL;
        }
        PropertyReader properties = new PropertyReader(reading, false, null);
        JsonFields standard = node == null ? null : reading.fields(node, LessonKeys.STANDARD);
        Double kelvin = properties.kelvin(standard == null ? null : standard.get("temperature"));
        Double pascal = properties.pascal(standard == null ? null : standard.get("pressure"));
        return new UnitParser(
                Objects.requireNonNullElse(properties.pascal(atmosphere), Constants.PASCALS_PER_ATMOSPHERE),
                Objects.requireNonNullElse(kelvin, Constants.ZERO_CELSIUS),
                Objects.requireNonNullElse(pascal, Constants.PASCALS_PER_ATMOSPHERE));
    }
}
