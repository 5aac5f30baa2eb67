package balancetutor.lesson.read;

import static balancetutor.lesson.fields.Findings.say;
import static java.util.Objects.requireNonNull;

import balancetutor.algebra.BracketNotation;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Symbol;
import balancetutor.algebra.SyntaxException;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.fields.UnitSuffix;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;
import balancetutor.process.RequestedResult;
import balancetutor.units.Dimension;
import balancetutor.units.FlowUnit;
import balancetutor.units.QuantityKind;
import balancetutor.units.Unit;
import balancetutor.units.UnitParser;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads the symbols and expressions of a lesson at steady state, with its parameters and earlier results put in. */
final class SymbolReader {

    /** Results built on results can double in size with each one, so their terms are counted against this. */
    private static final int REUSED_TERMS = 10_000;

    private final ReadContext reading;
    private final Findings findings;
    private final Flowsheet flowsheet;
    private final Map<String, Expr> results = new HashMap<>();
    private final Set<String> ofOtherCases = new HashSet<>();
    private int reusedTerms;

    final SymbolCheck check;

    SymbolReader(ReadContext reading, Flowsheet flowsheet, Predicate<Symbol> hasThermalMeaning) {
        check = new SymbolCheck(reading, flowsheet, hasThermalMeaning);
        this.reading = reading;
        this.findings = reading.findings;
        this.flowsheet = flowsheet;
    }

    /** Lets later expressions use a further result by its id. */
    void define(RequestedResult find) {
        results.put(find.id(), find.expression());
        if (find.isOfAnotherCase()) {
            ofOtherCases.add(find.id());
        }
    }

    /** What the symbol is as the author means it: {@code V} of a reactor is a volume, and of a stream a flow. */
    QuantityKind kindOf(Symbol symbol) {
        return Quantity.kindOf(flowsheet.meaningOf(symbol));
    }

    /**
     * The symbol that its unit makes of it. A standard volume is an amount, so {@code V[1]} in SCFM stands for {@code n[1]}; and
     * {@code C[1,A]} in mg/L is a concentration by mass.
     */
    Symbol inUnit(Symbol symbol, String unit) {
        if (!Quantity.VOLUME_FLOW.names(symbol) && !Quantity.CONCENTRATION.names(symbol)) {
            return symbol;
        }
        Optional<Unit> said = UnitParser.USUAL.parseDescribed(unit);
        if (Quantity.VOLUME_FLOW.names(symbol)
                && said.filter(Unit::isStandardVolume).isPresent()) {
            return new Symbol(Quantity.MOLAR_FLOW.letter(), symbol.indices());
        } else if (!Quantity.CONCENTRATION.names(symbol) || symbol.indices().size() != 2) {
            return symbol;
        }
        Dimension dimension = said.map(Unit::dimension).orElse(Dimension.NONE);
        boolean byMass = dimension.mass() == 0 && dimension.amount() == 0
                ? isOnlyWeighed(symbol.index(1))
                : dimension.amount() == 0 && (reading.format > 1 || !flowsheet.hasVolumes());
        return byMass ? new Symbol(Quantity.MASS_CONCENTRATION.letter(), symbol.indices()) : symbol;
    }

    /** Whether the lesson cannot count the species in moles. */
    private boolean isOnlyWeighed(String species) {
        return reading.isBy(FlowUnit.Kind.MASS)
                && flowsheet.hasSpecies(species)
                && flowsheet.species(species).molarMass() == null;
    }

    /** The symbol that is the member's key. */
    @Nullable
    Symbol key(JsonNode member) {
        Symbol symbol = symbolIn(member, findings);
        if (symbol == null) {
            return null;
        }
        String text = member.isText() ? member.text() : "";
        Symbol meant = flowsheet.meaningOf(inUnit(symbol, text.substring(UnitSuffix.startIn(text))));
        return check.isMeant(meant, member, member.keyStart()) ? meant : null;
    }

    /** The key as a symbol with indices; null if it is anything else, which is reported. */
    static @Nullable Symbol symbolIn(JsonNode member, Findings findings) {
        Expr parsed;
        try {
            parsed = BracketNotation.expression(member.key());
        } catch (SyntaxException e) {
            parsed = null;
        }
        if (!(parsed instanceof Symbol symbol) || symbol.indices().isEmpty()) {
            findings.errorInKey(
                    member, DiagnosticCode.INVALID_SYMBOL, say("not-a-symbol", "text", member.key()), member.key());
            return null;
        }
        return symbol;
    }

    /** The expression that is the member's key, which may be a further result's id. */
    @Nullable
    Expr keyExpression(JsonNode member, UnaryOperator<Expr> rewrite) {
        if (reading.finds.has(member.key())) {
            return results.get(member.key());
        }
        try {
            Expr expr = BracketNotation.expression(member.key());
            if (expr instanceof Symbol name && name.indices().isEmpty() && !reading.parameters.has(name.name())) {
                return reading.finds.check(name.name(), member, member.keyStart()) ? results.get(name.name()) : null;
            }
            return resolved(rewrite.apply(expr), member, member.keyStart());
        } catch (SyntaxException e) {
            reading.values.report(e, member.key(), member, member.keyStart(), member.keyStart());
            return null;
        }
    }

    @Nullable
    Expr expression(@Nullable JsonNode node) {
        return expression(node, symbol -> inUnit(symbol, ""));
    }

    /** With each symbol first replaced by what it means in this place. */
    @Nullable
    Expr expression(@Nullable JsonNode node, Function<Symbol, Expr> local) {
        return rewritten(node, written -> written.substitute(local));
    }

    /** First rewritten as a whole, while parameters and results still have their names. */
    @Nullable
    Expr rewritten(@Nullable JsonNode node, UnaryOperator<Expr> rewrite) {
        String text = JsonFields.textOf(node, findings);
        if (node == null || text == null) {
            return null;
        }
        try {
            return resolved(rewrite.apply(BracketNotation.expression(text)), node, node.start());
        } catch (SyntaxException e) {
            reading.values.report(e, text, node, node.start(), node.end());
            return null;
        }
    }

    @Nullable
    Equation equation(@Nullable JsonNode node) {
        String text = JsonFields.textOf(node, findings);
        if (node == null || text == null) {
            return null;
        }
        try {
            Equation equation = BracketNotation.equation(text).substitute(symbol -> inUnit(symbol, ""));
            Expr left = resolved(equation.left(), node, node.start());
            Expr right = resolved(equation.right(), node, node.start());
            return left == null || right == null ? null : new Equation(left, right);
        } catch (SyntaxException e) {
            reading.values.report(e, text, node, node.start(), node.end());
            return null;
        }
    }

    /** The expression with numbers for its parameters; null if anything in it is at fault. */
    private @Nullable Expr resolved(Expr expr, JsonNode node, int offset) {
        if (!results.isEmpty() && !fitsOnceWrittenOut(expr, node, offset)) {
            return null;
        } else if (expr instanceof Symbol symbol) {
            return meaning(symbol, node, offset, false);
        }
        Map<Symbol, Expr> meanings = new HashMap<>();
        Set<Symbol> symbols = expr.symbols();
        for (Symbol symbol : symbols) {
            Expr meaning = meaning(symbol, node, offset, true);
            if (meaning != null) {
                meanings.put(symbol, meaning);
            }
        }
        if (meanings.size() < symbols.size()) {
            return null;
        } else if (constantPart(expr, meanings) == null) {
            findings.error(
                    node,
                    offset,
                    DiagnosticCode.NOT_FINITE,
                    say("not-finite", "name", Printer.print(expr)),
                    List.of(node.key()));
            return null;
        }
        // A symbol that stands for itself keeps its identity, so that the expression stays as it was written.
        return expr.substitute(
                symbol -> symbol.equals(meanings.get(symbol)) ? symbol : requireNonNull(meanings.get(symbol)));
    }

    /** The value, or not a number if it depends on a variable; null if a part that depends on none is not finite. */
    private static @Nullable Double constantPart(Expr expr, Map<Symbol, Expr> meanings) {
        if (expr instanceof Symbol symbol) {
            return meanings.get(symbol) instanceof Expr.Num number ? number.value() : Double.NaN;
        }
        boolean varies = false;
        Double last = null;
        for (Expr operand : expr.operands()) {
            last = constantPart(operand, meanings);
            if (last == null) {
                return null;
            }
            varies |= last.isNaN();
        }
        if (varies) {
            return expr instanceof Expr.Quotient && last != null && last == 0 ? null : (Double) Double.NaN;
        }
        double value = expr.evaluate(symbol -> ((Expr.Num) requireNonNull(meanings.get(symbol))).value());
        return Double.isFinite(value) ? value : null;
    }

    private @Nullable Expr meaning(Symbol symbol, JsonNode node, int offset, boolean amongOthers) {
        if (symbol.indices().isEmpty()) {
            if (isResult(symbol) && ofOtherCases.contains(symbol.name())) {
                findings.error(
                        node,
                        offset,
                        DiagnosticCode.INVALID_SYMBOL,
                        EnergyReader.say("other-case", "name", symbol.name()),
                        List.of(symbol.name()));
                return null;
            } else if (isResult(symbol)) {
                return results.get(symbol.name());
            }
            Double value = reading.values.parameter(symbol.name(), node, offset);
            return value == null ? null : Expr.of(value);
        } else if (!flowsheet.meaningOf(symbol).equals(symbol)) {
            return meaning(flowsheet.meaningOf(symbol), node, offset, amongOthers);
        } else if (!check.exists(symbol, node, offset)) {
            return null;
        } else if (amongOthers && check.isAbsent(symbol)) {
            // A sum over streams may well name a species that one of them lacks.
            findings.warn(
                    node,
                    DiagnosticCode.ABSENT_SPECIES,
                    SymbolCheck.absence("absent-is-zero", symbol),
                    symbol.toString());
            return Expr.ZERO;
        }
        return check.isPresent(symbol, node, offset) && check.isWorkable(symbol, node, offset) ? symbol : null;
    }

    /** An expression whose symbols have all been checked, with its parameters and results put in. */
    Expr writtenOut(Expr checked) {
        return checked.substitute(symbol -> {
            if (isResult(symbol)) {
                return requireNonNull(results.get(symbol.name()));
            } else if (symbol.indices().isEmpty()) {
                return Expr.of(reading.values.valueOf(symbol.name()));
            }
            Symbol meant = flowsheet.meaningOf(symbol);
            return check.isAbsent(meant) ? Expr.ZERO : meant;
        });
    }

    private boolean isResult(Symbol symbol) {
        return symbol.indices().isEmpty() && reading.finds.has(symbol.name()) && !reading.parameters.has(symbol.name());
    }

    private boolean fitsOnceWrittenOut(Expr expr, JsonNode node, int offset) {
        boolean fitted = reusedTerms <= REUSED_TERMS;
        expr.walk(part -> {
            if (reusedTerms <= REUSED_TERMS && part instanceof Symbol symbol && isResult(symbol)) {
                results.getOrDefault(symbol.name(), part).walk(term -> reusedTerms++);
            }
        });
        if (fitted && reusedTerms > REUSED_TERMS) {
            findings.error(
                    node,
                    offset,
                    DiagnosticCode.LIMIT_EXCEEDED,
                    say("results-too-long").with("limit", REUSED_TERMS),
                    List.of());
        }
        return reusedTerms <= REUSED_TERMS;
    }
}
