package balancetutor.authoring.advice;

import balancetutor.algebra.Symbol;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.DraftRelation;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.document.SymbolScanner;
import balancetutor.authoring.edits.EnergyEdits;
import balancetutor.authoring.edits.IdKind;
import balancetutor.authoring.edits.ParameterEdits;
import balancetutor.authoring.edits.TimeEdits;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.LessonFault;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.Focus;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.process.Stream;
import balancetutor.process.entry.FieldKind;
import balancetutor.process.entry.Referent;
import balancetutor.process.relation.ReactantShare;
import balancetutor.solver.Solution;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Turns the reader's and the solver's diagnostics into advice. Something that is merely not written yet becomes a next
 * step, not an error.
 */
final class Adviser {
    private static final Set<LessonFault> DRAWING =
            Set.of(LessonFault.EMPTY_LIST, LessonFault.NO_STREAMS, LessonFault.SPLITTER_OUTLETS);

    /** The messages that name missing JSON keys, which Studio rewords in terms of its forms. */
    private static final Set<LessonFault> THERMAL_DATA = Set.of(
            LessonFault.NO_THERMAL_DATA,
            LessonFault.NO_PHASE_DATA,
            LessonFault.NO_CRITICAL,
            LessonFault.NO_DENSITY,
            LessonFault.NO_FORMATION);

    private static final Set<LessonFault> SWITCHES =
            Set.of(LessonFault.NEEDS_ENERGY, LessonFault.NO_ENERGY_BALANCES, LessonFault.NO_HEAT, LessonFault.NO_WORK);

    private static final Set<String> THERMAL_FIELDS = Set.of(
            "cp",
            "coefficients",
            "unit",
            "from",
            "to",
            "boilingPoint",
            "meltingPoint",
            "temperature",
            "pressure",
            "acentric");

    private final Draft draft;
    private final Flowsheet flowsheet;
    private final List<Integer> lineStarts = new ArrayList<>(List.of(0));

    Adviser(Draft draft) {
        this.draft = draft;
        flowsheet = draft.flowsheet();
        Pattern.compile("\r\n?|\n").matcher(draft.text()).results().forEach(end -> lineStarts.add(end.end()));
    }

    /** What the drawing still lacks. */
    List<Advice> toDraw() {
        List<Advice> steps = new ArrayList<>();
        if (!draft.isEditable()) {
            return steps;
        }
        // A reaction brings its species with it, so it comes before them.
        steps.addAll(draft.items(JsonPath.of("species")).isEmpty() ? toReact() : blankReactions());
        if (draft.items(JsonPath.of("species")).isEmpty() && steps.isEmpty()) {
            steps.add(next(Phrase.of("studio.next.species"), LessonPart.SPECIES, Focus.NONE));
        }
        if (draft.items(JsonPath.of("units")).isEmpty()) {
            steps.add(next(
                    Phrase.of(TimeEdits.isOn(draft) ? "studiotime.next.unit" : "studio.next.unit"),
                    LessonPart.FLOWSHEET,
                    Focus.NONE));
        }
        Set<Boolean> said = new HashSet<>();
        for (ProcessUnit unit : flowsheet.units()) {
            if (unit.isVessel()) {
                continue;
            }
            boolean fed = !flowsheet.inlets(unit.id()).isEmpty();
            boolean drained = !flowsheet.outlets(unit.id()).isEmpty();
            // The same advice for every unit would be noise, so only the first gets it.
            if ((!fed || !drained) && said.add(fed)) {
                Phrase message = Phrase.of(fed ? "studio.next.outlet" : "studio.next.inlet")
                        .withVolume("unit", unit.id());
                if (!fed && !drained && TimeEdits.isOn(draft)) {
                    message = message.then(Phrase.of("studiotime.next.batch"));
                }
                steps.add(next(message, LessonPart.FLOWSHEET, Focus.onUnit(unit.id())));
            }
        }
        List<String> empty = flowsheet.streams().stream()
                .map(Stream::id)
                .filter(id ->
                        draft.items(draft.outline().stream(id).then("species")).isEmpty())
                .toList();
        if (!empty.isEmpty()
                && !flowsheet.species().isEmpty()
                && blankReactions().isEmpty()) {
            Phrase message = Phrase.of("studio.next.carry")
                    .with("count", empty.size())
                    .withAll("streams", empty, Mention.OfStream::new);
            if (TimeEdits.isOn(draft) && !TimeEdits.isGas(draft)) {
                message = message.then(Phrase.of("studiotime.next.solvent"));
            }
            steps.add(next(message, LessonPart.FLOWSHEET, new Focus(new LinkedHashSet<>(empty), Set.of())));
        }
        steps.addAll(TimeEdits.isOn(draft) ? TimeAdviser.toFillIn(draft) : List.of());
        return steps;
    }

    /** Asks for the reactions that are not written. A reactor with none may be meant, so this is for a problem that does not solve. */
    List<Advice> toReact() {
        List<Advice> steps = new ArrayList<>(blankReactions());
        for (ProcessUnit unit : flowsheet.units()) {
            JsonPath list = draft.outline().unit(unit.id()).then("reactions");
            boolean atEquilibrium = DraftRelation.allIn(draft.tree()).stream()
                    .anyMatch(relation -> relation.textOf(FieldKind.REACTOR).equals(unit.id()));
            if (unit.isReactor() && draft.items(list).isEmpty() && !atEquilibrium && !TimeEdits.isOn(draft)) {
                steps.add(new Advice(
                        Advice.Kind.NEXT,
                        Phrase.of("studio.next.no-reaction").withVolume("unit", unit.id()),
                        LessonPart.FLOWSHEET,
                        Focus.onUnit(unit.id()),
                        list,
                        -1));
            }
        }
        return steps;
    }

    private List<Advice> blankReactions() {
        return draft.tree().reactions().stream()
                .map(reaction -> reaction.then("equation"))
                .filter(this::isBlank)
                .map(slot -> new Advice(
                        Advice.Kind.NEXT,
                        Phrase.of("studio.next.reaction")
                                .withVolume("unit", draft.text(slot.first(2).then("id"))),
                        LessonPart.FLOWSHEET,
                        focusOn(slot),
                        slot,
                        draft.offsetOf(slot)))
                .toList();
    }

    /** What is left to do once the problem can be solved. */
    List<Advice> toPolish() {
        List<Advice> notes = new ArrayList<>();
        for (String key : List.of("title", "statement")) {
            if (notes.isEmpty() && draft.text(JsonPath.of(key)).isBlank()) {
                notes.add(new Advice(
                        Advice.Kind.NOTE,
                        Phrase.of("studio.next." + key),
                        LessonPart.WORDING,
                        Focus.NONE,
                        JsonPath.of(key),
                        -1));
            }
        }
        if (IdKind.PARAMETER.idsIn(draft).isEmpty()
                && !ParameterEdits.fixedFigures(draft).isEmpty()) {
            notes.add(new Advice(
                    Advice.Kind.NOTE,
                    Phrase.of("studio.next.vary"),
                    LessonPart.PARAMETERS,
                    Focus.NONE,
                    JsonPath.of(),
                    -1));
        }
        for (String name : IdKind.PARAMETER.idsIn(draft)) {
            if (!draft.text(JsonPath.of("statement")).isBlank()
                    && !ParameterEdits.get(draft, name, "max").isEmpty()
                    && !ParameterEdits.isTold(draft, name)) {
                notes.add(new Advice(
                        Advice.Kind.NOTE,
                        Phrase.of("studio.next.tell").with("name", name).with("braces", "{" + name + "}"),
                        LessonPart.WORDING,
                        Focus.NONE,
                        JsonPath.of(),
                        -1));
            }
        }
        return notes;
    }

    /**
     * Warns when a conversion's reactant has no flow. Contradictory data about it then all hold, so the plant solves
     * and hides the mistake.
     */
    Optional<Advice> onEmptyConversions(Solution solution) {
        Problem problem = solution.problem();
        if (!solution.isSolved()) {
            return Optional.empty();
        }
        for (Relation relation : problem.relations()) {
            if (relation.rule() instanceof ReactantShare conversion) {
                String species = conversion.reactant();
                List<Stream> inlets = problem.flowsheet().inlets(conversion.over()).stream()
                        .filter(inlet -> inlet.carries(species))
                        .toList();
                ToDoubleFunction<Symbol> value =
                        symbol -> solution.values().of(symbol).orElse(Double.NaN);
                if (!inlets.isEmpty()
                        && inlets.stream()
                                .allMatch(inlet -> Math.abs(value.applyAsDouble(
                                                problem.flow().at(inlet.id(), species)))
                                        <= 1e-14
                                                * value.applyAsDouble(
                                                        problem.flow().at(inlet.id())))) {
                    return Optional.of(new Advice(
                            Advice.Kind.MISTAKE,
                            Phrase.of("studio.next.empty-conversion")
                                    .with("species", problem.flowsheet().species(species)),
                            LessonPart.RELATIONS,
                            new Focus(inlets.stream().map(Stream::id).collect(Collectors.toSet()), Set.of()),
                            JsonPath.of("relations", problem.relations().indexOf(relation)),
                            -1));
                }
            }
        }
        return Optional.empty();
    }

    /** The advice for a diagnostic. Empty if {@link #toDraw} already covers it. */
    Optional<Advice> on(Diagnostic diagnostic) {
        int offset = offsetOf(diagnostic);
        JsonPath slot = offset < 0 ? JsonPath.of() : draft.slotAt(offset);
        Phrase message = diagnostic.message();
        Optional<LessonFault> fault = LessonFault.of(diagnostic);
        if (fault.filter(DRAWING::contains).isPresent()
                || new Mention.Count(0).equals(message.mentions().get("inlets"))) {
            return Optional.empty();
        }
        boolean phase = LessonFault.NO_PHASE.isIn(diagnostic);
        boolean wrong = fault.filter(SWITCHES::contains).isPresent();
        if (phase || wrong || fault.filter(THERMAL_DATA::contains).isPresent()) {
            String field = phase ? "phase" : "thermo";
            return Optional.of(new Advice(
                    wrong ? Advice.Kind.MISTAKE : Advice.Kind.NEXT,
                    new Phrase("studio.next." + message.key(), message.mentions()),
                    LessonPart.ENERGY,
                    focusOn(slot),
                    wrong ? slot : slot.first(2).then(field),
                    offset));
        }
        Advice.Kind kind = Advice.Kind.NOTE;
        if (diagnostic.isError()) {
            kind = diagnostic.code() == DiagnosticCode.MISSING_DATA ? Advice.Kind.NEXT : Advice.Kind.MISTAKE;
        }
        boolean missing = diagnostic.code() == DiagnosticCode.MISSING_KEY
                && !diagnostic.items().isEmpty();
        JsonPath blank = missing ? slot.then(diagnostic.items().get(0)) : slot;
        if (offset >= 0 && (missing || isBlank(slot))) {
            Optional<Phrase> unfinished = unfinished(blank);
            kind = unfinished.isPresent() ? Advice.Kind.NEXT : kind;
            message = unfinished.orElse(message);
        }
        if (diagnostic.code() == DiagnosticCode.MISSING_DATA) {
            message = onMissingData(message);
        } else if (LessonFault.OTHER_PERCENT.isIn(diagnostic) && slot.section().equals("given")) {
            message = Phrase.of(
                    "studio.next.percent-in-" + (slot.last().toString().strip().startsWith("x") ? "mass" : "moles"));
        }
        if (offset < 0
                && kind == Advice.Kind.NEXT
                && !EnergyEdits.isBalanced(draft)
                && diagnostic.items().stream()
                        .anyMatch(item ->
                                SymbolScanner.parse(item).map(Quantity::unitOf).isPresent())) {
            message = message.then(Phrase.of("studio.next.open-exchange"));
        }
        if (LessonFault.UNBALANCED_ATOMS.isIn(diagnostic)) {
            message = message.then(Phrase.of("studio.next.balance"));
        }
        LessonPart part;
        if (offset >= 0) {
            part = LessonPart.of(blank, draft);
        } else if (diagnostic.code() == DiagnosticCode.UNSOUND_VARIANTS) {
            part = LessonPart.PARAMETERS;
        } else {
            part = isOnConditions(diagnostic) ? LessonPart.ENERGY : LessonPart.DATA;
        }
        Advice advice = new Advice(
                kind,
                message,
                part,
                offset < 0 ? Focus.on(diagnostic.message(), flowsheet) : focusOn(slot),
                blank,
                offset);
        return Optional.of(part == LessonPart.QUESTIONS ? QuestionAdviser.reworded(draft, diagnostic, advice) : advice);
    }

    /** While several data are missing, a list of every unknown would only frighten. The drawing marks their streams. */
    private Phrase onMissingData(Phrase message) {
        boolean related = !draft.items(JsonPath.of("relations")).isEmpty();
        if (!related && draft.members(JsonPath.of("given")).isEmpty()) {
            return Phrase.of("studio.next.data").then(Phrase.of("studio.next.relations"));
        }
        if (message.mentions().get("count") instanceof Mention.Count count && count.count() > 1) {
            return Phrase.of("studio.next.more-data").with("count", count).then(Phrase.of("studio.next.relations"));
        }
        return related ? message : message.then(Phrase.of("studio.next.relations"));
    }

    int offsetOf(Diagnostic diagnostic) {
        Diagnostic.Place place = diagnostic.place();
        return place == null || place.line() > lineStarts.size()
                ? -1
                : lineStarts.get(place.line() - 1) + place.column() - 1;
    }

    private static boolean isOnConditions(Diagnostic diagnostic) {
        return !diagnostic.items().isEmpty()
                && diagnostic.items().stream()
                        .allMatch(item -> SymbolScanner.parse(item)
                                .filter(Quantity::mayBeCondition)
                                .isPresent());
    }

    private boolean isBlank(JsonPath slot) {
        return draft.tree().get(slot) instanceof JsonPrimitive
                && draft.text(slot).isBlank();
    }

    private Optional<Phrase> unfinished(JsonPath slot) {
        String key = slot.steps().size() > 2 ? slot.steps().get(2).toString() : "";
        return switch (slot.section()) {
            case "relations" ->
                DraftRelation.at(draft, slot.first(2))
                        .map(DraftRelation::type)
                        .flatMap(type -> type.field(key)
                                .map(field -> Phrase.of("studio.next.relation")
                                        .with("relation", type.title())
                                        .with("field", type.label(field))));
            case "units" ->
                Optional.of(Phrase.of("studio.next.reaction")
                                .withVolume("unit", draft.text(slot.first(2).then("id"))))
                        .filter(phrase -> slot.last().equals("equation"));
            case "species" ->
                Optional.of(Phrase.of("studio.next.thermo")
                                .with("field", Phrase.of("studio.thermo." + slot.last()))
                                .with("id", draft.text(slot.first(2).then("id"))))
                        .filter(phrase -> key.equals("thermo")
                                && THERMAL_FIELDS.contains(slot.last().toString()));
            case "find" ->
                Optional.of(Phrase.of("studio.next.find")
                                .with("id", draft.text(slot.first(2).then("id"))))
                        .filter(phrase -> key.equals("expression"))
                        .or(() -> Optional.of(Phrase.of("studio.next.value")
                                        .with("key", slot.last().toString()))
                                .filter(phrase -> key.equals("suppose")));
            case "questions" -> QuestionAdviser.unfinished(draft, slot);
            case "given", "basis", "answers", "parameters" ->
                Optional.of(Phrase.of("studio.next.value")
                        .with("key", slot.first(2).last().toString()));
            default -> Optional.empty();
        };
    }

    private Focus focusOn(JsonPath slot) {
        JsonPath item = slot.first(2);
        String id = draft.text(item.then("id")).strip();
        return switch (slot.section()) {
            case "units" -> Focus.onUnit(id);
            case "streams" -> Focus.onStream(id);
            case "given", "basis" ->
                SymbolScanner.parse(item.last().toString())
                        .map(symbol -> Focus.on(new Mention.OfExpr(symbol), flowsheet))
                        .orElse(Focus.NONE);
            case "relations" -> DraftRelation.at(draft, item).map(this::focusOn).orElse(Focus.NONE);
            default -> Focus.NONE;
        };
    }

    private Focus focusOn(DraftRelation relation) {
        return new Focus(
                relation.idsOf(Referent.STREAM).stream()
                        .filter(flowsheet::hasStream)
                        .collect(Collectors.toSet()),
                relation.idsOf(Referent.UNIT).stream()
                        .filter(flowsheet::hasUnit)
                        .collect(Collectors.toSet()));
    }

    private static Advice next(Phrase message, LessonPart part, Focus focus) {
        return new Advice(Advice.Kind.NEXT, message, part, focus, JsonPath.of(), -1);
    }
}
