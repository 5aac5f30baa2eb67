package balancetutor.lesson;

import static balancetutor.lesson.Findings.say;
import static java.util.Objects.requireNonNull;

import balancetutor.algebra.BracketNotation;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Symbol;
import balancetutor.algebra.SyntaxException;
import balancetutor.chemistry.FlowUnit;
import balancetutor.lesson.json.JsonNode;
import balancetutor.process.Energy;
import balancetutor.process.Find;
import balancetutor.process.Flowsheet;
import balancetutor.process.Mention;
import balancetutor.process.Phrase;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.Unit;
import balancetutor.thermo.Phase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads symbols and expressions, and checks that each stands for something that the lesson can work out. */
final class SymbolReader {

    /** Results built on results can double in size with each one, so their terms are counted against this. */
    private static final int REUSED_TERMS = 10_000;

    private final Reading reading;
    private final Findings findings;
    private final Flowsheet flowsheet;
    private final Map<String, Expr> results = new HashMap<>();
    private final Set<String> ofOtherCases = new HashSet<>();
    private int reusedTerms;

    /** Where each such symbol is first named. Whether it has a meaning shows only once the relations are read. */
    final Map<Symbol, JsonNode> ofEquilibria = new LinkedHashMap<>();

    private final Predicate<Symbol> hasThermalMeaning;

    SymbolReader(Reading reading, Flowsheet flowsheet, Predicate<Symbol> hasThermalMeaning) {
        this.hasThermalMeaning = hasThermalMeaning;
        this.reading = reading;
        this.findings = reading.findings;
        this.flowsheet = flowsheet;
    }

    /** Lets later expressions use a further result by its id. */
    void define(Find find) {
        results.put(find.id(), find.expression());
        if (find.isOfAnotherCase()) {
            ofOtherCases.add(find.id());
        }
    }

    /** The symbol that is the member's key. */
    @Nullable
    Symbol key(JsonNode member) {
        Expr parsed;
        try {
            parsed = BracketNotation.expression(member.key());
        } catch (SyntaxException e) {
            parsed = null;
        }
        if (!(parsed instanceof Symbol symbol) || symbol.indices().isEmpty()) {
            findings.errorInKey(member, "invalid-symbol", say("not-a-symbol", "text", member.key()), member.key());
            return null;
        }
        Symbol meant = flowsheet.meaningOf(symbol);
        return isMeant(meant, member, member.keyStart()) ? meant : null;
    }

    /** Whether the symbol can be worked out; if not, that is reported here. */
    boolean isMeant(Symbol symbol, JsonNode node) {
        return isMeant(symbol, node, node.start());
    }

    private boolean isMeant(Symbol symbol, JsonNode node, int offset) {
        return exists(symbol, node, offset) && isPresent(symbol, node, offset) && isWorkable(symbol, node, offset);
    }

    /** The expression that is the member's key, which may be a further result's id. */
    @Nullable
    Expr keyExpression(JsonNode member) {
        if (reading.finds.has(member.key())) {
            return results.get(member.key());
        }
        try {
            Expr expr = BracketNotation.expression(member.key());
            if (expr instanceof Symbol name && name.indices().isEmpty() && !reading.parameters.has(name.name())) {
                return reading.finds.check(name.name(), member, member.keyStart()) ? results.get(name.name()) : null;
            }
            return resolved(expr, member, member.keyStart());
        } catch (SyntaxException e) {
            reading.values.report(e, member.key(), member, member.keyStart(), member.keyStart());
            return null;
        }
    }

    @Nullable
    Expr expression(@Nullable JsonNode node) {
        return expression(node, symbol -> symbol);
    }

    /** With each symbol first replaced by what it means in this place. */
    @Nullable
    Expr expression(@Nullable JsonNode node, Function<Symbol, Expr> local) {
        String text = Fields.textOf(node, findings);
        if (node == null || text == null) {
            return null;
        }
        try {
            return resolved(BracketNotation.expression(text).substitute(local), node, node.start());
        } catch (SyntaxException e) {
            reading.values.report(e, text, node, node.start(), node.end());
            return null;
        }
    }

    @Nullable
    Equation equation(@Nullable JsonNode node) {
        String text = Fields.textOf(node, findings);
        if (node == null || text == null) {
            return null;
        }
        try {
            Equation equation = BracketNotation.equation(text);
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
                    node, offset, "not-finite", say("not-finite", "name", Printer.print(expr)), List.of(node.key()));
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
                        "invalid-symbol",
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
        } else if (!exists(symbol, node, offset)) {
            return null;
        } else if (amongOthers && isAbsent(symbol)) {
            // A sum over streams may well name a species that one of them lacks.
            findings.warn(node, "absent-species", absence("absent-is-zero", symbol), symbol.toString());
            return Expr.ZERO;
        }
        return isPresent(symbol, node, offset) && isWorkable(symbol, node, offset) ? symbol : null;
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
                    node, offset, "limit-exceeded", say("results-too-long").with("limit", REUSED_TERMS), List.of());
        }
        return reusedTerms <= REUSED_TERMS;
    }

    private boolean exists(Symbol symbol, JsonNode node, int offset) {
        Quantity quantity = Quantity.of(symbol);
        if (quantity == null) {
            findings.unknown(node, offset, "invalid-symbol", say("unknown-quantity"), symbol.name(), letters());
            return false;
        } else if (quantity.isKinetic() && !flowsheet.hasVolumes()) {
            findings.error(
                    node,
                    offset,
                    "invalid-symbol",
                    DesignReader.say("no-reactor", "symbol", symbol.toString()),
                    List.of(symbol.name()));
            return false;
        } else if (quantity.isThermal() && !reading.hasConditions) {
            findings.error(
                    node,
                    offset,
                    "invalid-symbol",
                    EnergyReader.say("needs-energy", "name", symbol.toString()),
                    List.of(symbol.name()));
            return false;
        }
        if (!quantity.takes(symbol.indices().size()) || symbol.indices().contains("")) {
            Phrase message = say("indices", "symbol", symbol.toString()).with("form", say("form." + quantity.letter()));
            findings.error(node, offset, "invalid-symbol", message, List.of(symbol.toString()));
            return false;
        }
        String stream = Quantity.streamOf(symbol);
        String reaction = Quantity.reactionOf(symbol);
        String species = Quantity.speciesOf(symbol);
        if (Quantity.unitOf(symbol) != null) {
            return reading.units.check(symbol.index(0), node, offset);
        }
        boolean owner = stream != null
                ? reading.streams.check(stream, node, offset)
                : reaction == null
                        || (reading.reactions.check(reaction, node, offset) && flowsheet.hasReaction(reaction));
        return (species == null || reading.species.check(species, node, offset)) && owner;
    }

    private List<String> letters() {
        return Arrays.stream(Quantity.values())
                .filter(quantity -> reading.hasConditions || !quantity.isThermal())
                .filter(quantity -> flowsheet.hasVolumes() || !quantity.isKinetic())
                .map(Quantity::letter)
                .toList();
    }

    /** An enthalpy is that which the species would have in the stream, so it need not be there. */
    private boolean isAbsent(Symbol symbol) {
        String stream = Quantity.streamOf(symbol);
        String species = Quantity.speciesOf(symbol);
        return stream != null
                && species != null
                && !Quantity.isThermal(symbol)
                && reading.streams.isSound(stream)
                && !flowsheet.stream(stream).carries(species);
    }

    private static Phrase absence(String key, Symbol symbol) {
        return say(key, "stream", symbol.index(0), "species", symbol.index(1), "symbol", symbol.toString());
    }

    private boolean isPresent(Symbol symbol, JsonNode node, int offset) {
        Phrase fault = null;
        if (isAbsent(symbol)) {
            fault = absence("absent-species", symbol);
        } else if (Quantity.GENERATION.names(symbol)
                && flowsheet.reaction(symbol.index(0)).coefficient(symbol.index(1)) == 0) {
            fault = say("not-in-reaction", "reaction", symbol.index(0), "species", symbol.index(1));
        }
        if (fault != null) {
            findings.error(node, offset, "absent-species", fault, List.of(symbol.toString()));
        }
        return fault == null;
    }

    /** Whether the densities and molar masses are there that link the symbol to the lesson's own variables. */
    private boolean isWorkable(Symbol symbol, JsonNode node, int offset) {
        Quantity quantity = requireNonNull(Quantity.of(symbol));
        String first = symbol.index(0);
        if (quantity.isKinetic()) {
            return isKineticallyWorkable(symbol, node, offset);
        } else if (quantity.isThermal()) {
            return isThermallyWorkable(symbol, node, offset);
        } else if (quantity == Quantity.VOLUME_FLOW
                && flowsheet.stream(first).density() == null
                && flowsheet.stream(first).phase().orElse(null) == Phase.GAS) {
            return !reading.isBy(FlowUnit.Kind.MASS)
                    || haveMolarMasses(
                            flowsheet.stream(first).species(), Findings.quoted(symbol.toString()), node, offset);
        } else if (quantity == Quantity.VOLUME_FLOW
                && flowsheet.stream(first).density() == null
                && reading.streams.isSound(first)) {
            findings.error(
                    node,
                    offset,
                    "missing-density",
                    say("missing-density", "stream", first),
                    List.of(symbol.toString()));
            return false;
        }
        boolean crosses = switch (quantity) {
            case MASS_FLOW, MASS_FRACTION, VOLUME_FLOW -> reading.isBy(FlowUnit.Kind.AMOUNT);
            case MOLAR_FLOW, MOLE_FRACTION, EXTENT -> reading.isBy(FlowUnit.Kind.MASS);
            case GENERATION -> false;
            default -> true;
        };
        if (!crosses) {
            return true;
        }
        String own = Quantity.speciesOf(symbol);
        List<String> needed = quantity == Quantity.EXTENT
                ? flowsheet.reaction(first).species()
                : own != null && !Quantity.isFraction(symbol)
                        ? List.of(own)
                        : flowsheet.stream(first).species();
        return haveMolarMasses(needed, Findings.quoted(symbol.toString()), node, offset);
    }

    private boolean isKineticallyWorkable(Symbol symbol, JsonNode node, int offset) {
        String owner = symbol.index(0);
        if (Quantity.CONCENTRATION.names(symbol)) {
            Stream stream = flowsheet.stream(owner);
            if (stream.density() == null
                    && stream.phase().orElse(null) != Phase.GAS
                    && reading.streams.isSound(owner)) {
                findings.error(
                        node,
                        offset,
                        "missing-density",
                        DesignReader.say("no-volume", "stream", owner),
                        List.of(symbol.toString()));
                return false;
            }
            return isWorkable(Quantity.VOLUME_FLOW.at(owner), node, offset)
                    && isWorkable(Quantity.MOLAR_FLOW.at(owner, symbol.index(1)), node, offset);
        }
        Unit unit = Quantity.unitOf(symbol) != null ? flowsheet.unit(owner) : flowsheet.reactorOf(owner);
        if (Quantity.MEAN_RATE.names(symbol) ? !unit.isTube() : !unit.hasVolume()) {
            findings.error(
                    node,
                    offset,
                    "invalid-symbol",
                    DesignReader.say("no-reactor", "symbol", symbol.toString()),
                    List.of(symbol.toString()));
            return false;
        }
        return !Quantity.SPACE_TIME.names(symbol)
                || flowsheet.inlets(owner).stream()
                        .allMatch(inlet -> isWorkable(Quantity.VOLUME_FLOW.at(inlet.id()), node, offset));
    }

    /** Naming a temperature or a pressure is what makes it a variable, so those always are. */
    private boolean isThermallyWorkable(Symbol symbol, JsonNode node, int offset) {
        if (Quantity.isOfEquilibrium(symbol)) {
            ofEquilibria.putIfAbsent(symbol, node);
            return true;
        }
        if ((Quantity.isCondition(symbol) && Quantity.unitOf(symbol) == null) || hasThermalMeaning.test(symbol)) {
            return true;
        }
        String why =
                Quantity.isCondition(symbol) || reading.treatment != Energy.Treatment.NONE ? symbol.name() : "balances";
        Phrase message = EnergyReader.say("undefined." + why, "symbol", symbol.toString(), "owner", symbol.index(0));
        findings.error(node, offset, "invalid-symbol", message, List.of(symbol.toString()));
        return false;
    }

    boolean haveMolarMasses(Collection<String> species, Mention user, JsonNode node, int offset) {
        List<String> missing = new ArrayList<>(0);
        for (String id : species) {
            if (flowsheet.species(id).molarMass() == null && reading.species.isSound(id) && !missing.contains(id)) {
                missing.add(id);
            }
        }
        if (!missing.isEmpty()) {
            reportMolarMasses(missing, user, node, offset, reading);
        }
        return missing.isEmpty();
    }

    /** Each species is reported once, where its molar mass is first needed. */
    static void reportMolarMasses(List<String> missing, Mention user, JsonNode node, int offset, Reading reading) {
        Phrase message = say("missing-molar-mass")
                .with("user", user)
                .with("count", missing.size())
                .withAll("species", missing, Findings::quoted);
        reading.findings.error(node, offset, "missing-molar-mass", message, missing);
        missing.forEach(reading.species::doubt);
    }
}
