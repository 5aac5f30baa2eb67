package balancetutor.lesson.read;

import balancetutor.chemistry.Reaction;
import balancetutor.lesson.fields.Findings;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.model.Composition;
import balancetutor.model.Definitions;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Conditions;
import balancetutor.process.EnergyOptions;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.VolumeRule;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Species;
import balancetutor.thermo.Substance;
import balancetutor.thermo.water.SteamTables;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Checks that a lesson with energy balances has every figure that they need, and says where to put one that it lacks. */
final class EnergyDataCheck {
    private final ReadContext reading;
    private final Findings findings;
    private final Flowsheet flowsheet;
    private final Problem problem;
    private final Conditions conditions;
    private final Set<String> reported = new HashSet<>();

    private EnergyDataCheck(ReadContext reading, Problem problem) {
        this.reading = reading;
        this.problem = problem;
        findings = reading.findings;
        flowsheet = problem.flowsheet();
        conditions = problem.conditions();
    }

    /** @param problem the flowsheet, which has no errors, with nothing known about it yet */
    static void check(ReadContext reading, Problem problem) {
        if (problem.conditions().energy().isMechanical()) {
            new EnergyDataCheck(reading, problem).checkMechanical();
        } else if (problem.hasEnergyBalances()) {
            EnergyDataCheck needs = new EnergyDataCheck(reading, problem);
            problem.flowsheet()
                    .streams()
                    .forEach(stream -> stream.species().forEach(species -> needs.check(stream, species)));
            problem.flowsheet().units().forEach(needs::check);
        }
    }

    private void checkMechanical() {
        Definitions definitions = new Definitions(problem, Composition.FRACTIONS, true);
        for (Stream stream : flowsheet.streams()) {
            if (!problem.isByMass()
                    || !definitions.isDefined(Quantity.VOLUME_FLOW.at(stream.id()))
                    || VolumeRule.of(stream, flowsheet) == VolumeRule.GAS_LAW) {
                Phrase message = EnergyReader.say(
                        problem.isByMass() ? "mechanical-density" : "mechanical-mass", "stream", stream.id());
                findings.error(
                        reading.streams.nodeOf(stream.id()), DiagnosticCode.MISSING_DENSITY, message, stream.id());
            }
        }
    }

    /** Whether the species' figure has to be turned from moles to mass, or back. */
    private boolean needsMolarMass(Stream stream, String id) {
        EnergyOptions energy = conditions.energy();
        EnergyOptions.OwnCapacity own = energy.capacities().get(stream.id());
        boolean inSolution = stream.species().stream()
                .anyMatch(each -> energy.solutionOf(stream, each).isPresent());
        boolean heldGas = energy.isHeld(stream) && conditions.phaseOf(stream, id) == Phase.GAS;
        return (own != null && own.perMass() != problem.isByMass()) || (problem.isByMass() && (inSolution || heldGas));
    }

    private void check(Stream stream, String id) {
        if (conditions.energy().stated().contains(id)) {
            return;
        }
        Species species = flowsheet.species(id);
        Substance substance = species.thermo();
        Phase phase = conditions.phaseOf(stream, id);
        if (substance == null) {
            lacks(id, "no-data", "");
        } else if (species.molarMass() == null && needsMolarMass(stream, id) && !conditions.isSteam(stream)) {
            lacks(id, "no-molar-mass", "");
        } else if (SteamTables.describe(species) && (stream.isPure() || phase == Phase.SOLID)) {
            if (phase == Phase.SOLID || conditions.energy().capacities().containsKey(stream.id())) {
                findings.error(
                        reading.streams.nodeOf(stream.id()),
                        DiagnosticCode.MISSING_PROPERTY,
                        Findings.phrase(phase == Phase.SOLID ? "steam.no-ice" : "steam.own-cp", "stream", stream.id()),
                        id);
            }
        } else if (!stream.phases().containsKey(id)
                && conditions.energy().solutionOf(stream, id).isEmpty()
                && substance.phases().size() > 1) {

            if (reported.add("phase of " + stream.id())) {
                findings.error(
                        reading.streams.nodeOf(stream.id()),
                        DiagnosticCode.MISSING_KEY,
                        EnergyReader.say("no-phase", "stream", stream.id(), "species", id),
                        "phase");
            }
        } else if (!substance.has(phase)) {
            lacks(id, "no-phase-data", phase.code());
        } else if (species.molarMass() == null
                && (substance.isPerMass() != problem.isByMass()
                        || (conditions.isRealGas(stream) && problem.isByMass()))) {
            lacks(id, "no-molar-mass", "");
        } else if (conditions.isRealGas(stream) && substance.critical().isEmpty()) {
            lacks(id, "no-critical", "");
        } else if (conditions.isCompressed(stream, id)
                && substance.molarVolume(phase).isEmpty()) {
            lacks(id, "no-density", "");
        }
    }

    private void check(ProcessUnit unit) {
        Map<String, Double> stated = conditions.energy().reactionEnthalpies();
        Set<String> fromElements = new LinkedHashSet<>();
        for (Reaction reaction : unit.reactions()) {
            fromElements.addAll(stated.containsKey(reaction.id()) ? List.of() : reaction.species());
            if (problem.isByMass()) {
                for (String id : reaction.species()) {
                    if (flowsheet.species(id).molarMass() == null) {
                        lacks(id, "no-molar-mass", "");
                    }
                }
            }
        }
        Set<String> present = ControlVolume.of(flowsheet, unit).species();
        if (unit.isBalancedByElements()) {
            present.stream()
                    .filter(id -> flowsheet.species(id).formula() != null)
                    .forEach(fromElements::add);
        }
        fromElements.removeAll(conditions.energy().stated());
        for (String id : fromElements) {
            Substance substance = flowsheet.species(id).thermo();
            if (substance == null || !substance.hasFormation()) {
                lacks(id, "no-formation", unit.id());
            } else if (unit.isBalancedByElements()
                    && stated.keySet().stream()
                            .anyMatch(other -> flowsheet.reaction(other).coefficient(id) != 0)) {
                lacks(id, "two-sources", unit.id());
            }
        }
        if (unit.isSplitter()) {
            Stream inlet = flowsheet.inlets(unit.id()).get(0);
            for (Stream outlet : flowsheet.outlets(unit.id())) {
                if (conditions.energy().isHeld(inlet) != conditions.energy().isHeld(outlet)
                        || !Objects.equals(
                                conditions.energy().capacities().get(inlet.id()),
                                conditions.energy().capacities().get(outlet.id()))) {
                    Phrase message = EnergyReader.say(
                            "splitter-alike", "unit", unit.id(), "inlet", inlet.id(), "outlet", outlet.id());
                    findings.error(
                            reading.streams.nodeOf(outlet.id()), DiagnosticCode.INVALID_UNIT, message, unit.id());
                } else if (findings.errors() == 0
                        && present.stream()
                                .anyMatch(id -> conditions.phaseOf(inlet, id) != conditions.phaseOf(outlet, id)
                                        || inlet.saturation() != outlet.saturation())) {
                    Phrase message = EnergyReader.say(
                            "splitter-phase", "unit", unit.id(), "inlet", inlet.id(), "outlet", outlet.id());
                    findings.error(
                            reading.streams.nodeOf(outlet.id()), DiagnosticCode.INVALID_UNIT, message, unit.id());
                }
            }
        }
    }

    private void lacks(String species, String what, String detail) {
        if (reported.add(species)) {
            findings.error(
                    reading.species.nodeOf(species),
                    DiagnosticCode.MISSING_PROPERTY,
                    EnergyReader.say(what, "species", species, "detail", detail),
                    species);
        }
    }
}
