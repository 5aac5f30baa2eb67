package balancetutor.checking;

import balancetutor.notation.Notation;
import balancetutor.notation.TypedEquation;
import balancetutor.notation.UnreadableException;
import java.util.List;

/** Judges the equations of one control volume, at steady state or in time. */
public interface VolumeChecker {
    /** The lesson's names, as they are seen from this volume. */
    Notation notation();

    /**
     * Judges one equation that has been read.
     *
     * @param input the line that it stands in
     * @param accepted the correct judgements in this volume so far
     */
    Judgement judge(String input, TypedEquation equation, List<Judgement> accepted);

    /** Reads and judges a typed line. Of the {@code earlier} judgements in this volume, only the correct ones count. */
    default Judgement judge(String text, List<Judgement> earlier) {
        try {
            return new ChainVerdict(
                            this,
                            text,
                            earlier.stream().filter(Judgement::isCorrect).toList())
                    .of(notation().equations(text));
        } catch (UnreadableException why) {
            return Judgement.unreadable(text, why);
        }
    }

    /** How many independent equations the volume has. */
    int needed();

    int missing(List<Judgement> judgements);
}
