package balancetutor.process.entry;

import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import java.util.Collection;

/**
 * One entry of a lesson's {@code relations}, as it is being read. Missing fields have been reported already. A reader
 * goes on after a fault, so that one run reports them all, but concludes nothing from a part that is not sound.
 */
public interface RelationEntry extends FaultSite {
    String id();

    Flowsheet flowsheet();

    FieldValue get(Field field);

    /** Whether no key was left that could not be placed. An absent field may otherwise only be misspelt. */
    boolean isUnderstood();

    /** Whether an error has been reported while its fields were read. */
    boolean hasErrors();

    /** Whether this part of the lesson was read without an error. */
    boolean isSound(Referent kind, String id);

    boolean areSound(Referent kind);

    /** Both this and {@link #isByMoles} are false if the lesson's flow unit could not be read. */
    boolean isByMass();

    boolean isByMoles();

    /** Whether these species have molar masses; those that lack one are reported. */
    boolean needMolarMasses(Collection<String> species);

    /** Whether the stream carries the species; if it does not, that is reported at the site. */
    boolean needCarried(String stream, String species, FaultSite site);

    /** Whether no earlier relation of this type has asked this about the same id. */
    boolean isFirstAbout(String subject);

    /** Where a species is declared. */
    FaultSite declarationOf(String species);

    /** What enters and what reacts in a unit or the plant. */
    ReactingVolume inside(String over);

    /** One of this unit of pressure, in bar. */
    double barsIn(String unit);

    /** The message {@code lesson.<key>}, with slots and the author's texts that fill them in turn. */
    default Phrase say(String key, String... slotsAndTexts) {
        return fill(Phrase.of("lesson." + key), slotsAndTexts);
    }

    default Phrase fill(Phrase message, String... slotsAndTexts) {
        Phrase filled = message;
        for (int i = 0; i < slotsAndTexts.length; i += 2) {
            filled = filled.with(slotsAndTexts[i], quoted(slotsAndTexts[i + 1]));
        }
        return filled;
    }

    /** An author's text, made fit to stand in a message. */
    Mention quoted(String text);
}
