package balancetutor.checking;

import java.util.List;

/** Judges the equations of one control volume, at steady state or in time. */
public interface VolumeChecker {
    /** Judges a typed equation. Of the {@code earlier} judgements in this volume, only the correct ones count. */
    Judgement judge(String text, List<Judgement> earlier);

    /** How many independent equations the volume has. */
    int needed();

    int missing(List<Judgement> judgements);
}
