package balancetutor.notation;

import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Span;
import balancetutor.chemistry.Formula;
import balancetutor.thermo.Species;
import balancetutor.units.FlowUnit;
import balancetutor.units.Unit;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes out of a line what is written for a human reader: its number, a label before it, a comment after it, and what a unit is
 * of, as in 3.5 mol O2/mol C2H6. The words and arrows that part statements become semicolons.
 */
record Remarks(Transcript transcript, SymbolTable table) {
    /** A number in brackets needs two spaces or a colon after it, or it is a factor. */
    private static final Pattern NUMBERING = Pattern.compile(
            "^ *+(?:\\d{1,3}\\. ++|(?:\\d{1,3}|[a-z]|[ivx]{1,4})\\) *+|[(\\[](?:\\d{1,3}|[a-h]|[ivx]{1,4})[)\\]](?: {2,}+|: *+)|[•▪] *+)(?=[^=+*/])");

    private static final Pattern LABEL = Pattern.compile("^ *+([^=:]{1,80}?)( ?): *+(?=.)");
    private static final Pattern BALANCE =
            Pattern.compile("(?i)^ *+((?:[\\p{L}\\p{N}]++[ -]){0,4}?balance) ++(?=[^=+*/])");
    private static final Pattern COMMENT =
            Pattern.compile("(?:#|//|<-+ |[←✓✔]).*+$|(?:\\.{2,}+|…|-{2,}+) *+[(\\[]?\\d{1,2}[)\\]]? *+$| OK[.!]? *+$");
    private static final Pattern CLOSING = Pattern.compile(
            "(?: ++[(\\[]([^()\\[\\]=+*^]{1,80}+)[)\\]]| {2,}+(\\p{L}[\\p{L}\\p{N} ,.]{0,80}+))[ .]*+$");
    private static final Pattern PARTING = Pattern.compile(
            "=+>|-+>|[⇒⟹→⟶∴⇔]|,? (?:so|hence|therefore|thus|then|and|gives|luego|entonces) |, (?=[^=,]++=)");
    private static final Pattern DESCRIBED =
            Pattern.compile("(?<=[\\d/)]| per) ?(lb_m|\\p{L}{1,6}+[3³]?)(?:/(?:hr?|s|min|day|d))?"
                    + "( (?:of |de )?(d\\.a\\.|a\\.s\\.|\\p{L}[\\p{L}\\p{N}]*+)( \\p{Ll}{3,}+)?)(?![_\\[{])");
    /** How a dry basis is shortened: bone-dry air, dry gas, aire seco. */
    private static final Pattern DRY_BASIS = Pattern.compile("B?D[AGS]|b?da|[AG]S|d\\.a\\.|a\\.s\\.");

    private static final Pattern PROSE = Pattern.compile("(?<![\\p{L}\\p{N}_])\\p{L}\\p{Ll}{2,}+(?![\\p{L}\\p{N}_])");

    /** Gives the label, which is empty if there is none. */
    String removeAll() {
        find(COMMENT).ifPresent(found -> blank(found));
        find(NUMBERING).ifPresent(found -> blank(found));
        Optional<MatchResult> label = find(LABEL).filter(this::isLabel).or(() -> find(BALANCE));
        label.ifPresent(found -> blank(found));
        removeDescriptions();
        find(CLOSING).filter(this::isComment).ifPresent(found -> blank(found));
        transcript.replace(
                PARTING,
                found -> isOutsideBrackets(found.start())
                        ? ";" + " ".repeat(found.group().length() - 1)
                        : found.group());
        return label.map(found -> found.group(1).strip()).orElse("");
    }

    void removeDescriptions() {
        for (Matcher found = DESCRIBED.matcher(text().plain()); found.find(); ) {
            Span unit = new Span(found.start(1), found.end(1));
            boolean ofMatter = table.units()
                    .parser()
                    .parse(found.group(1))
                    .filter(each -> FlowUnit.Kind.of(each.dimension()).isPresent())
                    .isPresent();
            if (ofMatter && !table.hasName(text(), unit) && describes(new Span(found.start(3), found.end(3)))) {
                boolean twoWords = found.group(4) != null && describes(new Span(found.start(4) + 1, found.end(4)));
                transcript.blank(new Span(found.start(2), twoWords ? found.end(4) : found.end(3)));
            }
        }
    }

    private boolean describes(Span span) {
        String word = span.in(text().plain());
        return isSubstance(word)
                || (DRY_BASIS.matcher(word).matches() && !table.hasName(text(), span))
                || (isProse(span)
                        && !word.equals("per")
                        && table.units().parser().parse(word).isEmpty()
                        && !word.matches("gauge|gage|abs|absolute"));
    }

    private boolean isSubstance(String word) {
        for (Species species : table.flowsheet().species()) {
            Formula formula = species.formula();
            if (word.equals(species.id())
                    || word.equalsIgnoreCase(species.name())
                    || (formula != null
                            && (word.equals(formula.text()) || formula.atoms().containsKey(word)))) {
                return true;
            }
        }
        return false;
    }

    private boolean isProse(Span word) {
        String plain = word.in(text().plain());
        return PROSE.matcher(plain).matches() && NamedFunction.called(plain).isEmpty() && !table.hasName(text(), word);
    }

    /** The colon of m1:m2 = 3:1 is a ratio's. */
    private boolean isLabel(MatchResult found) {
        boolean spaced = found.group(2).isEmpty() && found.group().endsWith(" ");
        String words = found.group(1);
        boolean ratio = transcript.text().indexOf(':', found.end()) >= 0
                && table.hasName(text(), new Span(found.start(1), found.end(1)));
        return !ratio
                && (spaced
                        || isSubstance(words)
                        || table.flowsheet().hasUnit(words)
                        || hasProse(found.start(1), found.end(1)));
    }

    private boolean isComment(MatchResult found) {
        int group = found.group(1) == null ? 2 : 1;
        String before = transcript.text().substring(0, found.start()).stripTrailing();
        String words = found.group(group).strip();
        if (before.indexOf('=') < 0 || "=+-−*/^(×·".indexOf(before.charAt(before.length() - 1)) >= 0) {
            return false;
        }
        Optional<Unit> unit = table.units().parser().parse(words);
        Span span = new Span(found.start(group), found.start(group) + words.length());
        if (unit.isPresent()) {
            // A unit after a number converts it. After a symbol, the lesson's own says nothing new.
            boolean afterNumber = before.matches("(?s).*(?<![\\p{L}\\p{N}_])[\\d.,]++");
            return !afterNumber
                    && !table.hasName(text(), span)
                    && unit.get().isSameAs(table.units().shown().of(unit.get().dimension()));
        }
        boolean apart = found.group().startsWith("  ");
        return hasProse(span.start(), span.end())
                || (group == 1
                        && ((apart && words.matches("\\d{1,2}"))
                                || (isSubstance(words) && (apart || !table.hasName(text(), span)))));
    }

    private boolean hasProse(int start, int end) {
        return PROSE.matcher(text().plain())
                .region(start, end)
                .results()
                .anyMatch(word -> word.group().length() > 3 && isProse(new Span(word.start(), word.end())));
    }

    private boolean isOutsideBrackets(int position) {
        String before = transcript.text().substring(0, position);
        return before.chars().filter(c -> "([{".indexOf(c) >= 0).count()
                == before.chars().filter(c -> ")]}".indexOf(c) >= 0).count();
    }

    private Optional<MatchResult> find(Pattern pattern) {
        return pattern.matcher(text().plain()).results().findFirst();
    }

    private void blank(MatchResult found) {
        transcript.blank(new Span(found.start(), found.end()));
    }

    private TypedText text() {
        return TypedText.of(transcript.text());
    }
}
