package balancetutor.checking.steady;

import balancetutor.algebra.Symbol;
import balancetutor.process.Quantity;
import balancetutor.solver.flows.SolvedValues;
import java.util.ArrayList;
import java.util.List;

/** An equation as the generators build it from a flowsheet, with no help from the engine: terms that add up to zero. */
record Sketch(Kind kind, String subject, List<Term> terms) {
    enum Kind {
        TOTAL,
        SPECIES,
        ELEMENT,
        STOICHIOMETRY,
        CONVERSION,
        RELATION,
        EQUALITY,
        COMBINATION
    }

    /**
     * A signed number times some symbols, over the molar masses of some species.
     *
     * @param stated whether the number is one of the lesson's figures, which no learner would round
     */
    record Term(double number, boolean stated, List<Symbol> factors, List<String> perMolarMass) {
        static Term of(double number, Symbol... factors) {
            return new Term(number, true, List.of(factors), List.of());
        }

        Symbol first() {
            return factors.get(0);
        }

        Term numbered(double other) {
            return new Term(other, stated, factors, perMolarMass);
        }

        Term with(Symbol... others) {
            return new Term(number, stated, List.of(others), perMolarMass);
        }

        Term per(String species) {
            return new Term(number, stated, factors, List.of(species));
        }

        boolean isOfStream() {
            return Quantity.streamOf(first()) != null;
        }

        double value(SolvedValues values) {
            double value = number;
            for (Symbol factor : factors) {
                value *= values.at(factor);
            }
            for (String species : perMolarMass) {
                value /= values.at(Quantity.MOLAR_MASS.at(species));
            }
            return value;
        }
    }

    Sketch replacing(Term old, Term... others) {
        List<Term> changed = new ArrayList<>(terms);
        changed.remove(old);
        changed.addAll(List.of(others));
        return new Sketch(kind, subject, changed);
    }

    Sketch plus(Term term) {
        List<Term> changed = new ArrayList<>(terms);
        changed.add(term);
        return new Sketch(kind, subject, changed);
    }

    /** How far it is from holding at the solution, relative to the size of its terms. */
    double misfit(SolvedValues values) {
        double size =
                terms.stream().mapToDouble(term -> Math.abs(term.value(values))).sum();
        return size == 0
                ? 0
                : Math.abs(terms.stream()
                                .mapToDouble(term -> term.value(values))
                                .sum())
                        / size;
    }
}
