package balancetutor.checking;

import java.util.List;

/** What judges the equations of one control volume, at steady state or in time. */
public interface VolumeChecker {
    /** Of the {@code earlier} judgements of this volume, only the correct ones count. */
    Judgement judge(String text, List<Judgement> earlier);

    /** How many independent equations the volume has. */
    int needed();

    int missing(List<Judgement> judgements);
}
