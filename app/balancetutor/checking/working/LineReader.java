package balancetutor.checking.working;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Parser;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Span;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.EquationNames;
import balancetutor.notation.Notation;
import balancetutor.notation.TypedDigits;
import balancetutor.notation.TypedLine;
import balancetutor.notation.TypedText;
import balancetutor.notation.UnreadableException;
import balancetutor.notation.paper.MeaningInWords;
import balancetutor.notation.paper.PaperNames;
import balancetutor.notation.paper.PaperPhrases;
import balancetutor.process.Focus;
import balancetutor.process.Quantity;
import balancetutor.process.RequestedResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one line in the names so far, tells what kind of line it is, and has it judged. */
final class LineReader {
    private static final int MOST_LINKS = 24;
    private static final int MOST_UNKNOWN = 8;
    /** A basis this near to the flow that is given is that flow, rounded. */
    private static final double ROUNDED_DATUM = 1e-3;

    private static final String NUMBERING = "\\s*+(?:\\d{1,3}[.)]\\s++)?";
    private static final Pattern LET = Pattern.compile("(?i)^" + NUMBERING + "(?:let|sean?)\\s++(?=[^=])");
    private static final Pattern BASIS =
            Pattern.compile("(?iu)^" + NUMBERING + "(?:basis|base de cálculo|base)(?:\\s*+:\\s*+|\\s++)(?=[^=])");
    static final Pattern DEFINED = Pattern.compile("(?:^\\s*+|[;,]\\s*+|\\sand\\s++)(" + Notation.NAME + ")\\s*+=");
    private static final Pattern WORD = Pattern.compile(Notation.NAME);
    private static final Pattern HEADING = Pattern.compile("[^=]*+(?<=:)|[^=+*^\\[]*\\p{L}\\p{Ll}{3}[^=+*^\\[]*+");
    private static final Pattern AMOUNT_OF = Pattern.compile("(\\d\\S*+(?: \\S++)??) (?:of |de )?(\\S++)");

    private final Plant plant;
    private final List<RequestedResult> asked;
    private final int number;
    private final String input;
    private final List<String> unknown = new ArrayList<>();
    private final LinesAbove above;
    private Page page;
    private @Nullable UnreadableException firstFault;

    /** What the lines so far leave for the next one. */
    record Page(Knowledge known, Names names, LineLabel heading) {}

    LineReader(Plant plant, List<RequestedResult> asked, Page page, LinesAbove above, int number, String input) {
        this.above = above;
        this.plant = plant;
        this.asked = asked;
        this.page = page;
        this.number = number;
        this.input = input;
    }

    /** The page with this line on it, once it has been read. */
    Page page() {
        return page;
    }

    /** A line that cannot stand as it is written has further readings, since p*(52 °F) is also a product. */
    WorkingLine read() {
        Page before = page;
        WorkingLine line = asWritten();
        boolean lacksOnlyNames = line.verdict() == LineVerdict.UNREADABLE
                && !line.finding().offers().isEmpty();
        if ((line.verdict() != LineVerdict.UNREADABLE && line.verdict() != LineVerdict.WRONG)
                || lacksOnlyNames
                || input.length() > Parser.MAX_LENGTH) {
            return line;
        }
        String respelt = respelt(before);
        if (!respelt.equals(input)) {
            line = reread(before, respelt, verdict -> verdict != LineVerdict.UNREADABLE)
                    .orElse(line);
        }
        for (String text : paperNames(before).withResults(respelt)) {
            if (line.verdict() == LineVerdict.WRONG) {
                line = reread(before, text, verdict -> verdict.isSound() || verdict == LineVerdict.RESULT)
                        .orElse(line);
            }
        }
        return line;
    }

    /** The line as another text, if that gets a verdict that is good enough. The page is then the one with that text on it. */
    private Optional<WorkingLine> reread(Page before, String text, Predicate<LineVerdict> enough) {
        LineReader again = new LineReader(plant, asked, before, above, number, text);
        WorkingLine second = again.asWritten();
        if (!enough.test(second.verdict())) {
            return Optional.empty();
        }
        page = again.page;
        return Optional.of(new WorkingLine(
                number,
                input,
                second.kind(),
                PaperPhrases.asTyped(second.label()),
                second.chains(),
                second.finding(),
                null,
                second.focus()));
    }

    private String respelt(Page on) {
        Matcher let = LET.matcher(input);
        if (let.find()) {
            return input.substring(0, let.end())
                    + new MeaningInWords(plant.problem()).respelt(input.substring(let.end()));
        }
        String whole = input.matches("\\s*+[=≈](?![=>]).*") ? above.subject() + " " + input : input;
        return paperNames(on)
                .respelt(new PaperPhrases(plant.problem(), above.mark(), this::isExpression).respelt(whole));
    }

    private PaperNames paperNames(Page on) {
        Map<String, String> results = new LinkedHashMap<>();
        on.names.all().forEach(name -> results.put(name.text(), name.aside() ? name.result() : ""));
        return new PaperNames(plant.solution.flowsheet(), results, this::isExpression);
    }

    private WorkingLine asWritten() {
        String text = input.strip();
        Matcher let = LET.matcher(input);
        Matcher basis = BASIS.matcher(input);
        try {
            if (input.length() > Parser.MAX_LENGTH) {
                throw fault(Phrase.of("working.too-long").with("limit", Parser.MAX_LENGTH));
            } else if (let.find()) {
                return names(without(let));
            } else if (basis.find()) {
                return basis(without(basis));
            } else if (text.startsWith("#") || text.startsWith("//")) {
                return words(text.replaceFirst("^[#/]+\\s*", ""));
            } else if (HEADING.matcher(text).matches() && !isExpression(text)) {
                page = new Page(page.known, page.names, LineLabel.of(text, plant.solution.flowsheet()));
                return words(text);
            }
            Page before = page;
            WorkingLine line = equations(parse(input));
            Optional<String> own = new OwnName(
                            plant, before.names, new NameProposals(plant, before.known, before.names, asked))
                    .in(line);
            if (own.isPresent()) {
                page = before;
                unknown.add(own.get());
                return equations(parse(input));
            }
            return line;
        } catch (UnreadableException fault) {
            return WorkingLine.unreadable(number, input, fault, LineFinding.of(LineVerdict.UNREADABLE, fault.phrase()));
        }
    }

    /** The terms of the line as they are read, with no verdict. Empty if it is words, or cannot be read yet. */
    List<List<Expr>> terms() {
        Matcher keyword = LET.matcher(input).find() ? LET.matcher(input) : BASIS.matcher(input);
        if (input.length() > Parser.MAX_LENGTH) {
            return List.of();
        }
        try {
            return parse(keyword.find() ? without(keyword) : respelt(page)).terms();
        } catch (UnreadableException notYet) {
            return List.of();
        }
    }

    /** Blanks keep every other character in its place, for pointing at a fault. */
    private String without(Matcher keyword) {
        return " ".repeat(keyword.end()) + input.substring(keyword.end());
    }

    private UnreadableException fault(Phrase why) {
        return UnreadableException.at(input, new Span(0, input.length()), why, List.of());
    }

    private boolean isExpression(String text) {
        try {
            page.names.notation().expression(text);
            return true;
        } catch (UnreadableException words) {
            return false;
        }
    }

    private WorkingLine words(String text) {
        return new WorkingLine(
                number,
                input,
                WorkingLine.Kind.WORDS,
                text,
                List.of(),
                noted(Phrase.of("working.not-judged")),
                null,
                Focus.NONE);
    }

    private static LineFinding noted(Phrase message) {
        return LineFinding.of(LineVerdict.NOTED, message);
    }

    /** Words with no meaning are read as names, and listed as {@link #unknown}. An amount is taken as that of one period. */
    private TypedLine parse(String text) throws UnreadableException {
        try {
            TypedLine line = page.names.notation(unknown).line(text);
            if (line.links().size() > MOST_LINKS) {
                throw fault(Phrase.of("notation.long-chain").with("limit", MOST_LINKS));
            }
            return line;
        } catch (UnreadableException fault) {
            if (fault.lacksOnlyAPeriod() && fault.readings().get(0).length() <= Parser.MAX_LENGTH) {
                return parse(fault.readings().get(0));
            }
            Optional<String> settled = fault.settledBy(above.mark());
            if (settled.isPresent()) {
                return parse(settled.get());
            }
            String word = wordAt(text, fault.span());
            if (word == null || unknown.contains(word) || unknown.size() >= MOST_UNKNOWN) {
                throw fault;
            }
            firstFault = firstFault == null ? fault : firstFault;
            unknown.add(word);
            return parse(text);
        }
    }

    private @Nullable String wordAt(String text, Span span) {
        return WORD.matcher(text)
                .results()
                .filter(word ->
                        word.start() <= span.start() && span.start() < word.end() && !text.startsWith("[", word.end()))
                .filter(word -> isMeanHeatCapacity(text, word)
                        || !page.names
                                .notation()
                                .table()
                                .hasName(TypedText.of(text), new Span(word.start(), word.end())))
                .map(MatchResult::group)
                .findFirst()
                .orElse(null);
    }

    /** The tutor has a Cp for each species, so one that a line gives to a whole stream is the learner's own. */
    private static boolean isMeanHeatCapacity(String text, MatchResult word) {
        return word.group().startsWith("Cp")
                && text.substring(word.end()).stripLeading().startsWith("=");
    }

    private WorkingLine names(String text) throws UnreadableException {
        DEFINED.matcher(text).results().forEach(name -> unknown.add(name.group(1)));
        if (unknown.isEmpty()
                || unknown.stream().anyMatch(name -> NamedFunction.called(name).isPresent())) {
            throw fault(Phrase.of("working.let").with("example", plant.notation.spell(firstFlow())));
        }
        ChainJudge judge = new ChainJudge(plant, page.known, page.names, number, page.heading);
        List<List<Expr>> shown = new ArrayList<>();
        // The meaning is read before the name is in force, so that m1 = m1/2 is the lesson's m1 on the right.
        for (MatchResult name : DEFINED.matcher(text).results().toList()) {
            Matcher next =
                    DEFINED.matcher(text).region(name.end(), text.length()).useAnchoringBounds(false);
            String meaning = text.substring(name.end(), next.find() ? next.start() : text.length());
            String blank = " ".repeat(name.end() - 2);
            Chain chain = new Chain(judge.names()
                            .notation()
                            .equations(blank + "0=" + meaning)
                            .chains()
                            .get(0))
                    .naming(Symbol.of(name.group(1)));
            Expr meant = judge.names().expand(chain.terms().get(1), new Names.Expansion());
            Phrase message = meant instanceof Symbol symbol
                    ? Phrase.of("working.named").with("what", EquationNames.of(symbol, plant.solution.flowsheet()))
                    : Phrase.of("working.defined");
            LineFinding finding = noted(message.with("name", Symbol.of(name.group(1))));
            Optional<Phrase> replaces = judge.names()
                    .called(name.group(1))
                    .filter(earlier -> !earlier.aside())
                    .map(earlier -> Phrase.of("working.renamed")
                            .with("name", earlier.text())
                            .with("line", earlier.line()));
            judge.define(
                    name.group(1),
                    chain,
                    meant.symbols().isEmpty(),
                    replaces.map(finding::noting).orElse(finding));
            shown.add(chain.terms());
        }
        return judged(WorkingLine.Kind.NAME, "", shown, judge);
    }

    private Symbol firstFlow() {
        return plant.problem()
                .flow()
                .at(plant.solution.flowsheet().streams().get(0).id());
    }

    private WorkingLine basis(String text) throws UnreadableException {
        Phrase usage = Phrase.of("working.basis-how").with("example", page.names.spell(firstFlow()));
        String equation = text;
        if (!text.contains("=")) {
            Matcher amount = AMOUNT_OF.matcher(text.strip());
            if (!amount.matches() || !isExpression(amount.group(2))) {
                return restatedScale(text.strip(), usage);
            }
            equation = amount.group(2) + " = " + amount.group(1);
        }
        TypedLine line = parse(equation);
        if (firstFault != null) {
            throw firstFault;
        }
        Chain chain = line.links().size() == 1 ? new Chain(line.chains().get(0)) : null;
        if (chain == null) {
            throw fault(usage);
        }
        Equation assumed = plant.checker
                .readingsOf(chain.links(page.names).get(0).typed())
                .get(0)
                .equation();
        Expr flow = assumed.left();
        double truth = flow.evaluate(plant.coordinates.point(1));
        double scale = figureIn(assumed, line) / truth;
        boolean proportional =
                Math.abs(flow.evaluate(plant.coordinates.point(2)) - 2 * truth) <= 1e-9 * Math.abs(truth);
        if (!assumed.right().symbols().isEmpty() || !proportional || !(scale > 1e-20 && scale < 1e20)) {
            throw fault(usage);
        }
        boolean isGiven = plant.given.fixes(plant.coordinates.slopeOf(flow, 1));
        double near = isGiven ? ROUNDED_DATUM : 1e-9;
        scale = Math.abs(scale - 1) < near ? 1 : scale;
        boolean restated = scale == 1 && isGiven;
        if (plant.scaleSetters.size() > 1 && !restated) {
            throw fault(Phrase.of("working.two-flows")
                    .withAll("data", plant.scaleSetters, origin -> EquationNames.of(origin, plant.solution.model())));
        } else if (!plant.solution.isSolved() && !restated) {
            throw fault(Phrase.of("working.no-basis"));
        }
        Knowledge known =
                restated && page.known.scale() == 1 ? page.known : page.known.onBasis(plant, flow, scale, number);
        double value = truth * scale;
        page = new Page(
                known.with(new FoundValue(
                        flow, value, value, value, List.of(new FoundValue.Figure(value, value)), scale, number, 0)),
                page.names,
                page.heading);
        LineFinding finding = noted(Phrase.of(restated ? "working.own-scale" : "working.basis"));
        return new WorkingLine(
                number,
                input,
                WorkingLine.Kind.BASIS,
                "",
                List.of(chain.terms()),
                finding,
                null,
                Focus.on(new Mention.OfExpr(flow), plant.solution.flowsheet()));
    }

    /** A bare number is in the unit that the learner sees. */
    private double figureIn(Equation assumed, TypedLine line) {
        double figure = assumed.right().evaluate(none -> Double.NaN);
        boolean bare =
                line.links().get(0).numerals().values().stream().allMatch(numeral -> numeral.dimension() == null);
        return bare && assumed.left() instanceof Symbol symbol
                ? plant.problem().units().fromShown(Quantity.kindOf(symbol), figure)
                : figure;
    }

    /** "Basis: 100 mol of fresh gas" changes nothing if that is the lesson's own, and "Basis: 1 h" never does. */
    private WorkingLine restatedScale(String text, Phrase usage) throws UnreadableException {
        double figure =
                TypedDigits.startAt(text, 0) ? TypedDigits.read(text, text, 0).value() : 1;
        boolean given = plant.dataAt(1).stream()
                .anyMatch(datum ->
                        plant.coordinates.grows(datum.left()) && datum.right().evaluate(none -> Double.NaN) == figure);
        if (!given && !text.matches("(?i)(1|one|una?) ?(h|hr|hours?|hora|s|min\\w*|d|day|día)\\b.*")) {
            throw fault(usage);
        }
        return words(input.strip());
    }

    private WorkingLine equations(TypedLine line) throws UnreadableException {
        if (line.chains().isEmpty()) {
            return words(input.strip());
        }
        List<Chain> chains = line.chains().stream().map(Chain::new).toList();
        LineLabel label = LineLabel.of(line.label(), plant.solution.flowsheet()).under(page.heading);
        ChainJudge judge = new ChainJudge(plant, page.known, page.names, number, label);
        for (Chain written : chains) {
            Chain chain = written.withoutRestatement(plant.solution.flowsheet());
            Optional<Expr> formula = chain.quotedFormula(judge.names());
            if (formula.isPresent() && proposals().forUnknown(unknown, chains).isEmpty()) {
                chain = chain.withoutSecondTerm();
                judge.note(Phrase.of("working.formula-unchecked").with("formula", formula.get()));
            }
            List<Expr> terms = chain.terms();
            if (!terms.subList(1, terms.size()).stream().allMatch(judge.names()::knows)
                    || !(judge.names().knows(terms.get(0)) || terms.get(0) instanceof Symbol)) {
                return withUnknownNames(chains);
            } else if (judge.names().knows(terms.get(0))) {
                judge.judge(chain);
            } else {
                String name = ((Symbol) terms.get(0)).name();
                judge.define(name, chain, true, aside(name, judge.names().expand(terms.get(1), new Names.Expansion())));
            }
        }
        return judged(
                WorkingLine.Kind.EQUATION,
                line.label(),
                chains.stream().map(Chain::terms).toList(),
                judge);
    }

    private LineFinding aside(String name, Expr meaning) {
        LineFinding finding = noted(Phrase.of("working.aside").with("name", Symbol.of(name)));
        return proposals()
                .forAside(name, meaning.evaluate(plant.coordinates.point(page.known.scale())))
                .map(meant -> proposing(finding, Map.of(name, meant)))
                .orElse(finding);
    }

    private WorkingLine withUnknownNames(List<Chain> chains) {
        UnreadableException fault = requireNonNull(firstFault);
        Map<String, Expr> likely = proposals().forUnknown(unknown, chains);
        String key = likely.isEmpty() ? "working.unknown-name" : "working.no-meaning";
        Phrase message = fault.readings().isEmpty()
                ? Phrase.of(key)
                        .with("count", unknown.size())
                        .withAll("names", unknown, name -> new Mention.OfExpr(Symbol.of(name)))
                        .with("name", unknown.get(0))
                        .with("example", firstFlow().toString())
                : fault.phrase();
        return WorkingLine.unreadable(
                number, input, fault, proposing(LineFinding.of(LineVerdict.UNREADABLE, message), likely));
    }

    private NameProposals proposals() {
        return new NameProposals(plant, page.known, page.names, asked);
    }

    private static LineFinding proposing(LineFinding finding, Map<String, Expr> meanings) {
        List<String> lines = meanings.entrySet().stream()
                .map(each -> "let " + each.getKey() + " = " + Printer.print(each.getValue()))
                .toList();
        return finding.offering(lines);
    }

    private WorkingLine judged(WorkingLine.Kind kind, String label, List<List<Expr>> chains, ChainJudge judge) {
        page = new Page(judge.known(), judge.names(), page.heading);
        Focus focus = Focus.on(new Mention.OfExpr(Expr.sum(List.copyOf(judge.symbols()))), plant.solution.flowsheet());
        return new WorkingLine(number, input, kind, label, chains, judge.finding(), null, focus);
    }
}
