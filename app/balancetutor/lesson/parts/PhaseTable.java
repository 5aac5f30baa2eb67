package balancetutor.lesson.parts;

import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.thermo.HeatCapacity;
import balancetutor.thermo.Phase;
import balancetutor.thermo.PhaseData;
import balancetutor.thermo.Substance;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Joins what a lesson says of a species' phases with the bundled data, and puts their enthalpies on one scale. */
public final class PhaseTable {
    private static final double STANDARD = Substance.STANDARD_KELVIN;

    /** A latent heat may differ by this share from what the formation enthalpies give before the author is told. */
    private static final double AGREEMENT = 0.005;

    /** What the lesson states for one phase, in SI. */
    public record Stated(
            JsonNode node,
            @Nullable Double formation,
            @Nullable HeatCapacity cp,
            @Nullable Double entropy,
            @Nullable Double volume) {}

    /** Boiling or melting. */
    public record Transition(JsonNode node, Phase lower, Phase upper, double heat, double kelvin) {}

    private final Map<Phase, PhaseData> bundled;
    private final Map<Phase, Stated> stated;
    private final List<Transition> transitions;
    private final Findings findings;
    private final Map<Phase, JsonNode> mentions = new EnumMap<>(Phase.class);
    private final Map<Phase, Double> enthalpies = new EnumMap<>(Phase.class);

    public PhaseTable(
            Map<Phase, PhaseData> bundled, Map<Phase, Stated> stated, List<Transition> transitions, Findings findings) {
        this.bundled = bundled;
        this.stated = stated;
        this.transitions = transitions;
        this.findings = findings;
        for (Transition transition : transitions) {
            mentions.put(transition.lower(), transition.node());
            mentions.put(transition.upper(), transition.node());
        }
        stated.forEach((phase, own) -> mentions.put(phase, own.node()));
    }

    public boolean hasFormation() {
        return !bundled.isEmpty() || stated.values().stream().anyMatch(own -> own.formation() != null);
    }

    /** Every phase that is known; not all of them, if there was an error. */
    public Map<Phase, PhaseData> phases() {
        placeEnthalpies();
        Map<Phase, PhaseData> phases = new EnumMap<>(Phase.class);
        for (Phase phase : Phase.values()) {
            Double enthalpy = enthalpies.get(phase);
            JsonNode mention = mentions.get(phase);
            HeatCapacity cp = cp(phase);
            List<Double> points = statedTemperatures(phase);
            if (mention != null && cp == null && points.size() != 1) {
                findings.error(
                        mention,
                        DiagnosticCode.MISSING_KEY,
                        Findings.phrase("substance.no-cp", "phase", phase.code()),
                        "cp");
            } else if (mention != null && enthalpy == null) {
                findings.error(
                        mention,
                        DiagnosticCode.MISSING_KEY,
                        Findings.phrase("substance.unlinked", "phase", phase.code()),
                        "formation");
            } else if (enthalpy != null) {
                // With no heat capacity the phase is known at one temperature only, which its range says.
                phases.put(
                        phase,
                        new PhaseData(
                                enthalpy,
                                either(phase, Stated::entropy, PhaseData::entropy),
                                cp != null ? cp : HeatCapacity.constant(0, points.get(0), points.get(0)),
                                either(phase, Stated::volume, PhaseData::volume)));
            }
        }
        return phases;
    }

    /** The lesson's formation enthalpies come first, then its latent heats, then the bundled data. */
    private void placeEnthalpies() {
        stated.forEach((phase, own) -> {
            if (own.formation() != null) {
                enthalpies.put(phase, own.formation());
            }
        });
        followTransitions();
        double shift = 0;
        for (Phase phase : bundled.keySet()) {
            // A bundled phase is shifted with its neighbour, which keeps the latent heat between them.
            shift = enthalpies.containsKey(phase)
                    ? enthalpies.get(phase) - bundled.get(phase).enthalpy()
                    : shift;
        }
        for (Map.Entry<Phase, PhaseData> entry : bundled.entrySet()) {
            enthalpies.putIfAbsent(entry.getKey(), entry.getValue().enthalpy() + shift);
            followTransitions();
        }
        if (enthalpies.isEmpty() && !mentions.isEmpty()) {
            enthalpies.put(Collections.max(mentions.keySet()), 0.0);
            followTransitions();
        }
        for (Transition transition : transitions) {
            Double lower = enthalpies.get(transition.lower());
            Double upper = enthalpies.get(transition.upper());
            if (lower != null
                    && upper != null
                    && Math.abs(upper - lower - standardGap(transition)) > AGREEMENT * transition.heat()) {
                findings.warn(
                        transition.node(),
                        DiagnosticCode.UNUSED_VALUE,
                        Findings.phrase(
                                "substance.latent-unused",
                                "key",
                                transition.node().key()),
                        transition.node().key());
            }
        }
    }

    private void followTransitions() {
        for (int pass = 0; pass < transitions.size(); pass++) {
            for (Transition transition : transitions) {
                Double lower = enthalpies.get(transition.lower());
                Double upper = enthalpies.get(transition.upper());
                if (lower != null) {
                    enthalpies.putIfAbsent(transition.upper(), lower + standardGap(transition));
                } else if (upper != null) {
                    enthalpies.put(transition.lower(), upper - standardGap(transition));
                }
            }
        }
    }

    /** The latent heat, carried to 298.15 K by Kirchhoff's law. */
    private double standardGap(Transition transition) {
        return transition.heat()
                + sensible(transition.lower(), transition.kelvin())
                - sensible(transition.upper(), transition.kelvin());
    }

    private double sensible(Phase phase, double kelvin) {
        HeatCapacity cp = cp(phase);
        return cp == null ? 0 : cp.enthalpyChange(STANDARD, kelvin);
    }

    private @Nullable HeatCapacity cp(Phase phase) {
        return either(phase, Stated::cp, PhaseData::cp);
    }

    /** The temperatures at which the lesson fixes this phase's enthalpy. */
    private List<Double> statedTemperatures(Phase phase) {
        Set<Double> points = new TreeSet<>();
        Stated own = stated.get(phase);
        if (own != null && own.formation() != null) {
            points.add(STANDARD);
        }
        transitions.stream()
                .filter(each -> each.lower() == phase || each.upper() == phase)
                .forEach(each -> points.add(each.kelvin()));
        return List.copyOf(points);
    }

    private <T> @Nullable T either(
            Phase phase, Function<Stated, @Nullable T> own, Function<PhaseData, @Nullable T> otherwise) {
        Stated first = stated.get(phase);
        PhaseData second = bundled.get(phase);
        T value = first == null ? null : own.apply(first);
        return value != null || second == null ? value : otherwise.apply(second);
    }
}
