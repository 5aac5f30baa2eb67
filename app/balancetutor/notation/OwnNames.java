package balancetutor.notation;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Span;
import balancetutor.algebra.Symbol;
import balancetutor.process.Flowsheet;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import balancetutor.units.UnitParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A learner's own names over the lesson's. Each hides the spelling or the unit of the same letters, but never bracket notation. */
record OwnNames(Map<String, Expr> names, SymbolTable lesson) implements SymbolTable {
    @Override
    public List<Meaning> read(TypedText text, Span rest, Nested nested) throws UnreadableException {
        int end = LookAlikes.endOfWord(text.plain(), rest.start());
        int primed = end;
        while (text.at(primed) == '\'') {
            primed++;
        }
        for (Span word : List.of(new Span(rest.start(), primed), new Span(rest.start(), end))) {
            Expr own = names.get(Notation.keyOf(word.in(text.plain())));
            if (own != null && text.at(word.end()) != '[') {
                return List.of(meaning(own, word));
            }
        }
        try {
            return lesson.read(text, rest, nested);
        } catch (UnreadableException unknown) {
            List<Meaning> joined = sideBySide(text.plain(), new Span(rest.start(), end));
            if (joined.isEmpty()) {
                throw unknown;
            }
            return joined;
        }
    }

    /** Each occurrence is a node of its own, so that one of them can be marked. */
    private static Meaning meaning(Expr own, Span span) {
        return new Meaning(own.substitute(symbol -> new Symbol(symbol.name(), symbol.indices())), span);
    }

    /** The word as a product of names, the longest first; none if it is not one. */
    private List<Meaning> sideBySide(String plain, Span word) {
        List<Meaning> meanings = new ArrayList<>();
        for (int start = word.start(), end = word.end(); start < word.end(); ) {
            Expr own = names.get(Notation.keyOf(plain.substring(start, end)));
            if (own != null) {
                meanings.add(meaning(own, new Span(start, end)));
                start = end;
                end = word.end();
            } else if (--end == start) {
                return List.of();
            }
        }
        return meanings;
    }

    @Override
    public boolean hasName(TypedText text, Span word) {
        return names.containsKey(Notation.keyOf(word.in(text.plain()))) || lesson.hasName(text, word);
    }

    @Override
    public boolean takesUnit(TypedText text, UnitParser.Match unit, int start) throws UnreadableException {
        boolean hidden = names.containsKey(
                Notation.keyOf(text.plain().substring(start, LookAlikes.endOfWord(text.plain(), start))));
        // With a name L, the L of 5 L/min is still a litre.
        boolean perTime = unit.words().size() == 2
                && unit.unit().dimension().time() == -1
                && !names.containsKey(unit.words().get(1));
        return (!hidden || perTime) && lesson.takesUnit(text, unit, start);
    }

    @Override
    public String spell(Symbol symbol) {
        String usual = lesson.spell(symbol);
        return names.entrySet().stream()
                .filter(name -> name.getValue().equals(symbol))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(names.containsKey(Notation.keyOf(usual)) ? symbol.toString() : usual);
    }

    @Override
    public Flowsheet flowsheet() {
        return lesson.flowsheet();
    }

    @Override
    public LessonUnits units() {
        return lesson.units();
    }

    @Override
    public @Nullable QuantityKind kindOf(Symbol symbol) {
        return lesson.kindOf(symbol);
    }

    @Override
    public Optional<Expr> concentration(TypedText text, Span species) throws UnreadableException {
        return lesson.concentration(text, species);
    }

    @Override
    public Expr integral(TypedText text, Integral integral) throws UnreadableException {
        return lesson.integral(text, integral);
    }

    @Override
    public Expr primed(TypedText text, Expr expr, Span prime) throws UnreadableException {
        return lesson.primed(text, expr, prime);
    }

    @Override
    public Equation finished(TypedText text, Equation equation) throws UnreadableException {
        return lesson.finished(text, equation);
    }

    @Override
    public String spellAlong(Symbol along) {
        return lesson.spellAlong(along);
    }

    @Override
    public List<Symbol> completions(String partialWord) {
        return lesson.completions(partialWord);
    }
}
