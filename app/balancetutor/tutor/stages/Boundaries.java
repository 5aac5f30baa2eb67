package balancetutor.tutor.stages;

import balancetutor.method.ControlVolume;
import balancetutor.method.Groups;
import balancetutor.process.Flowsheet;
import balancetutor.process.Mention;
import balancetutor.process.Phrase;
import balancetutor.process.Unit;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Work;
import java.util.Optional;

/** What to say about a boundary that the learner has drawn. */
final class Boundaries {
    private Boundaries() {}

    static Optional<Feedback> fault(ControlVolume volume, Flowsheet flowsheet) {
        if (volume.isProcess()) {
            return Optional.of(Work.notNow());
        }
        return volume.isGlobal()
                        || Groups.isConnected(
                                flowsheet, volume.units().stream().map(Unit::id).toList())
                ? Optional.empty()
                : Optional.of(
                        Feedback.refused(Phrase.of("equations.not-connected").withVolume("volume", volume.id())));
    }

    static Phrase describe(ControlVolume volume) {
        return Phrase.of(
                        volume.inlets().isEmpty() || volume.outlets().isEmpty()
                                ? "equations.boundary-plain"
                                : "equations.boundary")
                .withVolume("volume", volume.id())
                .withAll("in", volume.inlets(), stream -> new Mention.OfStream(stream.id()))
                .withAll("out", volume.outlets(), stream -> new Mention.OfStream(stream.id()));
    }
}
