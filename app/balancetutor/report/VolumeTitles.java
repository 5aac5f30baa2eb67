package balancetutor.report;

import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import java.util.List;
import java.util.Optional;

/** The headings of control volumes in a document: "R1: Reactor", "Global: the whole plant". */
public final class VolumeTitles {
    private VolumeTitles() {}

    public static Mention of(ControlVolume volume) {
        if (volume.isGlobal()) {
            return Phrase.of("export.global").withVolume("volume", volume.id());
        }
        return of(volume.units().get(0));
    }

    /** What Global or Process means. A unit needs no explaining. */
    public static Optional<Phrase> explanation(String id) {
        return switch (id) {
            case Problem.GLOBAL -> Optional.of(Phrase.of("common.about-global"));
            case Problem.PROCESS -> Optional.of(Phrase.of("common.about-process"));
            default -> Optional.empty();
        };
    }

    /** The same for each of these that needs it, as running text. */
    public static Optional<Phrase> explanation(List<ControlVolume> volumes) {
        return volumes.stream()
                .flatMap(volume -> explanation(volume.id()).stream())
                .reduce(Phrase::then);
    }

    public static Mention of(ProcessUnit unit) {
        return unit.name().isBlank() || unit.name().equals(unit.id())
                ? new Mention.OfVolume(unit.id())
                : Phrase.of("export.unit").with("volume", unit.id()).with("name", unit.name());
    }
}
