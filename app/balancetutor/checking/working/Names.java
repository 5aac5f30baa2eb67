package balancetutor.checking.working;

import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Symbol;
import balancetutor.notation.Notation;
import balancetutor.notation.TypedNumber;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The names that a learner has given so far. A line is read in them, and then written out in the lesson's symbols to be judged. */
public final class Names {
    private final Notation lesson;
    private final Map<String, Name> byKey;

    /**
     * @param meaning in the lesson's symbols
     * @param numerals of the numbers in it, by identity
     * @param aside whether a line of arithmetic gave it, so that nothing says what it should be
     * @param result the number that its line ends in, as typed and with any unit; empty if there is none
     */
    public record Name(
            String text, Expr meaning, Map<Expr, TypedNumber> numerals, int line, boolean aside, String result) {}

    /** A term in the lesson's symbols, with the node that the learner typed for each of its own. */
    static final class Expansion {
        final Map<Expr, TypedNumber> numerals = new IdentityHashMap<>();
        final Map<Expr, Expr> typedAs = new IdentityHashMap<>();
        final Set<Name> used = new LinkedHashSet<>();
    }

    Names(Notation lesson) {
        this(lesson, Map.of());
    }

    private Names(Notation lesson, Map<String, Name> byKey) {
        this.lesson = lesson;
        this.byKey = byKey;
    }

    Names with(Name name) {
        Map<String, Name> more = new LinkedHashMap<>(byKey);
        more.remove(Notation.keyOf(name.text));
        more.put(Notation.keyOf(name.text), name);
        return new Names(lesson, more);
    }

    /** Whether a learner may use the word as a name. */
    public static boolean isName(String word) {
        return word.matches(Notation.NAME) && NamedFunction.called(word).isEmpty();
    }

    public Collection<Name> all() {
        return Collections.unmodifiableCollection(byKey.values());
    }

    /** The name that the word is read as: n_1 is n1, and ṁ is m. */
    Optional<Name> called(String word) {
        return Optional.ofNullable(byKey.get(Notation.keyOf(word)));
    }

    /** The learner's latest name for just this symbol. */
    public Optional<String> of(Symbol symbol) {
        return all().stream()
                .filter(name -> name.meaning.equals(symbol))
                .map(Name::text)
                .reduce((older, newer) -> newer);
    }

    /** The expression as the learner would write it. */
    public Expr shown(Expr expr) {
        return expr.substitute(symbol -> of(symbol).map(Symbol::of).orElse(symbol));
    }

    /** Text that reads back as this symbol. */
    public String spell(Symbol symbol) {
        return of(symbol).orElseGet(() -> notation().spell(symbol));
    }

    /** Reads each name as a symbol with no indices. */
    public Notation notation() {
        return notation(List.of());
    }

    /** The same for these words too, which have no meaning yet. */
    Notation notation(Collection<String> unknown) {
        Map<String, Expr> plain = new LinkedHashMap<>();
        all().forEach(name -> plain.put(name.text, Symbol.of(name.text)));
        unknown.forEach(word -> plain.put(word, Symbol.of(word)));
        return lesson.withNames(plain);
    }

    /** Whether every name in the term has a meaning. */
    boolean knows(Expr term) {
        return term.symbols().stream()
                .allMatch(symbol -> !symbol.indices().isEmpty() || byKey.containsKey(Notation.keyOf(symbol.name())));
    }

    Expr expand(Expr term, Expansion expansion) {
        return term.substitute(symbol -> {
            Name name = symbol.indices().isEmpty() ? byKey.get(Notation.keyOf(symbol.name())) : null;
            if (name == null) {
                return symbol;
            }
            Expr meaning = name.meaning.substitute(inner -> new Symbol(inner.name(), inner.indices()));
            meaning.walk(node -> expansion.typedAs.put(node, symbol));
            expansion.numerals.putAll(name.numerals);
            expansion.used.add(name);
            return meaning;
        });
    }
}
