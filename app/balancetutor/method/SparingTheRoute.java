package balancetutor.method;

import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.process.Datum;
import balancetutor.process.Flowsheet;
import balancetutor.thermo.Species;
import java.util.List;
import java.util.Set;

/** Discards the commonest species among those whose balances the short solution does without, so that an inert or a tie is kept. */
public final class SparingTheRoute implements DiscardRule {
    private final Set<Origin> used;
    private final DiscardRule commonest;

    /** @param used the equations of the short solution */
    public SparingTheRoute(Flowsheet flowsheet, Set<Origin> used) {
        this.used = used;
        List<String> spare = flowsheet.species().stream()
                .map(Species::id)
                .filter(species -> used.stream()
                        .noneMatch(origin -> origin.kind() == Origin.Kind.SPECIES_BALANCE
                                && origin.subject().equals(species)))
                .toList();
        commonest = spare.isEmpty() ? new CommonestSpecies(flowsheet) : new CommonestSpecies(flowsheet, spare);
    }

    @Override
    public String favourite() {
        return commonest.favourite();
    }

    @Override
    public String choose(List<String> species, List<Datum> given) {
        return commonest.choose(species, given);
    }

    @Override
    public String choose(ControlVolume volume) {
        List<String> spare = volume.species().stream()
                .filter(species -> !used.contains(new Origin(Origin.Kind.SPECIES_BALANCE, volume.id(), species)))
                .toList();
        return spare.isEmpty() ? commonest.choose(volume) : commonest.choose(spare, List.of());
    }
}
