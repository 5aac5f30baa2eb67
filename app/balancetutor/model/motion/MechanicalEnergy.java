package balancetutor.model.motion;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.model.balance.Balance;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.process.Conditions;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The terms that motion adds to an energy balance, and Bernoulli's equation. */
public record MechanicalEnergy(Problem problem) {

    /** In m/s². */
    public static final double GRAVITY = 9.80665;

    /** Its kinetic and its potential energy per mass, where it has a velocity and a height. */
    public List<Symbol> of(Stream stream) {
        Conditions conditions = problem.conditions();
        String id = stream.id();
        List<Symbol> energies = new ArrayList<>();
        if (conditions.isVariable(Quantity.VELOCITY.at(id)) || conditions.isVariable(Quantity.DIAMETER.at(id))) {
            energies.add(Quantity.KINETIC_ENERGY.at(id));
        }
        if (conditions.isVariable(Quantity.HEIGHT.at(id))) {
            energies.add(Quantity.POTENTIAL_ENERGY.at(id));
        }
        return energies;
    }

    /**
     * Per mass where one stream passes straight through, and otherwise in flows. Empty if the friction of a unit inside acts on a
     * flow that the boundary does not show.
     */
    public Optional<Balance> bernoulli(ControlVolume volume) {
        Flowsheet flowsheet = problem.flowsheet();
        boolean straight = volume.streams().size() == 2
                && volume.units().stream()
                        .allMatch(unit -> flowsheet.inlets(unit.id()).size() == 1
                                && flowsheet.outlets(unit.id()).size() == 1);
        List<Balance.Term> terms = new ArrayList<>();
        volume.inlets().forEach(inlet -> add(terms, Balance.Role.IN, inlet, straight));
        for (Symbol work : volume.exchanges()) {
            Expr amount = straight ? work.over(mass(volume.inlets())) : work;
            terms.add(new Balance.Term(Balance.Role.WORK, work.index(0), amount));
        }
        volume.outlets().forEach(outlet -> add(terms, Balance.Role.OUT, outlet, straight));
        for (ProcessUnit unit :
                volume.units().stream().filter(ProcessUnit::hasFriction).toList()) {
            Symbol friction = Quantity.FRICTION.at(unit.id());
            Optional<Expr> passing = straight ? Optional.of(Expr.ONE) : passing(unit, volume);
            if (passing.isEmpty()) {
                return Optional.empty();
            }
            terms.add(
                    new Balance.Term(Balance.Role.LOST, unit.id(), passing.get().times(friction)));
        }
        return Optional.of(new Balance(new Origin(Origin.Kind.ENERGY_BALANCE, volume.id(), ""), terms));
    }

    private Optional<Expr> passing(ProcessUnit unit, ControlVolume volume) {
        return List.of(
                        problem.flowsheet().inlets(unit.id()),
                        problem.flowsheet().outlets(unit.id()))
                .stream()
                .filter(volume.streams()::containsAll)
                .findFirst()
                .map(MechanicalEnergy::mass);
    }

    private static Expr mass(List<Stream> streams) {
        return Expr.sum(streams.stream()
                .map(stream -> Quantity.MASS_FLOW.at(stream.id()))
                .toList());
    }

    private void add(List<Balance.Term> terms, Balance.Role role, Stream stream, boolean perMass) {
        List<Symbol> energies = new ArrayList<>(List.of(Quantity.FLOW_WORK.at(stream.id())));
        energies.addAll(of(stream));
        Expr flow = perMass ? Expr.ONE : mass(List.of(stream));
        energies.forEach(energy -> terms.add(new Balance.Term(role, stream.id(), flow.times(energy))));
    }
}
