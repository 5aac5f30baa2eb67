package balancetutor.algebra;

/** A token of an expression. Each notation has its own lexer, and all share {@link Parser}. */
public sealed interface Token {
    Span span();

    /** A number, a symbol, or anything else that the notation reads as one thing. */
    record Operand(Expr value, Span span) implements Token {}

    /** One of {@code + - * / ^ ( ) =}. */
    record Sign(char sign, Span span) implements Token {}

    record FunctionName(NamedFunction function, Span span) implements Token {}
}
