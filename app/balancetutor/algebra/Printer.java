package balancetutor.algebra;

/** Writes expressions in bracket notation, with {@code *} spelt out and numbers at full precision. */
public final class Printer {
    private final StringBuilder text = new StringBuilder();

    private final boolean asWritten;

    private Printer(boolean asWritten) {
        this.asWritten = asWritten;
    }

    /** With each number's own digits, where it has any: 2.50 keeps its zero. */
    public static String asWritten(Expr expr) {
        Printer printer = new Printer(true);
        printer.write(expr);
        return printer.text.toString();
    }

    public static String print(Expr expr) {
        Printer printer = new Printer(false);
        printer.write(expr);
        return printer.text.toString();
    }

    static String print(Equation equation) {
        Printer printer = new Printer(false);
        printer.write(equation.left());
        printer.text.append(" = ");
        printer.write(equation.right());
        return printer.text.toString();
    }

    /** The shortest decimal that reads back as the same number. */
    public static String number(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        return Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }

    /** Whether the expression needs brackets to stand as a factor or after a minus sign. */
    public static boolean isLoose(Expr expr) {
        return expr instanceof Expr.Sum
                || expr instanceof Expr.Negation
                || (expr instanceof Expr.Num number && number.value() < 0)
                || (expr instanceof Expr.Constant constant && constant.value() < 0);
    }

    private void write(Expr expr) {
        if (expr instanceof Symbol symbol) {
            symbol.appendTo(text);
            return;
        }
        Derivative derivative = Derivative.in(expr);
        DefiniteIntegral integral = DefiniteIntegral.in(expr);
        if (integral != null) {
            text.append("∫{")
                    .append(print(integral.from()))
                    .append(" → ")
                    .append(print(integral.to()))
                    .append("} ");
            if (!integral.integrand().isNumber(1)) {
                write(integral.integrand(), isLoose(integral.integrand()));
                text.append(' ');
            }
            text.append('d').append(integral.variable());
        } else if (derivative != null) {
            text.append('d');
            write(derivative.of(), true);
            text.append("/d").append(derivative.along());
        } else if (expr instanceof Expr.Num number) {
            text.append(asWritten && !number.text().isEmpty() ? number.text() : number(number.value()));
        } else if (expr instanceof Expr.Constant constant) {
            text.append(number(constant.value()));
        } else if (expr instanceof Expr.Sum sum) {
            for (int i = 0; i < sum.terms().size(); i++) {
                Expr term = sum.terms().get(i);
                if (i > 0 && term instanceof Expr.Negation negation) {
                    text.append(" - ");
                    write(negation.operand(), isLoose(negation.operand()));
                } else {
                    text.append(i > 0 ? " + " : "");
                    write(term, i > 0 && isLoose(term));
                }
            }
        } else if (expr instanceof Expr.Negation negation) {
            text.append('-');
            write(negation.operand(), isLoose(negation.operand()));
        } else if (expr instanceof Expr.Product product) {
            for (int i = 0; i < product.factors().size(); i++) {
                text.append(i > 0 ? "*" : "");
                write(product.factors().get(i), isLoose(product.factors().get(i)));
            }
        } else if (expr instanceof Expr.Quotient quotient) {
            write(quotient.numerator(), isLoose(quotient.numerator()));
            text.append('/');
            writeAtom(quotient.denominator());
        } else if (expr instanceof Expr.Power power) {
            writeAtom(power.base());
            text.append('^');
            writeAtom(power.exponent());
        } else if (expr instanceof Expr.Apply apply) {
            text.append(apply.label());
            for (int i = 0; i < apply.arguments().size(); i++) {
                text.append(i == 0 ? "(" : ", ");
                write(apply.arguments().get(i));
            }
            text.append(')');
        } else if (expr instanceof Expr.Call call) {
            text.append(call.function().spelling());
            write(call.argument(), true);
        }
    }

    private void writeAtom(Expr expr) {
        write(
                expr,
                isLoose(expr)
                        || !(expr.operands().isEmpty() || expr instanceof Expr.Call || expr instanceof Expr.Apply));
    }

    private void write(Expr expr, boolean bracketed) {
        if (bracketed) {
            text.append('(');
            write(expr);
            text.append(')');
        } else {
            write(expr);
        }
    }
}
