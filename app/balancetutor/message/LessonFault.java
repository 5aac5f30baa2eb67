package balancetutor.message;

import java.util.Arrays;
import java.util.Optional;

/**
 * The faults of a lesson that Studio tells apart more finely than their {@link DiagnosticCode} does. The reader words each from
 * here, and Studio asks which one a diagnostic is.
 */
public enum LessonFault {
    // Any lesson.
    EMPTY_LIST("lesson.empty-list"),
    NO_STREAMS("lesson.no-streams"),
    SPLITTER_OUTLETS("lesson.splitter-outlets"),
    OTHER_KIND("lesson.other-kind"),
    WRONG_MEASURE("lesson.wrong-measure"),
    UNBALANCED_ATOMS("lesson.unbalanced-atoms"),
    OTHER_PERCENT("lesson.other-percent"),
    NOT_ONE_SYMBOL("question.not-a-symbol"),

    // Energy.
    NO_PHASE("energy.no-phase"),
    NO_THERMAL_DATA("energy.no-data"),
    NO_PHASE_DATA("energy.no-phase-data"),
    NO_CRITICAL("energy.no-critical"),
    NO_DENSITY("energy.no-density"),
    NO_FORMATION("energy.no-formation"),
    NEEDS_ENERGY("energy.needs-energy"),
    NO_ENERGY_BALANCES("energy.undefined.balances"),
    NO_HEAT("energy.undefined.Q"),
    NO_WORK("energy.undefined.W"),

    // A lesson in time.
    NO_INITIAL("time.no-initial"),
    NO_FLOW("time.no-flow"),
    LACKS_RATE("time.lacks.rate"),
    LACKS_DATUM("time.lacks.datum"),
    LACKS_MOLAR_MASS("time.lacks.molar-mass"),
    LACKS_THERMO("time.lacks.thermo"),
    LACKS_ENTHALPY("time.lacks.enthalpy"),
    REACTOR_STREAMS("time.reactor-streams"),
    NEEDS_RATE("time.needs-rate"),
    NEEDS_MOLES("time.needs-moles"),
    CARRIER_REACTS("time.carrier"),
    STATED_TWICE("time.twice"),
    FRACTIONS_SUM("time.fractions-sum"),
    ISOBARIC("time.isobaric"),
    FIXED_VOLUME("time.fixed-volume"),
    NO_OUTFLOW("time.no-outflow"),
    IDEAL_ONLY("time.ideal-only"),
    IDLE_HEAT("time.idle-heat"),
    UNIT_TYPE("time.unit-type"),
    AFTER_THE_END("time.after-the-end"),
    INITIAL_STATE("time.initial-state"),
    INITIAL_TWICE("time.initial-twice"),
    INITIAL_SUM("time.initial-sum"),
    STREAM_TWICE("time.stream-twice"),
    WELL_MIXED("time.well-mixed");

    private final String key;

    LessonFault(String key) {
        this.key = key;
    }

    public static Optional<LessonFault> of(Diagnostic diagnostic) {
        return Arrays.stream(values()).filter(fault -> fault.isIn(diagnostic)).findFirst();
    }

    public boolean isIn(Diagnostic diagnostic) {
        return diagnostic.message().key().equals(key);
    }

    /** Its message, with the slots still to be filled. */
    public Phrase phrase() {
        return Phrase.of(key);
    }
}
