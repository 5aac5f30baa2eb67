package balancetutor.checking.steady;

import balancetutor.algebra.Symbol;
import balancetutor.checking.steady.Sketch.Kind;
import balancetutor.checking.steady.Sketch.Term;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Makes each mistake as its one-line definition says, term by term. It shares no code with the checker's mutations. */
record WrongEquations(Problem problem, ControlVolume volume) {
    record Made(String mistake, Sketch sketch) {}

    List<Made> of(Sketch right) {
        List<Made> made = new ArrayList<>();
        BiConsumer<String, Sketch> make = (code, sketch) -> made.add(new Made(code, sketch));
        for (Term term : right.terms()) {
            switch (right.kind()) {
                case TOTAL, SPECIES -> inBalance(right, term, make);
                case STOICHIOMETRY -> inStoichiometry(right, term, make);
                case CONVERSION, RELATION -> inRelation(right, term, make);
                default -> {}
            }
        }
        if (right.kind() == Kind.TOTAL
                && problem.isByMass()
                && Quantity.MASS_FLOW.names(right.terms().get(0).first())) {
            volume.reactions()
                    .forEach(reaction -> reaction.coefficients()
                            .forEach((species, coefficient) -> make.accept(
                                    "generation-in-total",
                                    right.plus(Term.of(
                                            Math.signum(coefficient),
                                            Quantity.GENERATION.at(reaction.id(), species))))));
        } else if (right.kind() == Kind.SPECIES && !volume.isSplitter()) {
            List<Stream> mixed = volume.streams().stream()
                    .filter(stream -> stream.carries(right.subject()) && !stream.isPure())
                    .toList();
            for (int i = 1; i < mixed.size(); i++) {
                make.accept(
                        "equal-composition",
                        new Sketch(
                                Kind.EQUALITY,
                                "",
                                List.of(
                                        Term.of(
                                                1,
                                                problem.fraction()
                                                        .at(mixed.get(0).id(), right.subject())),
                                        Term.of(
                                                -1,
                                                problem.fraction()
                                                        .at(mixed.get(i).id(), right.subject())))));
            }
        }
        made.removeIf(each -> each.sketch().terms().isEmpty());
        return made;
    }

    private void inBalance(Sketch right, Term term, BiConsumer<String, Sketch> make) {
        boolean total = right.kind() == Kind.TOTAL;
        Term turned = term.numbered(-term.number());
        if (!term.isOfStream()) {
            make.accept(total ? "moles-not-conserved" : "missing-generation", right.replacing(term));
            make.accept("generation-sign", right.replacing(term, turned));
            make.accept("missing-coefficient", right.replacing(term, term.numbered(Math.signum(term.number()))));
            return;
        }
        Flowsheet flowsheet = problem.flowsheet();
        Symbol flow = term.first();
        Stream stream = flowsheet.stream(flow.index(0));
        Symbol whole = Symbol.of(flow.name(), stream.id());
        make.accept("missing-stream", right.replacing(term));
        make.accept("flow-direction", right.replacing(term, turned));
        for (Stream other : flowsheet.streams()) {
            if (!volume.crosses(other.id())
                    && problem.flow().names(flow)
                    && (total || other.carries(right.subject()))) {
                make.accept(
                        "foreign-stream",
                        right.plus(term.with(
                                total
                                        ? problem.flow().at(other.id())
                                        : problem.flow().at(other.id(), right.subject()))));
            }
        }
        if (total || stream.isPure()) {
            return;
        }
        Symbol fraction = problem.fraction().at(stream.id(), right.subject());
        make.accept("missing-fraction", right.replacing(term, term.with(whole)));
        if (right.terms().size() > 1) {
            make.accept("dimension", right.replacing(term, term.with(fraction)));
        }
        stream.species()
                .forEach(species -> make.accept(
                        "wrong-fraction",
                        right.replacing(
                                term, term.with(whole, problem.fraction().at(stream.id(), species)))));
        volume.streams().stream()
                .filter(other -> other.carries(right.subject()) && !other.isPure())
                .forEach(other -> make.accept(
                        "wrong-fraction",
                        right.replacing(
                                term, term.with(whole, problem.fraction().at(other.id(), right.subject())))));
        problem.given().stream()
                .filter(datum -> datum.symbol().equals(fraction))
                .forEach(datum -> make.accept(
                        "percent-as-fraction",
                        right.replacing(term, term.with(whole).numbered(100 * datum.value() * term.number()))));
    }

    private static void inStoichiometry(Sketch right, Term term, BiConsumer<String, Sketch> make) {
        Term other = right.terms().get(1 - right.terms().indexOf(term));
        make.accept("missing-coefficient", right.replacing(term, term.numbered(Math.signum(term.number()))));
        make.accept(
                "mole-ratio-as-mass",
                new Sketch(
                        right.kind(),
                        "",
                        List.of(Term.of(term.number(), term.first()), Term.of(other.number(), other.first()))));
        make.accept(
                "inverted-ratio",
                new Sketch(right.kind(), "", List.of(term.with(other.first()), other.with(term.first()))));
    }

    private void inRelation(Sketch right, Term term, BiConsumer<String, Sketch> make) {
        if (term.number() < 0 || !term.isOfStream() || right.terms().size() > 2) {
            return;
        }
        if (term.number() < 1) {
            make.accept("percent-as-fraction", right.replacing(term, term.numbered(100 * term.number())));
        }
        if (right.kind() == Kind.RELATION) {
            make.accept(
                    "inverted-ratio",
                    right.replacing(term, new Term(1 / term.number(), false, term.factors(), List.of())));
            return;
        }
        make.accept("conversion-complement", right.replacing(term, term.numbered(1 - term.number())));
        problem.flowsheet().streams().stream()
                .filter(stream -> stream.carries(right.subject()))
                .forEach(stream -> make.accept(
                        "conversion-base",
                        right.replacing(term, term.with(problem.flow().at(stream.id(), right.subject())))));
    }
}
