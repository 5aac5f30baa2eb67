package balancetutor.lesson.read;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.BracketNotation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Symbol;
import balancetutor.algebra.SyntaxException;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.StatePoint;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.dynamics.UndefinedSymbols;
import balancetutor.lesson.Limits;
import balancetutor.lesson.fields.DeclaredIds;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.fields.UnitSuffix;
import balancetutor.lesson.fields.ValueReader;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.process.Quantity;
import balancetutor.units.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the symbols, laws and values of a lesson in time. Whether they can be worked out is only known once all are read. */
final class LawReader {
    private final ReadContext reading;
    private final Findings findings;
    private final DeclaredIds names;
    private final Map<Expr, JsonNode> read = new IdentityHashMap<>();
    private final List<Expr> inOrder = new ArrayList<>();

    /** @param names the plain names that a law may use */
    LawReader(ReadContext reading, DeclaredIds names) {
        this.reading = reading;
        this.names = names;
        findings = reading.findings;
    }

    /** The symbol that is the member's key, which must be of one of these kinds. */
    @Nullable
    Symbol key(JsonNode member, Predicate<Symbol> allowed, String otherwise) {
        Symbol symbol = SymbolReader.symbolIn(member, findings);
        if (symbol == null || !exists(symbol, member, member.keyStart())) {
            return null;
        } else if (!allowed.test(symbol)) {
            findings.errorInKey(
                    member,
                    DiagnosticCode.INVALID_SYMBOL,
                    TimeReader.say(otherwise, "symbol", member.key()),
                    member.key());
            return null;
        }
        return symbol;
    }

    /** An expression with no unit. */
    @Nullable
    Expr expression(@Nullable JsonNode node) {
        String text = JsonFields.textOf(node, findings);
        return node == null || text == null ? null : noted(parse(text, node), node);
    }

    /** A value or a law for a quantity of this kind, which may end in a unit. One that is all numbers comes back as a number. */
    @Nullable
    Expr law(JsonNode node, Quantity quantity, String name) {
        String text = JsonFields.textOf(node, findings);
        if (text == null) {
            return null;
        }
        int end = UnitSuffix.startIn(text);
        boolean figure = text.substring(0, end)
                .replaceAll("\\d[eE][-+]?\\d", "0")
                .chars()
                .noneMatch(Character::isLetter);
        if (figure) {
            Double value = value(node, quantity, name);
            return value == null ? null : Expr.of(value);
        }
        Expr law = parse(text.substring(0, end), node);
        Unit unit = law == null
                ? null
                : reading.values.unit(text.substring(end).strip(), node, name, quantity.kindInTime());
        if (law == null || unit == null) {
            return null;
        }
        reading.values.authorsUnits().noteDatum(quantity.kindInTime(), unit);
        Unit own = requireNonNull(reading.values.units()).working().of(quantity.kindInTime());
        return noted(Expr.of(unit.in(own)).times(law).plus(Expr.of(unit.convert(0, own))), node);
    }

    /** A figure, which may use parameters and end in a unit. */
    @Nullable
    Double value(@Nullable JsonNode node, Quantity quantity, String name) {
        ValueReader.Written written = reading.values.written(node, name);
        Double value = node == null || written == null
                ? null
                : converted(written.number(), written.unit(), node, quantity, name);
        boolean signed = quantity == Quantity.HEAT || quantity == Quantity.WORK || quantity == Quantity.RATE;
        if (signed) {
            return value;
        }
        if (quantity == Quantity.TEMPERATURE || quantity == Quantity.PRESSURE) {
            return reading.values.positive(value, node, name);
        }
        return reading.values.notNegative(value, node, name);
    }

    private @Nullable Double converted(double number, String unit, JsonNode node, Quantity quantity, String name) {
        return reading.values.moderate(
                quantity == Quantity.TEMPERATURE ? Limits.KELVIN : Limits.DATUM,
                reading.values.datum(new ValueReader.Written(number, "", unit), node, name, quantity.kindInTime()),
                node,
                name);
    }

    private @Nullable Expr parse(String text, JsonNode node) {
        try {
            Expr expr = BracketNotation.expression(text);
            boolean sound = true;
            for (Symbol symbol : expr.symbols()) {
                sound &= exists(symbol, node, node.start());
            }
            return sound ? expr : null;
        } catch (SyntaxException e) {
            reading.values.report(e, text, node, node.start(), node.end());
            return null;
        }
    }

    private @Nullable Expr noted(@Nullable Expr expr, JsonNode node) {
        if (expr != null) {
            read.put(expr, node);
            inOrder.add(expr);
        }
        return expr;
    }

    private boolean exists(Symbol symbol, JsonNode node, int offset) {
        Quantity quantity = TimeSymbols.quantityOf(symbol);
        if (symbol.indices().isEmpty()) {
            return names.check(symbol.name(), node, offset);
        } else if (quantity == null) {
            List<String> letters =
                    TimeSymbols.QUANTITIES.stream().map(Quantity::letter).toList();
            findings.unknown(
                    node,
                    offset,
                    DiagnosticCode.INVALID_SYMBOL,
                    Findings.say("unknown-quantity"),
                    symbol.name(),
                    letters);
            return false;
        } else if (symbol.indices().size() > 2) {
            findings.error(
                    node,
                    offset,
                    DiagnosticCode.INVALID_SYMBOL,
                    TimeReader.say("indices", "symbol", symbol.toString()),
                    List.of(symbol.toString()));
            return false;
        }
        String first = symbol.index(0);
        boolean alone = symbol.indices().size() == 1;
        DeclaredIds owners = switch (quantity) {
            case RATE, REACTION_ENTHALPY -> reading.reactions;
            case MOLAR_MASS -> reading.species;
            case HEAT_CAPACITY, ISOCHORIC_HEAT_CAPACITY -> alone ? reading.species : ownersOf(first);
            case VOLUME_FLOW_IN_TIME, MOLAR_FLOW, MASS_FLOW, ENTHALPY_FLOW ->
                reading.units.has(first) ? reading.units : reading.streams;
            default -> ownersOf(first);
        };
        return owners.check(first, node, offset) && (alone || reading.species.check(symbol.index(1), node, offset));
    }

    private DeclaredIds ownersOf(String id) {
        return reading.streams.has(id) ? reading.streams : reading.units;
    }

    /** Reports each law with a symbol that cannot be worked out, and each constant one with no finite value. */
    void checkAgainst(Dynamics dynamics) {
        Set<Symbol> reported = new HashSet<>();
        for (Expr expr : inOrder) {
            JsonNode node = requireNonNull(read.get(expr));
            Symbol open = expr.symbols().stream()
                    .filter(symbol -> !dynamics.isDefined(symbol))
                    .findFirst()
                    .orElse(null);
            if (open != null) {
                List<Symbol> chain = dynamics.obstacleTo(open);
                if (Collections.disjoint(chain, reported)) {
                    findings.error(
                            node,
                            DiagnosticCode.INVALID_SYMBOL,
                            UndefinedSymbols.explain(dynamics, open),
                            open.toString());
                }
                reported.addAll(chain);
            } else if (dynamics.basesOf(expr).isEmpty()) {
                reading.values.finite(new StatePoint(dynamics, Map.of()).value(expr), node, Printer.print(expr));
            }
        }
    }
}
