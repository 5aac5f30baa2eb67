package balancetutor.tutor.checking;

import balancetutor.algebra.Equation;
import balancetutor.tutor.checking.mistakes.Derived;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tests whether a claim is one right equation in another form, perhaps with the help of some companions. */
final class SingleEquations {
    private final Variables variables;
    private final List<Derived> singles;
    private final List<Equation> companions;
    private final boolean varied;
    private final Map<Derived, Locus> loci = new IdentityHashMap<>();
    private final Likeness likeness;
    private @Nullable Locus companionsAlone;

    record Match(Derived single, Claim.Fitted fitted) {}

    SingleEquations(Variables variables, List<Derived> singles, List<Equation> companions, boolean varied) {
        this.variables = variables;
        this.singles = singles;
        this.companions = companions;
        this.varied = varied;
        likeness = new Likeness(variables);
    }

    private Locus locus(List<Equation> equations) {
        return varied ? new Locus(variables, equations, Variables.Data.VARIED) : Locus.asStated(variables, equations);
    }

    /** Whether it holds by the data and the companions alone. */
    boolean isAssumed(Claim claim) {
        if (companionsAlone == null) {
            companionsAlone = locus(companions);
        }
        return claim.holdsOn(companionsAlone);
    }

    Optional<Match> match(Claim claim) {
        if (isAssumed(claim)) {
            return Optional.empty();
        }
        List<Match> matches = new ArrayList<>();
        for (Derived single : singles) {
            Locus locus = loci.computeIfAbsent(
                    single,
                    key -> locus(Derivation.joined(companions, List.of(variables.row(key.origin(), key.equation())))));
            claim.fit(locus).ifPresent(fitted -> matches.add(new Match(single, fitted)));
        }
        // Several can say the same, as the two fractions of a binary stream do.
        return matches.size() < 2
                ? matches.stream().findFirst()
                : matches.stream()
                        .max(Comparator.comparingDouble(match ->
                                likeness.of(claim.equation(), match.single().equation())));
    }
}
