package balancetutor.report;

import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.ProcessUnit;

/** The headings of control volumes in a document: "R1: Reactor", "Global: the whole plant". */
public final class VolumeTitles {
    private VolumeTitles() {}

    public static Mention of(ControlVolume volume) {
        if (volume.isGlobal()) {
            return Phrase.of("export.global").withVolume("volume", volume.id());
        }
        return of(volume.units().get(0));
    }

    public static Mention of(ProcessUnit unit) {
        return unit.name().isBlank() || unit.name().equals(unit.id())
                ? new Mention.OfVolume(unit.id())
                : Phrase.of("export.unit").with("volume", unit.id()).with("name", unit.name());
    }
}
