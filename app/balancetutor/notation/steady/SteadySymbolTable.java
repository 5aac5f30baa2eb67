package balancetutor.notation.steady;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Span;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.model.Composition;
import balancetutor.model.Definitions;
import balancetutor.model.Model;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.family.NoMeaning;
import balancetutor.model.family.Shorthand;
import balancetutor.notation.LookAlikes;
import balancetutor.notation.Meaning;
import balancetutor.notation.Notation;
import balancetutor.notation.SymbolTable;
import balancetutor.notation.TypedText;
import balancetutor.notation.UnreadableException;
import balancetutor.notation.steady.SymbolMatcher.Match;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import balancetutor.units.UnitParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names of a lesson at steady state, seen from one control volume ({@code Process} for the whole lesson). */
public final class SteadySymbolTable implements SymbolTable {
    /** A short form is less likely than a symbol in full, unless that is of a species which its stream lacks. */
    private static final int SHORT = 12;

    private static final Pattern TEMPERATURE_ARGUMENT = Pattern.compile("\\(T[\\p{L}\\p{N}_\\[\\]]*+\\)");

    private final Model model;
    private final Problem problem;
    private final ControlVolume volume;
    private final Definitions definitions;
    private final SymbolMatcher matcher;
    private @Nullable ShortForms shortForms;

    private SteadySymbolTable(Model model, ControlVolume volume) {
        this.model = model;
        this.problem = model.problem();
        this.volume = volume;
        definitions = new Definitions(problem, Composition.FRACTIONS, problem.usesExtents());
        matcher = new SymbolMatcher(problem.flowsheet(), volume, definitions.families(), false);
    }

    public static Notation notation(Model model, ControlVolume volume) {
        return new Notation(new SteadySymbolTable(model, volume));
    }

    @Override
    public Flowsheet flowsheet() {
        return problem.flowsheet();
    }

    @Override
    public LessonUnits units() {
        return problem.units();
    }

    @Override
    public QuantityKind kindOf(Symbol symbol) {
        return Quantity.kindOf(symbol);
    }

    private ShortForms shortForms() {
        if (shortForms == null) {
            shortForms = new ShortForms(problem, volume, definitions);
        }
        return shortForms;
    }

    private List<Match> matchesAt(String plain, int start) {
        List<Match> matches = matcher.at(plain, start);
        shortForms()
                .at(plain, start)
                .forEach(found -> matches.add(
                        new Match(found.shorthand().meanings().get(0), found.end(), SHORT, found.shorthand())));
        return matches;
    }

    @Override
    public boolean hasName(TypedText text, Span word) {
        return shortForms().isName(word.in(text.plain()))
                || matcher.at(text.plain(), word.start()).stream()
                        .anyMatch(match -> match.end() >= word.end() && WordSplit.isWhole(text.plain(), match));
    }

    @Override
    public boolean takesUnit(TypedText text, UnitParser.Match unit, int start) throws UnreadableException {
        return new UnitOrSymbol(problem, this, text).isUnit(unit, start);
    }

    @Override
    public List<Meaning> read(TypedText text, Span rest, Nested nested) throws UnreadableException {
        int start = rest.start();
        String plain = text.plain();
        if (text.isIntegrand()
                && plain.substring(start, LookAlikes.endOfWord(plain, start)).equals("T")
                && text.at(start + 1) != '[') {
            return List.of(new Meaning(HeatIntegral.VARIABLE, new Span(start, start + 1)));
        }
        List<List<Match>> readings = new WordSplit(plain, this::matchesAt).from(start);
        UnknownWord unknown = new UnknownWord(problem, volume, definitions, matcher, text);
        if (readings.isEmpty()) {
            throw unknown.at(start);
        }
        List<Match> reading = readings.get(0);
        Span span = new Span(start, reading.get(reading.size() - 1).end());
        if (readings.size() > 1) {
            throw text.fault(span, Phrase.of("notation.ambiguous-symbol"), WordSplit.spelt(readings));
        } else if (reading.get(0).isAbsent()
                && !matcher.withAnyStream(span.in(plain)).isEmpty()) {
            throw unknown.at(start);
        }
        List<Meaning> meanings = new ArrayList<>();
        for (Match match : reading) {
            meanings.add(meaningOf(match, start, text));
            start = match.end();
        }
        return meanings;
    }

    /** Each occurrence is a node of its own, so that one of them can be marked. */
    private Meaning meaningOf(Match match, int start, TypedText text) throws UnreadableException {
        Span span = new Span(start, match.end());
        Shorthand shorthand = match.shorthand();
        List<Expr> others = new ArrayList<>();
        shortForms().at(text.plain(), start).stream()
                .filter(found -> found.end() == match.end())
                .forEach(found -> others.addAll(found.shorthand().meanings()));
        others.removeIf(other ->
                other.equals(match.meaning()) || !other.symbols().stream().allMatch(definitions::isDefined));
        if (shorthand != null && match.meaning() instanceof Expr.Num number) {
            return new Meaning(
                    new Expr.Num(number.value(), span.in(text.text())), span, others, shorthand.kind(), false);
        }
        if (match.meaning() instanceof Symbol symbol && isOfLiquidInX(symbol) && text.at(start) != 'w') {
            return liquidFraction(symbol, span, text);
        }
        boolean xForY = false;
        for (Symbol symbol : match.meaning().symbols()) {
            if (Quantity.MASS_FRACTION.names(symbol) && !problem.isByMass()) {
                xForY |= !definitions.isDefined(symbol);
            } else if (!definitions.isDefined(symbol)
                    && !(text.isIntegrand() && HeatIntegral.isVaryingCapacity(symbol, model))) {
                NoMeaning why = definitions.whyUndefined(symbol, volume);
                if (!others.isEmpty()) {
                    return new Meaning(others.remove(0), span, others, null, false);
                }
                throw text.fault(
                        span,
                        why.reason(),
                        why.instead().stream().map(Symbol::toString).toList());
            }
        }
        String letter = Quantity.MOLE_FRACTION.letter();
        boolean renamed = xForY;
        Expr meaning =
                match.meaning().substitute(symbol -> new Symbol(renamed ? letter : symbol.name(), symbol.indices()));
        return new Meaning(meaning, new Span(start, afterArgument(meaning, match.end(), text)), others, null, xForY);
    }

    private boolean isOfLiquidInX(Symbol symbol) {
        return Quantity.MASS_FRACTION.names(symbol) && problem.liquidsInX().contains(symbol.index(0));
    }

    /** The mole fraction, as it is shown. In bracket notation the mass fraction comes first, if there is one. */
    private Meaning liquidFraction(Symbol byMass, Span span, TypedText text) {
        Symbol byMoles = new Symbol(Quantity.MOLE_FRACTION.letter(), byMass.indices());
        return text.at(span.start() + 1) == '[' && definitions.isDefined(byMass)
                ? new Meaning(new Symbol(byMass.name(), byMass.indices()), span, List.of(byMoles), null, false)
                : new Meaning(byMoles, span, List.of(), null, false);
    }

    /** An equilibrium constant is shown as a function, K₁(T₃), and that is no product. Nor is Cp(T) under an integral sign. */
    private static int afterArgument(Expr meaning, int end, TypedText text) {
        Matcher argument = TEMPERATURE_ARGUMENT
                .matcher(text.plain())
                .region(end, text.plain().length());
        boolean function = meaning instanceof Symbol symbol
                && (Quantity.EQUILIBRIUM_CONSTANT.names(symbol)
                        || (text.isIntegrand() && Quantity.HEAT_CAPACITY.names(symbol)));
        return function && argument.lookingAt() ? argument.end() : end;
    }

    @Override
    public Optional<Expr> concentration(TypedText text, Span species) {
        return shortForms().concentration(species.in(text.plain()));
    }

    @Override
    public Expr integral(TypedText text, Integral integral) throws UnreadableException {
        Expr from = integral.from();
        Expr to = integral.to();
        if (from == null
                || to == null
                || !integral.variable().in(text.plain()).equals("T")
                || !problem.hasEnergyBalances()) {
            throw text.fault(integral.span(), "notation.integral");
        }
        return new HeatIntegral(model, volume, text, integral, from, to).of(integral.integrand());
    }

    @Override
    public String spell(Symbol symbol) {
        if (symbol.indices().isEmpty() || Quantity.MOLAR_MASS.names(symbol) || isOfLiquidInX(symbol)) {
            return symbol.toString();
        }
        String name = Quantity.EXTENT.names(symbol) ? "ξ" : symbol.name();
        boolean numbered = symbol.index(0).chars().allMatch(Character::isDigit);
        String brief = name + (numbered ? "" : "_") + String.join("", symbol.indices());
        return (numbered || symbol.indices().size() == 1) && readsAs(brief, symbol) ? brief : symbol.toString();
    }

    /** Whether the text is this symbol and no other. */
    private boolean readsAs(String text, Symbol symbol) {
        String plain = LookAlikes.plain(text);
        List<List<Match>> readings = new WordSplit(plain, this::matchesAt).from(0);
        return readings.size() == 1
                && readings.get(0).size() == 1
                && readings.get(0).get(0).end() == plain.length()
                && readings.get(0).get(0).meaning().equals(symbol);
    }

    @Override
    public List<Symbol> completions(String partialWord) {
        return new Completions(problem, volume, definitions).of(partialWord);
    }
}
