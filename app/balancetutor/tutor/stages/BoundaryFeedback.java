package balancetutor.tutor.stages;

import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.UnitGroups;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.StageWork;
import java.util.Optional;

/** What to say about a boundary that the learner has drawn. */
public final class BoundaryFeedback {
    private BoundaryFeedback() {}

    public static Optional<Feedback> fault(ControlVolume volume, Flowsheet flowsheet) {
        if (volume.isProcess()) {
            return Optional.of(StageWork.notNow());
        }
        return volume.isGlobal()
                        || UnitGroups.isConnected(
                                flowsheet,
                                volume.units().stream().map(ProcessUnit::id).toList())
                ? Optional.empty()
                : Optional.of(
                        Feedback.refused(Phrase.of("equations.not-connected").withVolume("volume", volume.id())));
    }

    public static Phrase describe(ControlVolume volume) {
        return Phrase.of(
                        volume.inlets().isEmpty() || volume.outlets().isEmpty()
                                ? "equations.boundary-plain"
                                : "equations.boundary")
                .withVolume("volume", volume.id())
                .withAll("in", volume.inlets(), stream -> new Mention.OfStream(stream.id()))
                .withAll("out", volume.outlets(), stream -> new Mention.OfStream(stream.id()));
    }
}
