package balancetutor.notation;

import balancetutor.algebra.Parser;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rewrites the LaTeX that is pasted from notes and chat programs as a keyboard would have it. Unknown commands are left to be refused. */
final class Latex {
    private static final Map<String, String> SIGNS = signs(
            "cdot *",
            "times *",
            "div /",
            "approx =",
            "xi ξ",
            "zeta ξ",
            "varepsilon ξ",
            "epsilon ξ",
            "rho ρ",
            "tau τ",
            "theta θ",
            "lambda λ",
            "alpha α",
            "beta β",
            "mu μ",
            "omega ω",
            "chi χ",
            "pi π",
            "Delta Δ",
            "partial d",
            "int ∫",
            "sum Σ",
            "circ °",
            "degree °",
            "ominus °",
            "ln ln",
            "exp exp",
            "log log",
            "sqrt sqrt",
            "sin sin",
            "cos cos",
            "Rightarrow ;",
            "rightarrow ;",
            "implies ;",
            "to ;",
            "therefore ;",
            "% %",
            "{ (",
            "} )");

    /** One argument: a group in braces, with groups up to three deep within it, or one character. */
    private static final String ARGUMENT =
            " *+(\\{(?:[^{}]|\\{(?:[^{}]|\\{(?:[^{}]|\\{[^{}]*+})*+})*+})*+}|[^\\\\{} ])";

    private static final Pattern LAYOUT = Pattern.compile(
            "\\$|&|\\\\[\\[\\]()\\\\!]|\\\\(?:left|right|[bB]igg?[lr]?|displaystyle|limits|nonumber|notag)(?![a-zA-Z])|\\\\(?:begin|end|tag|label)\\{[^{}]*+}");
    private static final Pattern SPACE = Pattern.compile("\\\\(?:[,;: ]|q?quad)|~");
    private static final Pattern STYLED = Pattern.compile(
            "\\\\(text|textrm|mathrm|mathit|mathbf|operatorname|ce|dot|bar|overline|boxed|hat|widehat)(?![a-zA-Z])"
                    + ARGUMENT);
    private static final Pattern FRACTION = Pattern.compile("\\\\[dt]?frac" + ARGUMENT + ARGUMENT);
    private static final Pattern COMMAND = Pattern.compile("\\\\(?:(Delta|partial) *+|([a-zA-Z]++|[%{}]))");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\{,}");

    private Latex() {}

    static void transcribe(Transcript transcript) {
        if (transcript.text().indexOf('\\') < 0 && transcript.text().indexOf('$') < 0) {
            return;
        }
        transcript.replace(LAYOUT, found -> "");
        transcript.replace(SPACE, found -> " ");
        transcript.replace(DECIMAL_COMMA, found -> ",");
        transcript.replace(
                COMMAND, found -> SIGNS.getOrDefault(found.group(found.group(1) == null ? 2 : 1), found.group()));
        boolean changed = true;
        for (int depth = 0; changed && depth < Parser.MAX_DEPTH; depth++) {
            changed = transcript.replace(STYLED, Latex::unstyled);
            changed |= transcript.replace(FRACTION, found -> fraction(inside(found.group(1)), inside(found.group(2))));
        }
    }

    /** A hat makes an enthalpy a specific one. */
    private static String unstyled(MatchResult styled) {
        String content = inside(styled.group(2));
        return styled.group(1).endsWith("hat") ? content.replace('H', 'h').replace('U', 'u') : content;
    }

    private static String fraction(String above, String below) {
        boolean derivative = above.strip().startsWith("d") && below.strip().matches("d ?\\p{L}\\w*");
        return derivative ? " " + above + "/" + below + " " : "((" + above + ")/(" + below + "))";
    }

    private static String inside(String argument) {
        return argument.startsWith("{") ? argument.substring(1, argument.length() - 1) : argument;
    }

    private static Map<String, String> signs(String... rows) {
        return Arrays.stream(rows)
                .map(row -> row.split(" ", 2))
                .collect(Collectors.toMap(row -> row[0], row -> row[1]));
    }
}
