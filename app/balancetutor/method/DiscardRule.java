package balancetutor.method;

import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Datum;
import balancetutor.process.Stream;
import java.util.List;

/** Recommends which species to discard, in one problem, wherever the learner has not chosen. */
public interface DiscardRule {
    /** The species to discard everywhere, if one is to serve for all. */
    String favourite();

    /**
     * One of the species of a stream or a reaction.
     *
     * @param given the data on that stream or reaction
     */
    String choose(List<String> species, List<Datum> given);

    /** Of a stream's variables: a species, or {@link Discards#TOTAL} where species flows are the variables. */
    default String choose(Stream stream, List<Datum> given) {
        return choose(stream.species(), given);
    }

    /** The species whose balance on this volume is dropped. */
    default String choose(ControlVolume volume) {
        return choose(List.copyOf(volume.species()), List.of());
    }
}
