package balancetutor.process.relation;

import balancetutor.process.RelationRule;
import java.util.List;
import java.util.Set;

/** A relation that brings a gas or a liquid to equilibrium with the other phase. */
public interface PhaseRule extends RelationRule {
    Set<Trait> TRAITS = Set.of(Trait.COUNTS_MOLES, Trait.HOLDS_IF_ABSENT, Trait.PHASE_EQUILIBRIUM);

    /** The streams that it brings to saturation. */
    List<String> streams();

    @Override
    default String theory() {
        return "phases";
    }

    @Override
    default Set<Trait> traits() {
        return TRAITS;
    }
}
