package balancetutor.thermo;

import java.util.ArrayList;
import java.util.List;

/**
 * Cp against temperature, as polynomials over adjoining ranges in rising order. Beyond them it keeps the value of the
 * nearest end, because a polynomial soon turns negative there and would mislead a root finder.
 */
public record HeatCapacity(List<Piece> pieces) {
    /** Cp = Σ coefficients[i] · T^(firstPower + i), with T in kelvin. */
    public record Piece(double from, double to, int firstPower, List<Double> coefficients) {
        public Piece {
            coefficients = List.copyOf(coefficients);
        }

        double at(double kelvin) {
            double sum = 0;
            for (int i = 0; i < coefficients.size(); i++) {
                sum += coefficients.get(i) * Math.pow(kelvin, firstPower + i);
            }
            return sum;
        }

        /** ∫ Cp · T^shift dT over the part of this piece that lies between two temperatures. */
        double integral(double start, double end, int shift) {
            double a = Math.max(from, Math.min(to, start));
            double b = Math.max(from, Math.min(to, end));
            double sum = 0;
            for (int i = 0; i < coefficients.size(); i++) {
                sum += coefficients.get(i) * integralOfPower(firstPower + i + shift, a, b);
            }
            return sum;
        }
    }

    public HeatCapacity {
        pieces = List.copyOf(pieces);
    }

    public static HeatCapacity constant(double cp, double from, double to) {
        return new HeatCapacity(List.of(new Piece(from, to, 0, List.of(cp))));
    }

    public HeatCapacity times(double factor) {
        return new HeatCapacity(pieces.stream()
                .map(piece -> new Piece(
                        piece.from(),
                        piece.to(),
                        piece.firstPower(),
                        piece.coefficients().stream().map(c -> c * factor).toList()))
                .toList());
    }

    /** With a constant added. The first power of a piece is never above 0. */
    public HeatCapacity plus(double constant) {
        List<Piece> raised = new ArrayList<>();
        for (Piece piece : pieces) {
            List<Double> coefficients = new ArrayList<>(piece.coefficients());
            coefficients.set(-piece.firstPower(), coefficients.get(-piece.firstPower()) + constant);
            raised.add(new Piece(piece.from(), piece.to(), piece.firstPower(), coefficients));
        }
        return new HeatCapacity(raised);
    }

    public double lowest() {
        return pieces.get(0).from();
    }

    public double highest() {
        return pieces.get(pieces.size() - 1).to();
    }

    public double at(double kelvin) {
        double within = Math.max(lowest(), Math.min(highest(), kelvin));
        for (Piece piece : pieces) {
            if (within <= piece.to()) {
                return piece.at(within);
            }
        }
        return Double.NaN;
    }

    /** ∫ Cp dT. */
    public double enthalpyChange(double from, double to) {
        return integral(from, to, 0);
    }

    /** ∫ Cp/T dT. */
    public double entropyChange(double from, double to) {
        return integral(from, to, -1);
    }

    private double integral(double from, double to, int shift) {
        double low = lowest();
        double high = highest();
        double sum = at(low) * integralOfPower(shift, Math.min(from, low), Math.min(to, low))
                + at(high) * integralOfPower(shift, Math.max(from, high), Math.max(to, high));
        for (Piece piece : pieces) {
            sum += piece.integral(from, to, shift);
        }
        return sum;
    }

    private static double integralOfPower(int power, double a, double b) {
        if (a == b) {
            return 0;
        }
        return power == -1 ? Math.log(b / a) : (Math.pow(b, power + 1) - Math.pow(a, power + 1)) / (power + 1);
    }
}
