package balancetutor.method;

import balancetutor.model.Model;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Datum;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.List;

/** Labels a stream with its species' flows, and with its total only where the data speak of that or of its fractions. */
public record LabelledStreams(Model model, DiscardRule otherwise) implements DiscardRule {
    @Override
    public String favourite() {
        return otherwise.favourite();
    }

    @Override
    public String choose(List<String> species, List<Datum> given) {
        return otherwise.choose(species, given);
    }

    @Override
    public String choose(Stream stream, List<Datum> given) {
        return keepsTotal(stream) ? otherwise.choose(stream, given) : Discards.TOTAL;
    }

    @Override
    public String choose(ControlVolume volume) {
        return volume.streams().stream().anyMatch(this::keepsTotal) ? otherwise.choose(volume) : Discards.TOTAL;
    }

    private boolean keepsTotal(Stream stream) {
        return !stream.isPure()
                && model.givenOn(stream).stream()
                        .map(Datum::symbol)
                        .anyMatch(given -> Quantity.isFraction(given)
                                || (Quantity.isFlow(given) && given.indices().size() == 1));
    }
}
