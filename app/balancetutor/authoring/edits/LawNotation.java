package balancetutor.authoring.edits;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Parser;
import balancetutor.algebra.Symbol;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.SymbolScanner;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.lesson.fields.UnitSuffix;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.thermo.Species;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a law as a textbook prints it, such as {@code k CA²}, into the notation of lesson files. What is in that notation stays as it is. */
public final class LawNotation {
    private static final Pattern TOKEN = Pattern.compile("(?<number>(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)"
            + "|(?<name>[\\p{L}_][\\p{L}\\d_]*+)(?<indices>\\s*+\\[[^\\[\\]]*+])?|\\[(?<species>[^\\[\\]]*+)]|\\S");
    private static final Pattern CONSTANT_FIRST = Pattern.compile("(k\\d?)(C.+)");
    private static final List<String> OF_STREAMS = List.of("q", "n", "m", "C", "x", "y", "T", "P");
    private static final List<String> OF_UNITS = List.of("V", "C", "N", "T", "P", "x", "y", "tau", "Q", "W");

    private final Flowsheet flowsheet;
    private final Set<String> names = new HashSet<>(Set.of("t", "R"));
    private final Map<String, Set<Symbol>> spellings = new HashMap<>();

    private LawNotation(Draft draft, String owner, String typed) {
        flowsheet = draft.flowsheet();
        List.of(IdKind.PARAMETER, IdKind.DEFINITION).forEach(kind -> names.addAll(kind.idsIn(draft)));
        names.addAll(TimeEdits.isOn(draft) ? List.of() : IdKind.FIND.idsIn(draft));
        List<String> species = flowsheet.species().stream().map(Species::id).toList();
        List<String> solutes = species.stream()
                .filter(id -> !id.equals(TimeEdits.carrier(draft)))
                .toList();
        String here = unitOf(owner);
        for (ProcessUnit unit : flowsheet.units()) {
            List<String> spellings = unit.id().equals(here) ? List.of(here, "") : List.of(unit.id());
            for (String spelling : spellings) {
                // A large plant has many symbols, and a law names few of them.
                if (typed.contains(spelling)) {
                    OF_UNITS.forEach(quantity -> add(quantity, unit.id(), spelling, species, solutes));
                }
            }
        }
        for (Stream stream : flowsheet.streams()) {
            if (typed.contains(stream.id())) {
                OF_STREAMS.forEach(quantity -> add(quantity, stream.id(), stream.id(), species, solutes));
            }
        }
    }

    /** @param owner the unit or stream that the law is about, whose symbols need no index; may be empty */
    public static String spelt(Draft draft, String owner, String typed) {
        return typed.length() > Parser.MAX_LENGTH ? typed : new LawNotation(draft, owner, typed).spelt(typed);
    }

    /** The same for a value or law that may end in a unit. */
    static String spelt(Draft draft, Symbol symbol, String typed) {
        Quantity quantity = requireNonNull(TimeSymbols.quantityOf(symbol));
        for (int at = typed.indexOf(' '); at >= 0; at = typed.indexOf(' ', at + 1)) {
            String unit = typed.substring(at).strip();
            if (!unit.isEmpty()
                    && draft.outline().units().unit(quantity.kindInTime(), unit).isPresent()) {
                return spelt(draft, symbol.index(0), typed.substring(0, at)) + typed.substring(at);
            }
        }
        return spelt(draft, symbol.index(0), typed);
    }

    private String unitOf(String owner) {
        if (flowsheet.hasStream(owner)) {
            Stream stream = flowsheet.stream(owner);
            return Objects.requireNonNullElse(stream.from() != null ? stream.from() : stream.to(), "");
        }
        return flowsheet.units().size() == 1 ? flowsheet.units().get(0).id() : owner;
    }

    private void add(String letter, String owner, String spelling, List<String> species, List<String> solutes) {
        boolean share = "Cxy".contains(letter);
        if (!share) {
            put(letter + spelling, Symbol.of(letter, owner));
        } else if (solutes.size() == 1 && letter.equals("C")) {
            put(letter + spelling, Symbol.of(letter, owner, solutes.get(0)));
        }
        if (share || "Nnm".contains(letter)) {
            for (String each : species) {
                put(letter + spelling + each, Symbol.of(letter, owner, each));
                put(letter + each + spelling, Symbol.of(letter, owner, each));
            }
        }
    }

    private void put(String spelling, Symbol symbol) {
        spellings
                .computeIfAbsent(spelling.replace("_", ""), key -> new HashSet<>())
                .add(symbol);
    }

    private Optional<String> meaning(String word) {
        Set<Symbol> symbols = spellings.getOrDefault(word.replace("_", ""), Set.of());
        Matcher product = CONSTANT_FIRST.matcher(word);
        if (names.contains(word)) {
            return Optional.of(word);
        } else if (word.equals("RT")) {
            return meaning("T").map(temperature -> "(R*" + temperature + ")");
        } else if (symbols.size() == 1) {
            return Optional.of(symbols.iterator().next().toString());
        }
        return product.matches()
                ? meaning(product.group(2)).map(rest -> product.group(1) + "*" + rest)
                : Optional.empty();
    }

    private String spelt(String typed) {
        String text = typed.replace("²", "^2").replace("³", "^3");
        text = names.contains("e") ? text : text.replaceAll("(?<![\\p{L}\\d_])e\\^\\(", "exp(");
        int unit = UnitSuffix.startIn(text);
        // Words after a figure that name nothing are a unit, perhaps a wrong one, and the reader will say so.
        if (unit < text.length() && !namesSomething(text.substring(unit))) {
            return typed;
        }
        StringBuilder spelt = new StringBuilder();
        Matcher token = TOKEN.matcher(text);
        boolean afterOperand = false;
        boolean afterNumber = false;
        int end = 0;
        while (token.find()) {
            String name = token.group("name");
            boolean number = token.group("number") != null;
            boolean function = name != null
                    && NamedFunction.called(name).isPresent()
                    && text.substring(token.end()).stripLeading().startsWith("(");
            boolean operand = number || name != null || token.group("species") != null;
            boolean adjoins = afterOperand && (operand || token.group().equals("(")) && !(number && afterNumber);
            spelt.append(adjoins ? "*" : text.substring(end, token.start()))
                    .append(function ? token.group() : inFull(token));
            afterOperand = (operand && !function) || token.group().equals(")");
            afterNumber = number;
            end = token.end();
        }
        return spelt + text.substring(end);
    }

    private boolean namesSomething(String text) {
        return text.contains("[")
                || SymbolScanner.namesIn(text).stream()
                        .anyMatch(name -> (meaning(name).isPresent() && !text.contains("°"))
                                || (NamedFunction.called(name).isPresent() && text.contains(name + "(")));
    }

    /** Square brackets round a species are its concentration. */
    private String inFull(Matcher token) {
        String name = token.group("name");
        String indices = token.group("indices");
        if (token.group("species") != null) {
            return meaning("C_" + token.group("species")).orElse(token.group());
        } else if (name == null) {
            return token.group();
        } else if (indices == null) {
            return meaning(name).orElse(name);
        }
        String index = indices.replaceAll("[\\[\\]\\s]", "");
        boolean constant = names.contains(name) || name.matches("k\\d*");
        return constant
                        && flowsheet.hasSpecies(index)
                        && SymbolScanner.parseInTime(token.group()).isEmpty()
                ? meaning("C_" + index)
                        .map(concentration -> name + "*" + concentration)
                        .orElse(token.group())
                : token.group();
    }
}
