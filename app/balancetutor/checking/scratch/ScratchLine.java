package balancetutor.checking.scratch;

import balancetutor.algebra.Span;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.notation.Notation;
import balancetutor.notation.TypedLine;
import balancetutor.notation.UnreadableException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One line of a sheet of equations, as it was read.
 *
 * @param number from 1
 * @param units those that followed its numbers, and were left out
 * @param fault why it could not be read; it then has no equations
 */
public record ScratchLine(
        int number,
        String input,
        TypedLine typed,
        List<String> units,
        @Nullable Phrase fault) {
    private static final TypedLine EMPTY = new TypedLine("", List.of());

    static ScratchLine read(int number, String input, Notation notation) {
        Set<String> units = new LinkedHashSet<>();
        String text = input;
        while (true) {
            try {
                return new ScratchLine(number, input, notation.line(text), List.copyOf(units), null);
            } catch (UnreadableException fault) {
                Span span = fault.span();
                if (!fault.phrase().key().equals(AnyNames.UNIT) || span.in(text).isBlank()) {
                    return refused(number, input, fault.phrase());
                }
                units.add(span.in(text).strip());
                text = text.substring(0, span.start()) + " " + text.substring(span.end());
            }
        }
    }

    static ScratchLine refused(int number, String input, Phrase why) {
        return new ScratchLine(number, input, EMPTY, List.of(), why);
    }

    /** In reading order. */
    Set<Symbol> symbols() {
        Set<Symbol> symbols = new LinkedHashSet<>();
        typed.links().forEach(link -> symbols.addAll(link.equation().symbols()));
        return symbols;
    }
}
