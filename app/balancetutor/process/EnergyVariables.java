package balancetutor.process;

import balancetutor.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The variables that a stream has for its energy beside a temperature and a pressure: stated enthalpies, a height and a velocity. */
final class EnergyVariables {

    private EnergyVariables() {}

    /** In the order in which they are listed. Streams that share their state through splitters are named alike by the caller. */
    static List<Symbol> of(Stream stream, EnergyOptions energy, Predicate<Symbol> named) {
        String id = stream.id();
        List<Symbol> own = new ArrayList<>();
        List<String> stated =
                stream.species().stream().filter(energy.stated()::contains).toList();
        Quantity content = energy.isHeld(stream) ? Quantity.SPECIFIC_ENERGY : Quantity.ENTHALPY;
        boolean bySpecies = !stream.isPure()
                && (energy.looksUp(stream) || stated.stream().anyMatch(each -> named.test(content.at(id, each))));
        if (bySpecies) {
            stated.forEach(each -> own.add(content.at(id, each)));
        } else if (!stated.isEmpty()) {
            own.add(content.at(id));
        }
        if (named.test(Quantity.HEIGHT.at(id))) {
            own.add(Quantity.HEIGHT.at(id));
        }
        if (named.test(Quantity.DIAMETER.at(id))) {
            own.add(Quantity.DIAMETER.at(id));
        } else if (named.test(Quantity.VELOCITY.at(id))) {
            own.add(Quantity.VELOCITY.at(id));
        }
        return own;
    }
}
