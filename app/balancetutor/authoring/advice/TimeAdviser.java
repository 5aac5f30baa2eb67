package balancetutor.authoring.advice;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.TimeData;
import balancetutor.authoring.edits.TimeEdits;
import balancetutor.authoring.statement.TimeStatementWriter;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.LessonFault;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.Focus;
import balancetutor.process.ProcessUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Advice on what a lesson in time still lacks, in terms of Studio's forms. */
final class TimeAdviser {
    /** The reader's messages about missing data, which the next steps replace. */
    private static final Set<LessonFault> LACKS = Set.of(
            LessonFault.NO_INITIAL,
            LessonFault.NO_FLOW,
            LessonFault.LACKS_RATE,
            LessonFault.LACKS_DATUM,
            LessonFault.REACTOR_STREAMS);
    /** Those that say only that something is not written yet. */
    private static final Set<LessonFault> UNWRITTEN = Set.of(
            LessonFault.NO_INITIAL,
            LessonFault.NO_FLOW,
            LessonFault.NO_OUTFLOW,
            LessonFault.LACKS_DATUM,
            LessonFault.LACKS_MOLAR_MASS,
            LessonFault.LACKS_THERMO,
            LessonFault.LACKS_ENTHALPY);
    /** The reader's messages that name JSON keys, each with the page on which it is mended. Studio rewords them. */
    private static final Map<LessonFault, LessonPart> REWORDED = Map.ofEntries(
            Map.entry(LessonFault.NEEDS_RATE, LessonPart.DATA),
            Map.entry(LessonFault.NEEDS_MOLES, LessonPart.DATA),
            Map.entry(LessonFault.CARRIER_REACTS, LessonPart.DATA),
            Map.entry(LessonFault.NO_INITIAL, LessonPart.DATA),
            Map.entry(LessonFault.STATED_TWICE, LessonPart.DATA),
            Map.entry(LessonFault.FRACTIONS_SUM, LessonPart.DATA),
            Map.entry(LessonFault.ISOBARIC, LessonPart.DATA),
            Map.entry(LessonFault.FIXED_VOLUME, LessonPart.DATA),
            Map.entry(LessonFault.NO_OUTFLOW, LessonPart.DATA),
            Map.entry(LessonFault.LACKS_DATUM, LessonPart.DATA),
            Map.entry(LessonFault.LACKS_MOLAR_MASS, LessonPart.SPECIES),
            Map.entry(LessonFault.LACKS_THERMO, LessonPart.ENERGY),
            Map.entry(LessonFault.IDEAL_ONLY, LessonPart.ENERGY),
            Map.entry(LessonFault.IDLE_HEAT, LessonPart.ENERGY),
            Map.entry(LessonFault.LACKS_ENTHALPY, LessonPart.FLOWSHEET),
            Map.entry(LessonFault.UNIT_TYPE, LessonPart.FLOWSHEET),
            Map.entry(LessonFault.AFTER_THE_END, LessonPart.RESULTS));
    /** The messages that the reader places at a unit or a stream, though they are about its data. */
    private static final Set<LessonFault> OF_DATA = Set.of(
            LessonFault.INITIAL_STATE,
            LessonFault.INITIAL_TWICE,
            LessonFault.INITIAL_SUM,
            LessonFault.STREAM_TWICE,
            LessonFault.WELL_MIXED,
            LessonFault.NO_FLOW);

    private final Draft draft;
    private final Flowsheet flowsheet;
    private final List<Advice> steps = new ArrayList<>();

    private TimeAdviser(Draft draft) {
        this.draft = draft;
        flowsheet = draft.flowsheet();
    }

    static List<Advice> toFillIn(Draft draft) {
        TimeAdviser adviser = new TimeAdviser(draft);
        draft.flowsheet().units().forEach(adviser::onReactions);
        adviser.onData();
        adviser.onNames();
        return adviser.steps;
    }

    /** The diagnostics of the reader and the run as advice, except those that one of the {@code steps} covers. */
    static List<Advice> on(Draft draft, List<Diagnostic> found, Adviser adviser, List<Advice> steps) {
        List<String> undefined = TimeEdits.undefined(draft);
        List<Advice> advice = new ArrayList<>();
        for (Diagnostic diagnostic : found) {
            Optional<LessonFault> fault = LessonFault.of(diagnostic);
            boolean said = !steps.isEmpty()
                    && (fault.filter(LACKS::contains).isPresent()
                            || !diagnostic.isError()
                            || (diagnostic.code() == DiagnosticCode.UNKNOWN_REFERENCE
                                    && !Collections.disjoint(diagnostic.items(), undefined)));
            adviser.on(diagnostic)
                    .filter(each -> !said
                            && steps.stream()
                                    .noneMatch(step -> step.slot().equals(each.slot())
                                            && !each.slot().steps().isEmpty()
                                            && draft.text(each.slot()).isBlank()))
                    .map(each ->
                            fault.map(known -> reworded(draft, known, each)).orElse(each))
                    .ifPresent(advice::add);
        }
        return advice;
    }

    private static Advice reworded(Draft draft, LessonFault fault, Advice advice) {
        if ((fault == LessonFault.OTHER_KIND || fault == LessonFault.WRONG_MEASURE)
                && !TimeData.ownerOf(advice.slot()).isEmpty()
                && advice.slot().last().toString().matches("[CNn]\\[.*")) {
            return new Advice(
                    advice.kind(),
                    advice.message().then(Phrase.of("studiotime.advice.moles-or-mass")),
                    advice.part(),
                    advice.focus(),
                    advice.slot(),
                    advice.offset());
        } else if (!REWORDED.containsKey(fault) && !OF_DATA.contains(fault)) {
            return advice;
        }
        Phrase message = REWORDED.containsKey(fault)
                ? new Phrase(
                        fault.phrase().key().replace("time.", "studiotime.advice."),
                        advice.message().mentions())
                : advice.message();
        JsonPath slot = advice.slot();
        if (message.mentions().get("symbol") instanceof Mention.OfExpr named) {
            slot = new TimeData(draft)
                    .all().stream()
                            .flatMap(question -> question.ways().stream())
                            .filter(way -> way.symbol().equals(named.expr()))
                            .map(way -> way.slotIn(draft))
                            .findFirst()
                            .orElse(slot);
        }

        return new Advice(
                UNWRITTEN.contains(fault) ? Advice.Kind.NEXT : advice.kind(),
                message,
                REWORDED.getOrDefault(fault, LessonPart.DATA),
                advice.focus(),
                slot,
                advice.offset());
    }

    private void onNames() {
        for (String name : TimeEdits.undefined(draft)) {
            add(Phrase.of("studiotime.next.define").with("id", name), LessonPart.RELATIONS, Focus.NONE, JsonPath.of());
        }
        for (JsonPath definition : draft.items(TimeEdits.DEFINE)) {
            if (draft.text(definition.then("expression")).isBlank()) {
                add(
                        Phrase.of("studiotime.next.definition").with("id", draft.text(definition.then("id"))),
                        LessonPart.RELATIONS,
                        Focus.NONE,
                        definition.then("expression"));
            }
        }
        for (JsonPath plot : draft.items(TimeEdits.PLOTS)) {
            if (draft.items(plot.then("curves")).isEmpty()) {
                add(Phrase.of("studiotime.next.curve"), LessonPart.RESULTS, Focus.NONE, plot);
            }
        }
        for (JsonPath curve : TimeEdits.curves(draft.tree())) {
            if (TimeEdits.drawn(draft, curve).isBlank()) {
                add(Phrase.of("studiotime.next.curve"), LessonPart.RESULTS, Focus.NONE, curve.then("expression"));
            }
        }
    }

    private void onReactions(ProcessUnit unit) {
        JsonPath slot = draft.outline().unit(unit.id());
        Focus focus = Focus.onUnit(unit.id());
        List<JsonPath> reactions = draft.items(slot.then("reactions"));
        if (reactions.isEmpty()
                && flowsheet.inlets(unit.id()).isEmpty()
                && flowsheet.outlets(unit.id()).isEmpty()
                && unit.isVessel()
                && draft.text(slot.then("heat")).isEmpty()
                && draft.text(slot.then("work")).isEmpty()) {
            add(Phrase.of("studiotime.next.idle").withVolume("unit", unit.id()), LessonPart.FLOWSHEET, focus, slot);
        }
        for (JsonPath reaction : reactions) {
            if (!draft.text(reaction.then("equation")).isBlank()
                    && draft.text(reaction.then("rate")).isBlank()) {
                add(
                        Phrase.of("studiotime.next.rate").with("id", draft.text(reaction.then("id"))),
                        LessonPart.FLOWSHEET,
                        focus,
                        reaction.then("rate"));
            }
        }
    }

    private void onData() {
        for (TimeData.Question question : new TimeData(draft).all()) {
            if (question.needed() && question.answerIn(draft).isEmpty()) {
                TimeData.Way way = question.ways().get(0);
                String owner = way.symbol().index(0);
                add(
                        Phrase.of("studiotime.next.datum").with("name", TimeStatementWriter.nameOf(way, flowsheet)),
                        LessonPart.DATA,
                        flowsheet.hasUnit(owner) ? Focus.onUnit(owner) : Focus.onStream(owner),
                        way.slotIn(draft));
            }
        }
        if (draft.text(TimeEdits.DURATION).isBlank() && !flowsheet.units().isEmpty() && TimeEdits.hasRun(draft)) {
            add(Phrase.of("studiotime.next.duration"), LessonPart.DATA, Focus.NONE, TimeEdits.DURATION);
        }
    }

    private void add(Phrase message, LessonPart part, Focus focus, JsonPath slot) {
        steps.add(new Advice(
                Advice.Kind.NEXT, message, part, focus, slot, slot.steps().isEmpty() ? -1 : draft.offsetOf(slot)));
    }
}
