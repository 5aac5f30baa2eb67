package balancetutor.process.relation;

import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.entry.Field;
import balancetutor.process.entry.FieldKind;
import balancetutor.process.entry.FieldValue;
import balancetutor.process.entry.ReactingVolume;
import balancetutor.process.entry.Referent;
import balancetutor.process.entry.RelationEntry;
import balancetutor.process.entry.RelationType;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Reads the fields of a relation about reactions, and checks them against what reacts inside its volume. */
final class ReactionFields {
    static final Field OVER = Field.of("over", FieldKind.VOLUME);

    private final RelationEntry entry;
    private final @Nullable String over;

    ReactionFields(RelationEntry entry) {
        this.entry = entry;
        String volume = entry.get(OVER).id();
        boolean inert = volume != null
                && isChemistrySound(entry)
                && !entry.inside(volume).byElements()
                && entry.inside(volume).used().isEmpty();
        if (volume != null && inert) {
            entry.get(OVER).refuse(entry.say("nothing-reacts", "over", volume));
        }
        over = inert ? null : volume;
    }

    static boolean isChemistrySound(RelationEntry entry) {
        return entry.areSound(Referent.REACTION) && entry.areSound(Referent.UNIT);
    }

    /** These relations count moles, whatever the lesson's flows are in. */
    static void needMoles(RelationEntry entry, Collection<String> species) {
        if (entry.isByMass()) {
            entry.needMolarMasses(species);
        }
    }

    /** A name that says where the reactions are: "conversion of A in R1", or "overall conversion of A". */
    static Phrase name(RelationType type, String part, String over) {
        return type.say(over.equals(Problem.GLOBAL) ? part + "-overall" : part).withVolume("volume", over);
    }

    /** The volume, which holds a reactor. */
    @Nullable
    String over() {
        return over;
    }

    @Nullable
    String reactant(Field field) {
        return participant(entry.get(field), true);
    }

    @Nullable
    String product(Field field) {
        return participant(entry.get(field), false);
    }

    private @Nullable String participant(FieldValue value, boolean used) {
        String species = value.id();
        if (species == null || over == null || !isChemistrySound(entry)) {
            return species;
        }
        ReactingVolume inside = entry.inside(over);
        if ((used ? inside.used() : inside.formed()).contains(species)) {
            return species;
        } else if (!inside.byElements()) {
            Phrase message = entry.say(used ? "not-used" : "not-formed", "species", species, "over", over);
            value.error(DiagnosticCode.INVALID_RELATION, message, entry.id(), species);
            return null;
        } else if (entry.flowsheet().species(species).formula() == null && entry.isSound(Referent.SPECIES, species)) {
            value.error(
                    DiagnosticCode.MISSING_FORMULA,
                    entry.say("passes-through", "species", species),
                    entry.id(),
                    species);
            return null;
        }
        return species;
    }

    void warnIfNotFed(String species) {
        if (over != null
                && entry.areSound(Referent.STREAM)
                && !entry.inside(over).fed().contains(species)) {
            Phrase message = entry.say("nothing-fed", "species", species, "over", over);
            entry.warn(DiagnosticCode.NOTHING_FED, message, entry.id(), species);
        }
    }
}
