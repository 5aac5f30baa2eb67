package balancetutor.process.relation;

import static balancetutor.process.relation.Equilibrium.IN;
import static balancetutor.process.relation.Equilibrium.K;
import static balancetutor.process.relation.Equilibrium.OVER;
import static balancetutor.process.relation.Equilibrium.REACTIONS;
import static balancetutor.process.relation.Equilibrium.STREAM;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.numerics.RowSpace;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.ReactingSystem;
import balancetutor.process.RelationRule;
import balancetutor.process.Stream;
import balancetutor.process.entry.Field;
import balancetutor.process.entry.FieldValue;
import balancetutor.process.entry.Referent;
import balancetutor.process.entry.RelationEntry;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Species;
import balancetutor.thermo.Substance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads an {@link Equilibrium}, and checks that the reactor's outlet and the species' data allow it. */
final class EquilibriumReader {
    private static final double EXACT = 1e-9;
    private final RelationEntry entry;
    private final Flowsheet flowsheet;

    EquilibriumReader(RelationEntry entry) {
        this.entry = entry;
        flowsheet = entry.flowsheet();
    }

    private Phrase say(String key, String... slotsAndTexts) {
        return entry.fill(Phrase.of("equilibrium.lesson." + key), slotsAndTexts);
    }

    @Nullable
    RelationRule read() {
        String over = entry.get(OVER).id();
        String named = entry.get(STREAM).id();
        String basis = entry.get(IN).option();
        List<String> listed = new ArrayList<>();
        entry.get(REACTIONS).items().forEach(item -> listed.add(item.id()));
        boolean sound = entry.areSound(Referent.STREAM)
                && entry.areSound(Referent.REACTION)
                && entry.areSound(Referent.SPECIES);
        if (over == null || !sound || !entry.isSound(Referent.UNIT, over) || entry.hasErrors()) {
            return null;
        }
        ProcessUnit reactor = flowsheet.unit(over);
        Stream stream = outlet(reactor, named);
        if (stream == null) {
            return null;
        }
        ReactingSystem system =
                reactor.isBalancedByElements() ? byElements(reactor, stream) : byReactions(reactor, stream, listed);
        if (system == null || entry.hasErrors()) {
            return null;
        }
        Map<String, Expr> constants = entry.get(K).isPresent() ? constants(system) : Map.of();
        if (!entry.get(K).isPresent()) {
            checkData(system);
        }
        if (basis != null && !entry.get(K).isPresent()) {
            entry.get(IN).refuse(say("basis-without-constant"));
        } else if (basis != null && !basis.equals(Field.FRACTIONS) && !system.isGas()) {
            entry.get(IN).refuse(say("pressure-of-liquid", "stream", stream.id()));
        }
        if (entry.isByMass()) {
            checkMasses(reactor, system);
        }
        boolean inFractions = !system.isGas() || Field.FRACTIONS.equals(basis);
        double standardBar = inFractions ? 0 : entry.barsIn(Objects.requireNonNullElse(basis, "bar"));
        return entry.hasErrors() ? null : new Equilibrium(system, constants, standardBar, List.of());
    }

    private @Nullable Stream outlet(ProcessUnit reactor, @Nullable String named) {
        List<Stream> outlets = flowsheet.outlets(reactor.id());
        if (!reactor.isReactor()) {
            entry.get(OVER).refuse(say("not-a-reactor", "unit", reactor.id()));
        } else if (!entry.isFirstAbout(reactor.id())) {
            entry.get(OVER).refuse(say("twice", "unit", reactor.id()));
        } else if (named == null ? outlets.size() != 1 : !outlets.contains(flowsheet.stream(named))) {
            entry.get(STREAM)
                    .refuse(say(outlets.isEmpty() ? "no-outlet" : "which-outlet", "unit", reactor.id())
                            .withAny("streams", outlets, each -> entry.quoted(each.id())));
        } else {
            return named == null ? outlets.get(0) : flowsheet.stream(named);
        }
        return null;
    }

    private @Nullable ReactingSystem byReactions(ProcessUnit reactor, Stream stream, List<String> listed) {
        for (String each : listed) {
            if (!flowsheet.reactorOf(each).equals(reactor)) {
                entry.get(REACTIONS).refuse(say("foreign-reaction", "reaction", each, "unit", reactor.id()));
            }
        }
        List<Reaction> reactions = reactor.reactions().stream()
                .filter(each -> listed.isEmpty() || listed.contains(each.id()))
                .toList();
        ReactingSystem system = ReactingSystem.of(flowsheet, reactor, stream, reactions);
        RowSpace<String, String> earlier = new RowSpace<>();
        for (Reaction reaction : reactions) {
            List<String> lacking = reaction.species().stream()
                    .filter(each -> !system.outlets().containsKey(each))
                    .toList();
            if (!lacking.isEmpty()) {
                entry.get(STREAM)
                        .refuse(say("not-carried", "reaction", reaction.id(), "stream", stream.id())
                                .withAll("species", lacking, entry::quoted));
            } else if (!earlier.add(reaction.id(), reaction.coefficients())) {
                entry.get(REACTIONS).refuse(say("dependent", "reaction", reaction.id()));
            }
        }
        return reactions.isEmpty() ? null : system;
    }

    private @Nullable ReactingSystem byElements(ProcessUnit reactor, Stream stream) {
        for (Field field : List.of(K, REACTIONS)) {
            if (entry.get(field).isPresent()) {
                entry.get(field).refuse(say("no-reactions", "unit", reactor.id(), "key", field.key()));
            }
        }
        ReactingSystem system = ReactingSystem.ofElements(flowsheet, reactor, stream);
        List<Stream> streams = new ArrayList<>(flowsheet.inlets(reactor.id()));
        streams.addAll(flowsheet.outlets(reactor.id()));
        for (Species species : flowsheet.species()) {
            if (species.formula() != null
                    && streams.stream().anyMatch(each -> each.carries(species.id()))
                    && !stream.carries(species.id())
                    && !system.worth().containsKey(species.id())) {
                entry.get(STREAM).refuse(say("no-way-out", "species", species.id(), "stream", stream.id()));
                return null;
            }
        }
        if (system.reactions().isEmpty()) {
            entry.get(OVER).refuse(say("nothing-to-settle", "stream", stream.id()));
        }
        return system;
    }

    private Map<String, Expr> constants(ReactingSystem system) {
        List<String> ids = system.reactions().stream().map(Reaction::id).toList();
        Map<String, FieldValue> written = new LinkedHashMap<>();
        for (FieldValue item : entry.get(K).items()) {
            written.put(Objects.requireNonNullElse(item.key(), ids.get(0)), item);
        }
        if (!written.keySet().equals(Set.copyOf(ids))) {
            entry.get(K).refuse(say("constant-for-each", "first", ids.get(0)).withAll("reactions", ids, entry::quoted));
            return Map.of();
        }
        Symbol kelvin = Quantity.TEMPERATURE.at(system.stream());
        Map<String, Expr> constants = new LinkedHashMap<>();
        written.forEach((reaction, item) -> {
            Expr constant = item.expression();
            if (constant != null && !Set.of(kelvin).containsAll(constant.symbols())) {
                item.refuse(say("constant-varies", "symbol", kelvin.toString()));
            } else if (constant != null && constant.symbols().isEmpty() && !(constant.evaluate(none -> 0) > 0)) {
                item.error(DiagnosticCode.OUT_OF_RANGE, say("constant-not-positive"), entry.id());
            } else if (constant != null) {
                constants.put(
                        reaction, constant.symbols().isEmpty() ? Expr.of(constant.evaluate(none -> 0)) : constant);
            }
        });
        return constants;
    }

    private void checkData(ReactingSystem system) {
        for (String species : system.species()) {
            Substance substance = flowsheet.species(species).thermo();
            Phase phase = system.phaseOf(species);
            if (system.reactions().stream().anyMatch(reaction -> reaction.coefficient(species) != 0)
                    && (substance == null
                            || !substance.hasFormation()
                            || !substance.hasEntropy(phase)
                            || substance.isPerMass())) {
                String key = system.byElements() ? "no-data-by-elements" : "no-data";
                Phrase message = say(key, "species", species, "phase", phase.code(), "id", entry.id());
                entry.declarationOf(species).error(DiagnosticCode.MISSING_PROPERTY, message, species);
            }
        }
    }

    /** Rounded molar masses would make the moles that the balances count differ from those in the law. */
    private void checkMasses(ProcessUnit reactor, ReactingSystem system) {
        Set<String> needed = new LinkedHashSet<>(system.phases().keySet());
        needed.addAll(system.worth().keySet());
        if (!entry.needMolarMasses(needed)) {
            return;
        }
        for (Reaction reaction : reactor.reactions()) {
            double[] masses = reaction.species().stream()
                    .mapToDouble(each -> reaction.coefficient(each)
                            * Objects.requireNonNullElse(flowsheet.species(each).molarMass(), Double.NaN))
                    .toArray();
            if (!(Math.abs(Arrays.stream(masses).sum()) <= EXACT * Math.abs(masses[0]))) {
                entry.get(OVER).refuse(say("rounded-masses", "reaction", reaction.id()));
            }
        }
    }
}
