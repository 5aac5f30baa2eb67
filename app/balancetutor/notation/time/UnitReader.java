package balancetutor.notation.time;

import balancetutor.chemistry.FlowUnit;
import balancetutor.dynamics.Letter;
import balancetutor.dynamics.Measures;
import balancetutor.notation.LookAlikes;
import balancetutor.process.ThermalUnits;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a unit made of others, such as {@code L/(mol min)}, and gives its size in the lesson's coherent units. */
final class UnitReader {
    private static final Pattern ATOM =
            Pattern.compile("(%|°\\s?[CF]|\\p{L}++)(?:\\^?([23])|([²³])|(\\^-1|⁻¹))?(?![\\p{L}\\p{N}_])");
    private static final Pattern BRACKETED = Pattern.compile("\\(([^()]{1,30})\\)");

    private final Map<String, Scale> atoms = new HashMap<>();

    private enum Base {
        MASS,
        AMOUNT,
        LENGTH,
        TIME,
        TEMPERATURE,
        ENERGY
    }

    /** A number in the unit is {@code offset + factor * number} in the lesson. */
    record Scale(double factor, double offset, Map<String, Integer> powers) {
        static final Scale ONE = new Scale(1, 0, Map.of());

        private static Scale of(double factor, Base base) {
            return new Scale(factor, 0, Map.of(base.name(), 1));
        }

        Scale times(Scale other, int power) {
            Map<String, Integer> all = new HashMap<>(powers);
            other.powers.forEach((base, own) -> all.merge(base, own * power, Integer::sum));
            all.values().removeIf(each -> each == 0);
            return new Scale(factor * Math.pow(other.factor, power), 0, all);
        }

        Scale scaled(double by) {
            return new Scale(factor * by, 0, powers);
        }
    }

    record Suffix(Scale scale, int end) {}

    UnitReader(Measures measures) {
        FlowUnit flow = measures.flowUnit();
        Scale metre = Scale.of(Math.cbrt(1000 / measures.volume().size()), Base.LENGTH);
        Scale litre = Scale.ONE.times(metre, 3).scaled(1e-3);
        Scale mole = Scale.of(1 / flow.partner(FlowUnit.Kind.AMOUNT).measure().size(), Base.AMOUNT);
        Scale second = Scale.of(measures.convert(Letter.AGE, 1, "s").orElseThrow(), Base.TIME);
        Scale joule = Scale.of(1, Base.ENERGY);
        Scale kelvin = Scale.of(1, Base.TEMPERATURE);
        define(
                Scale.of(1 / flow.partner(FlowUnit.Kind.MASS).measure().size(), Base.MASS),
                "g 1 mg 1e-3 µg 1e-6 kg 1e3 lb 453.59237");
        define(mole, "mol 1 mole 1 moles 1 mmol 1e-3 kmol 1e3 Mmol 1e6 lbmol 453.59237");
        define(metre, "m 1 dm 0.1 cm 0.01 mm 1e-3 ft 0.3048");
        define(litre, "L 1 l 1 mL 1e-3 ml 1e-3 gal 3.785411784");
        define(mole.times(litre, -1), "M 1 mM 1e-3");
        define(second, "s 1 sec 1 min 60 h 3600 hr 3600 d 86400 day 86400 days 86400");
        define(joule, "J 1 kJ 1e3 MJ 1e6 cal 4.184 kcal 4184 kWh 3.6e6");
        define(joule.times(second, -1), "W 1 kW 1e3 MW 1e6");
        define(
                joule.times(metre, -3),
                "Pa 1 kPa 1e3 MPa 1e6 mbar 100 bar 1e5 atm 101325 mmHg 133.32236842105263 psi 6894.757293168");
        define(Scale.ONE, "% 1e-2 ppm 1e-6 ppb 1e-9");
        atoms.put("K", kelvin);
        atoms.put("°C", new Scale(1, ThermalUnits.ZERO_CELSIUS, kelvin.powers()));
        atoms.put("°F", new Scale(1 / 1.8, ThermalUnits.ZERO_CELSIUS - 32 / 1.8, kelvin.powers()));
    }

    private void define(Scale unit, String namesAndSizes) {
        String[] parts = namesAndSizes.split(" ", -1);
        for (int i = 0; i < parts.length; i += 2) {
            atoms.put(parts[i], unit.scaled(Double.parseDouble(parts[i + 1])));
        }
    }

    /** Null if the text is not one unit. No text is the unit of a pure number. */
    @Nullable
    Scale whole(String unit) {
        String plain = LookAlikes.plain(unit).strip().replaceFirst("^1 ?/", "/");
        Suffix suffix = plain.isEmpty() ? new Suffix(Scale.ONE, 0) : at(plain, 0, word -> false);
        return suffix == null || suffix.end() < plain.length() ? null : suffix.scale();
    }

    /** The unit that follows a number, if any. What is also a symbol counts only beside a unit that is none, as in {@code kg/h}. */
    @Nullable
    Suffix at(String plain, int after, Predicate<String> isSymbol) {
        int start = LookAlikes.skipSpaces(plain, after);
        Suffix first = atom(plain, start);
        boolean sure = first != null && !isSymbol.test(plain.substring(start, first.end()));
        int end = plain.startsWith("1/", start) && start > after ? start + 1 : after;
        Suffix unit = first != null ? first : new Suffix(Scale.ONE, end);
        while (LookAlikes.at(plain, LookAlikes.skipSpaces(plain, unit.end())) == '/') {
            int from = LookAlikes.skipSpaces(plain, LookAlikes.skipSpaces(plain, unit.end()) + 1);
            Suffix below = LookAlikes.at(plain, from) == '(' ? bracketed(plain, from) : atom(plain, from);
            boolean symbolic = below == null
                    || Arrays.stream(plain.substring(from, below.end()).split("[ *.()]+"))
                            .filter(word -> !word.isEmpty())
                            .allMatch(isSymbol);
            if (below == null || (symbolic && !sure)) {
                break;
            }
            sure = true;
            unit = new Suffix(unit.scale().times(below.scale(), -1), below.end());
        }
        return sure ? unit : null;
    }

    private @Nullable Suffix bracketed(String plain, int start) {
        Matcher inside = BRACKETED.matcher(plain).region(start, plain.length());
        if (!inside.lookingAt()) {
            return null;
        }
        Scale product = Scale.ONE;
        for (String word : inside.group(1).strip().split("[ *.]+", -1)) {
            Suffix each = atom(word, 0);
            if (each == null || each.end() < word.length()) {
                return null;
            }
            product = product.times(each.scale(), 1);
        }
        return new Suffix(product, inside.end());
    }

    private @Nullable Suffix atom(String plain, int start) {
        Matcher atom = ATOM.matcher(plain).region(start, plain.length());
        Scale scale = atom.lookingAt() ? atoms.get(atom.group(1).replace(" ", "")) : null;
        if (scale == null) {
            return null;
        }
        String written = atom.group(2) != null ? atom.group(2) : atom.group(3);
        int power;
        if (atom.group(4) != null) {
            power = -1;
        } else if (written == null) {
            power = 1;
        } else if ("2²".contains(written)) {
            power = 2;
        } else {
            power = 3;
        }
        return new Suffix(power == 1 ? scale : Scale.ONE.times(scale, power), atom.end());
    }
}
