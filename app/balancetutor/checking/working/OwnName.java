package balancetutor.checking.working;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Symbol;
import balancetutor.notation.Dimensions;
import balancetutor.notation.Notation;
import balancetutor.notation.paper.PaperNames;
import balancetutor.process.Quantity;
import balancetutor.units.Dimension;
import balancetutor.units.Unit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;

/** Tells when the word that begins a wrong line is no symbol of the tutor's after all, but a name that the line defines. */
record OwnName(Plant plant, Names names, NameProposals proposals) {
    Optional<String> in(WorkingLine line) {
        Matcher word =
                LineReader.DEFINED.matcher(line.input().substring(line.input().indexOf(':') + 1));
        if (line.verdict() != LineVerdict.WRONG || line.chains().size() != 1 || !word.lookingAt()) {
            return Optional.empty();
        }
        List<Expr> terms = line.chains().get(0);
        String name = word.group(1);
        boolean isOwn = isEnthalpy(terms.get(0))
                || (names.called(name).isEmpty() && (isFormula(name) || isPerMass(terms) || isMisread(name, terms)));
        return isOwn ? Optional.of(name) : Optional.empty();
    }

    /** An enthalpy depends on its reference state, so one that is not the tutor's is checked where it is used. */
    private static boolean isEnthalpy(Expr first) {
        return !first.symbols().isEmpty() && first.symbols().stream().allMatch(Quantity.ENTHALPY_FLOW::names);
    }

    /** N2 may be read as the moles of stream 2, but it is also nitrogen. */
    private boolean isFormula(String name) {
        return name.length() > 1 && PaperNames.isSpecies(plant.solution.flowsheet(), name);
    }

    /** In {@code Ws = 123.5 ft lbf/lbm} or {@code v1 = 14.3 ft3/lb} the unit says that the work or the volume is per mass. */
    private boolean isPerMass(List<Expr> terms) {
        Expr last = terms.get(terms.size() - 1);
        if (!(terms.get(0) instanceof Symbol symbol) || !Link.isNumber(last)) {
            return false;
        }
        Dimension whole = Dimensions.of(symbol, plant.problem());
        String unit = Printer.asWritten(last).replaceFirst("^[-\\d.,]++", "");
        return (whole.equals(Dimension.ENERGY) || whole.equals(Dimension.VOLUME))
                && plant.problem()
                        .units()
                        .parser()
                        .parse(unit.strip())
                        .map(Unit::dimension)
                        .filter(own -> own.equals(whole.per(Dimension.MASS)) || own.equals(whole.per(Dimension.AMOUNT)))
                        .isPresent();
    }

    /** The tutor only guesses what X or yCO means. It has guessed wrong if the line works out something else that is asked. */
    private boolean isMisread(String word, List<Expr> terms) {
        boolean isTutorsSpelling = terms.get(0) instanceof Symbol symbol
                && Notation.keyOf(plant.notation.spell(symbol)).equals(Notation.keyOf(word));
        return !isTutorsSpelling
                && terms.stream()
                        .skip(1)
                        .filter(names::knows)
                        .limit(1)
                        .anyMatch(term -> proposals.isAskedResult(names.expand(term, new Names.Expansion())));
    }
}
