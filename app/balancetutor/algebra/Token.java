package balancetutor.algebra;

/** A piece of an expression's text. Each notation has its own way to find them; the grammar is shared. */
public sealed interface Token {
    Span span();

    /** A number, a symbol, or anything else that the notation reads as one thing. */
    record Operand(Expr value, Span span) implements Token {}

    /** One of {@code + - * / ^ ( ) =}. */
    record Sign(char sign, Span span) implements Token {}

    record FunctionName(NamedFunction function, Span span) implements Token {}
}
