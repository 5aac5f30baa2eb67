package balancetutor.text;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns messages into text in one language. They live in {@code content/messages/<language>/<topic>.properties}, where
 * the topic is the part of a key before its first dot, so that a command loads only the topics that it uses.
 */
public final class Words {
    public static final List<String> LANGUAGES = List.of("en", "es");

    /** A sentence names this many items of a list and counts the rest. */
    private static final int LISTED = 12;

    private static final Pattern WORD = Pattern.compile("(\\p{Ll}{3}|\\p{Lu}\\p{Ll}{3})[\\p{L}\\d_]*");

    private static final Pattern WITH_UNIT = Pattern.compile("\\d ?(?![eE][-+]?\\d|[xX] ?10)[\\p{L}°]");

    private final String language;
    private final Figures figures;
    private final boolean trueMinus;
    private final Map<String, String> unitNames;
    private final LessonFeatures features;
    private final Set<String> liquids;
    private final Map<String, Properties> topics;

    /** Words in {@code language}, or in English if there are none in it, with numbers as {@code locale} writes them. */
    public Words(String language, Locale locale) {
        this(language, new Figures(locale));
    }

    private Words(String language, Figures figures) {
        this.language = LANGUAGES.contains(language) ? language : "en";
        this.figures = figures;
        trueMinus = false;
        unitNames = Map.of();
        features = LessonFeatures.ALL;
        liquids = Set.of();
        topics = new ConcurrentHashMap<>();
    }

    private Words(
            Words like,
            boolean trueMinus,
            Map<String, String> unitNames,
            LessonFeatures features,
            Set<String> liquids) {
        this.liquids = liquids;
        this.features = features;
        language = like.language;
        figures = like.figures;
        topics = like.topics;
        this.trueMinus = trueMinus;
        this.unitNames = unitNames;
    }

    /**
     * These words with a true minus sign (−) in negative amounts, for the window and exports. A terminal keeps the
     * hyphen, which can be copied and searched for.
     */
    public Words withTrueMinus() {
        return trueMinus ? this : new Words(this, true, unitNames, features, liquids);
    }

    /**
     * For sentences about this flowsheet, which leave out what it {@linkplain LessonFeatures does not have}.
     * In a translation, a unit whose id is a word, such as {@code tank}, goes by its
     * name. A tag such as {@code R1} is the same in every language, and symbols keep the ids that are typed.
     */
    public Words about(Flowsheet flowsheet) {
        Map<String, String> names = new HashMap<>();
        if (!language.equals("en")) {
            for (ProcessUnit unit : flowsheet.units()) {
                if (WORD.matcher(unit.id()).matches() && !unit.name().isBlank()) {
                    names.put(unit.id(), unit.name());
                }
            }
        }
        // A name that several units share would not say which is meant.
        names.values()
                .removeIf(name -> flowsheet.units().stream()
                                .filter(unit -> unit.name().equals(name))
                                .count()
                        > 1);
        return new Words(this, trueMinus, names, LessonFeatures.of(flowsheet), liquids);
    }

    /** The same for its flowsheet, and with the problem's own letters. */
    public Words about(Problem problem) {
        Words named = about(problem.flowsheet());
        return new Words(this, trueMinus, named.unitNames, named.features, problem.liquidsInX());
    }

    /** The symbol as it is typeset and spoken. Where x is a liquid's mole fraction, its mass fraction is w. */
    Symbol lettered(Symbol symbol) {
        if (symbol.indices().size() == 2 && Quantity.isFraction(symbol) && liquids.contains(symbol.index(0))) {
            return new Symbol(Quantity.MOLE_FRACTION.names(symbol) ? "x" : "w", symbol.indices());
        }
        return symbol;
    }

    /** A group's id is its units' ids, joined by plus signs. */
    private String nameOfVolume(String id) {
        if (id.equals(Problem.PROCESS)) {
            return plain("common.process");
        }
        if (unitNames.isEmpty()) {
            return id;
        }
        return Arrays.stream(id.split("\\+", -1))
                .map(unit -> unitNames.getOrDefault(unit, unit))
                .collect(Collectors.joining("+"));
    }

    public static Words english() {
        return new Words("en", new Figures());
    }

    public String language() {
        return language;
    }

    public Figures figures() {
        return figures;
    }

    public boolean has(String key) {
        return lookUp(key) != null;
    }

    public String plain(String key) {
        return plain(Phrase.of(key));
    }

    /** As plain text, with mathematics in bracket notation. */
    public String plain(Mention mention) {
        StringBuilder text = new StringBuilder();
        for (SentencePart piece : pieces(mention)) {
            if (piece instanceof SentencePart.Term term) {
                text.append(Printer.print(readable(term.expr())));
            } else if (piece instanceof SentencePart.Statement statement) {
                text.append(statement.equation().map(Words::readable));
            } else {
                text.append(piece.unstyled());
            }
        }
        return text.toString();
    }

    /** The expression with its computed numbers cut to six figures. */
    private static Expr readable(Expr expr) {
        return expr.asStated().rewrite(node -> {
            if (node instanceof Expr.Num number
                    && WITH_UNIT.matcher(number.text()).find()) {
                // Its value is in working units, which whoever typed it would not recognise.
                return Symbol.of(number.text());
            }
            double value =
                    node instanceof Expr.Num || node instanceof Expr.Constant ? node.evaluate(symbol -> 0) : Double.NaN;
            return Double.isFinite(value) && value != Math.rint(value)
                    ? Expr.of(
                            BigDecimal.valueOf(value).round(new MathContext(6)).doubleValue())
                    : node;
        });
    }

    public List<SentencePart> pieces(Mention mention) {
        List<SentencePart> pieces = new ArrayList<>();
        write(mention, pieces);
        return pieces;
    }

    private void write(Mention mention, List<SentencePart> pieces) {
        if (mention instanceof Phrase phrase) {
            fill(phrase, pieces);
        } else if (mention instanceof Mention.Several several) {
            list(several, pieces);
        } else if (mention instanceof Mention.OfExpr math) {
            pieces.add(new SentencePart.Term(math.expr()));
        } else if (mention instanceof Mention.OfEquation math) {
            pieces.add(new SentencePart.Statement(math.equation()));
        } else if (mention instanceof Mention.Amount amount) {
            String figure = amount.stated().isEmpty()
                    ? figures.of(amount.value(), Math.max(Figures.SIGNIFICANT, amount.figures()))
                    : figures.localised(amount.stated());
            append(
                    (trueMinus && figure.startsWith("-") ? "−" + figure.substring(1) : figure)
                            + (amount.unit().isEmpty() ? "" : " " + amount.unit()),
                    pieces);
        } else if (mention instanceof Mention.Marked marked) {
            pieces.addAll(MarkdownLine.of(marked.markdown()));
        } else if (mention instanceof Mention.Count count) {
            append(Integer.toString(count.count()), pieces);
        } else if (mention instanceof Mention.OfSpecies species) {
            append(species.species().name(), pieces);
        } else if (mention instanceof Mention.OfStream stream) {
            append(stream.id(), pieces);
        } else if (mention instanceof Mention.OfVolume volume) {
            append(nameOfVolume(volume.id()), pieces);
        } else {
            append(((Mention.Text) mention).text(), pieces);
        }
    }

    private void fill(Phrase phrase, List<SentencePart> pieces) {
        boolean one = phrase.mentions().get("count") instanceof Mention.Count count && count.count() == 1;
        String template = one ? lookUp(phrase.key() + ".one") : null;
        template = template != null ? template : lookUp(phrase.key());
        if (template == null) {
            throw new NoSuchElementException("No message " + phrase.key());
        }
        template = features.fit(template);
        int at = 0;
        for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', open + 1)) {
            int close = template.indexOf('}', open);
            Mention slot = close < 0 ? null : phrase.mentions().get(template.substring(open + 1, close));
            if (slot != null) {
                append(template.substring(at, open), pieces);
                write(slot, pieces);
                at = close + 1;
            }
        }
        append(template.substring(at), pieces);
    }

    private void list(Mention.Several several, List<SentencePart> pieces) {
        List<Mention> items = several.items();
        if (items.size() > LISTED + 1) {
            items = new ArrayList<>(items.subList(0, LISTED));
            items.add(Phrase.of("common.more").with("count", several.items().size() - LISTED));
        }
        String key = several.alternatives() ? "common.or" : "common.and";
        String last = items.size() < 2 ? "" : " " + conjunction(key, items.get(items.size() - 1)) + " ";
        for (int i = 0; i < items.size(); i++) {
            if (i == 0) {
                append("", pieces);
            } else {
                append(i == items.size() - 1 ? last : ", ", pieces);
            }
            write(items.get(i), pieces);
        }
    }

    /** In some languages "and" and "or" change before certain sounds, as in "agua e hidrógeno". */
    private String conjunction(String key, Mention next) {
        String before = plain(key + "-changes-before");
        return plain(
                !before.isEmpty()
                                && next instanceof Mention.OfSpecies
                                && plain(next).matches(before)
                        ? key + "-changed"
                        : key);
    }

    private static void append(String text, List<SentencePart> pieces) {
        if (!pieces.isEmpty() && pieces.get(pieces.size() - 1) instanceof SentencePart.Prose before) {
            pieces.set(pieces.size() - 1, new SentencePart.Prose(before.text() + text));
        } else if (!text.isEmpty()) {
            pieces.add(new SentencePart.Prose(text));
        }
    }

    private @Nullable String lookUp(String key) {
        String topic = key.substring(0, Math.max(0, key.indexOf('.')));
        String own = topics.computeIfAbsent(language + "/" + topic, Words::load).getProperty(key);
        return own != null
                ? own
                : topics.computeIfAbsent("en/" + topic, Words::load).getProperty(key);
    }

    private static Properties load(String name) {
        Properties messages = new Properties();
        try (InputStream bytes = Words.class.getResourceAsStream("/content/messages/" + name + ".properties")) {
            if (bytes != null) {
                messages.load(new InputStreamReader(bytes, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return messages;
    }
}
