package balancetutor.algebra;

/** A stretch of typed text, from {@code start} up to but not including {@code end}. */
public record Span(int start, int end) {
    public Span to(Span last) {
        return new Span(start, last.end);
    }

    public String in(String text) {
        return text.substring(Math.min(start, text.length()), Math.min(end, text.length()));
    }
}
