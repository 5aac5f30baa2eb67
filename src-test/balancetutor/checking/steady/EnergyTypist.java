package balancetutor.checking.steady;

import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Problem;
import balancetutor.process.Stream;
import balancetutor.thermo.Phase;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;

/** Types a volume's energy balance as a learner might, from the plant's own data and with nothing of the checker's. */
final class EnergyTypist {
    private final HeatPlant plant;
    private final Problem problem;
    private final ControlVolume volume;
    private final Random random;
    private final String mistake;
    private final String flow;
    private final Style style;
    private final boolean substitutes;
    private final int figures;
    private final boolean fromElements;
    private final double reference;
    private final Stream victim;
    private boolean spoilt;

    private enum Style {
        STREAM_TOTALS,
        STREAM_AVERAGES,
        SPECIES,
        HEAT_CAPACITIES,
        TABLE
    }

    /** @param mistake the code of the one to make, or empty */
    EnergyTypist(HeatPlant plant, Problem problem, ControlVolume volume, Random random, String mistake) {
        this.plant = plant;
        this.problem = problem;
        this.volume = volume;
        this.random = random;
        this.mistake = mistake;
        flow = plant.byMass() ? "m" : "n";
        style = Style.values()[random.nextInt(Style.values().length)];
        substitutes = random.nextBoolean();
        figures = List.of(3, 4, 5, 15).get(random.nextInt(4));
        fromElements = style == Style.STREAM_TOTALS || random.nextBoolean();
        boolean free = volume.reactions().isEmpty()
                && (mistake.isEmpty() || mistake.startsWith("heat") || mistake.contains("latent"));
        reference = free ? List.of(298.15, 273.15, 313.15).get(random.nextInt(3)) : 298.15;
        victim = volume.streams().get(random.nextInt(volume.streams().size()));
    }

    /** Empty if the mistake cannot be made in this volume and form. */
    Optional<String> type() {
        List<String> in = new ArrayList<>();
        List<String> out = new ArrayList<>();
        for (Stream stream : volume.streams()) {
            boolean enters = volume.inlets().contains(stream);
            if (!(stream.equals(victim) && makes("missing-stream"))) {
                (enters ? in : out).add(carried(stream));
            }
        }
        for (Symbol exchange : volume.exchanges()) {
            if (!makes("missing-heat")) {
                (makes("heat-sign") ? out : in)
                        .add(datum(
                                exchange.toString(),
                                pick(exchange.toString(), exchange.name() + "_" + exchange.index(0))));
            }
        }
        for (Reaction reaction : volume.reactions()) {
            if (fromElements == makes("mixed-reference")) {
                (!fromElements && makes("reaction-heat-sign") ? in : out)
                        .add(pick("xi1", "ξ1") + "*" + reactionHeat(reaction));
            }
        }
        if (mistake.isEmpty() && volume.reactions().isEmpty() && random.nextInt(4) == 0) {
            volume.inlets().forEach(stream -> in.add("7*" + flow + stream.id()));
            volume.outlets().forEach(stream -> out.add("7*" + flow + stream.id()));
        }
        return mistake.isEmpty() || spoilt ? Optional.of(arranged(in, out)) : Optional.empty();
    }

    private boolean makes(String code) {
        spoilt |= code.equals(mistake);
        return code.equals(mistake);
    }

    private String arranged(List<String> in, List<String> out) {
        Collections.shuffle(in, random);
        String left = in.isEmpty() ? "0" : String.join(" + ", in);
        String right = out.isEmpty() ? "0" : String.join(" + ", out);
        return pick(
                left + " = " + right,
                right + " = " + left,
                "0 = " + right + " - (" + left + ")",
                "(" + left + ")/2 = (" + right + ")/2");
    }

    private String carried(Stream stream) {
        String id = stream.id();
        String total = datum(flow + "[" + id + "]", flow + id);
        String letter = fromElements ? "h" : pick("dh", "Δh");
        if (style == Style.STREAM_TOTALS) {
            return "H_" + id;
        } else if (style == Style.STREAM_AVERAGES) {
            return total + "*" + letter + id;
        }
        StringJoiner terms = new StringJoiner(" + ");
        for (String species : stream.species()) {
            String fraction = (plant.byMass() ? "x[" : "y[") + id + "," + species + "]";
            String amount =
                    stream.isPure() ? total : pick(flow + id + species, total + "*" + datum(fraction, fraction));
            terms.add(amount + "*"
                    + (style == Style.SPECIES
                            ? letter + pick("[" + id + "," + species + "]", "_" + id + "," + species)
                            : enthalpy(stream, plant.matter(species))));
        }
        return terms.toString();
    }

    private String enthalpy(Stream stream, HeatPlant.Matter matter) {
        boolean liquid = problem.conditions().phaseOf(stream, matter.id()) == Phase.LIQUID;
        boolean steam = !liquid && matter.liquidCp() > 0;
        boolean boils = steam && !makes("missing-latent-heat");
        Double kelvin = plant.given().get("T[" + stream.id() + "]");
        Double bar = plant.given().get("P[" + stream.id() + "]");
        double formation = fromElements ? matter.formation() : 0;
        double cp = liquid ? matter.liquidCp() : matter.gasCp();
        double start = steam ? HeatPlant.BOILS : reference;
        if (style == Style.TABLE && kelvin != null) {
            return rounded(formation
                    + cp * (kelvin - start)
                    + (steam ? matter.liquidCp() * (start - reference) : 0)
                    + (boils ? matter.latent() : 0)
                    + (bar == null ? 0 : 0.1 * (bar - 1)));
        }
        String temperature = "T" + stream.id();
        if (kelvin != null && stream.equals(victim) && makes("celsius-for-kelvin")) {
            temperature = Long.toString(Math.round(kelvin - 273.15));
        } else if (kelvin != null && substitutes) {
            temperature = temperature(kelvin);
        }
        // In "(41 - 25 °C)" both would be in °C, and right.
        String from = temperature.matches("\\d\\d\\d?") && spoilt ? Double.toString(start) : temperature(start);
        String capacity = matter.liquidCp() == 0 ? pick("Cp_" + matter.id(), rounded(cp)) : rounded(cp);
        return "(" + capacity + "*(" + temperature + " - " + from + ")"
                + (formation == 0
                        ? ""
                        : " + " + pick("Hf_" + matter.id(), "ΔHf[" + matter.id() + "]", rounded(formation)))
                + (steam
                        ? " + " + rounded(matter.liquidCp()) + "*(" + temperature(start) + " - "
                                + temperature(reference) + ")"
                        : "")
                + (boils ? " + " + pick("λ", "dHv_W", rounded(matter.latent())) : "")
                + (bar == null ? "" : " + 0.1*(P" + stream.id() + " - 1)") + ")";
    }

    private String temperature(double kelvin) {
        return pick(
                Double.toString(kelvin),
                kelvin + " K",
                Math.round(kelvin - 273.15) + " °C",
                Long.toString(Math.round(kelvin)));
    }

    private String reactionHeat(Reaction reaction) {
        double heat = reaction.species().stream()
                .mapToDouble(id -> reaction.coefficient(id)
                        * plant.matter(id).formation()
                        * (plant.byMass() ? plant.matter(id).molarMass() : 1))
                .sum();
        return pick("dHr1", "ΔHr", rounded(heat));
    }

    private String datum(String key, String symbol) {
        Double value = plant.given().get(key);
        return value == null || !substitutes
                ? symbol
                : "(" + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() + ")";
    }

    /** To so many figures, but never into the digits before the point. */
    private String rounded(double value) {
        int whole = (int) Math.log10(Math.abs(value) + 1) + 1;
        return "("
                + BigDecimal.valueOf(value)
                        .round(new MathContext(Math.max(whole, figures)))
                        .toPlainString() + ")";
    }

    private String pick(String... options) {
        return options[random.nextInt(options.length)];
    }
}
