package balancetutor.dynamics;

import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;

/** What the symbols and balances of a lesson in time are called. The names have no article. */
public final class DynamicNames {
    private DynamicNames() {}

    public static Phrase of(TransientBalance transientBalance, Dynamics dynamics) {
        Phrase name = Phrase.of(
                        switch (transientBalance.subject()) {
                            case VOLUME -> "name.total-balance";
                            case SPECIES -> "name.species-balance";
                            case ENERGY -> "name.energy-balance";
                        })
                .withVolume("volume", transientBalance.unit().id());
        return transientBalance.species().isEmpty()
                ? name
                : name.with("species", dynamics.flowsheet().species(transientBalance.species()));
    }

    /** Of a symbol that is defined: "concentration of salt in tank". A parameter goes by its name. */
    public static Mention of(Symbol symbol, Dynamics dynamics) {
        Flowsheet flowsheet = dynamics.flowsheet();
        Quantity quantity = TimeSymbols.quantityOf(symbol);
        if (quantity == null) {
            return symbol.equals(TimeSymbols.TIME)
                    ? Phrase.of("time.name.t")
                    : new Mention.Text(dynamics.description().definitions().stream()
                            .filter(each -> each.id().equals(symbol.name()))
                            .map(TransientProblem.Definition::label)
                            .findFirst()
                            .orElse(symbol.name()));
        }
        String owner = symbol.index(0);
        Phrase name = Phrase.of("time.name." + quantity.letter());
        boolean alone = symbol.indices().size() == 1;
        if (quantity == Quantity.RATE || quantity == Quantity.REACTION_ENTHALPY) {
            return name.with("reaction", owner);
        } else if (!alone
                || quantity == Quantity.MOLAR_MASS
                || quantity == Quantity.HEAT_CAPACITY
                || quantity == Quantity.ISOCHORIC_HEAT_CAPACITY) {
            name = Phrase.of("time.name.of-species")
                    .with("name", name)
                    .with("species", flowsheet.species(symbol.index(alone ? 0 : 1)));
            if (alone) {
                return name;
            }
        }
        return flowsheet.hasUnit(owner)
                ? Phrase.of("time.name.in-unit").with("name", name).withVolume("unit", owner)
                : Phrase.of("time.name.in-stream").with("name", name).withStream("stream", owner);
    }
}
