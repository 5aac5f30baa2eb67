package balancetutor.thermo;

import java.util.List;

/** The natural logarithm of a vapour pressure in bar, within the range of its data. */
public interface VapourCurve {
    double logBar(double kelvin);

    /** ln(p/bar) = a − b/(T/K + c): Antoine's equation, brought to working units. */
    record Antoine(double a, double b, double c) implements VapourCurve {
        @Override
        public double logBar(double kelvin) {
            return a - b / (kelvin + c);
        }
    }

    /** A table in rising order. Between its points ln p is linear in 1/T, as Clausius and Clapeyron have it. */
    record Points(List<Double> kelvins, List<Double> bars) implements VapourCurve {
        @Override
        public double logBar(double kelvin) {
            if (kelvins.size() == 1) {
                return Math.log(bars.get(0));
            }
            int upper = 1;
            while (upper < kelvins.size() - 1 && kelvins.get(upper) < kelvin) {
                upper++;
            }
            double start = 1 / kelvins.get(upper - 1);
            double share = (1 / kelvin - start) / (1 / kelvins.get(upper) - start);
            return (1 - share) * Math.log(bars.get(upper - 1)) + share * Math.log(bars.get(upper));
        }
    }
}
