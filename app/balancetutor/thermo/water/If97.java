package balancetutor.thermo.water;

/**
 * Regions 1 (liquid), 2 (vapour) and 4 (the saturation line) of the IAPWS Industrial Formulation 1997 for the
 * Thermodynamic Properties of Water and Steam, revised release R7-97(2012). Units are K, Pa, J, kg and m³, and the zero
 * of energy is the liquid at the triple point. The equations do not check their range: that is for the caller.
 */
public final class If97 {
    public static final double LOWEST_KELVIN = 273.15;
    public static final double HIGHEST_KELVIN = 1073.15;
    public static final double HIGHEST_PASCAL = 100e6;
    public static final double CRITICAL_KELVIN = 647.096;
    public static final double CRITICAL_PASCAL = 22.064e6;

    /** Above this the liquid, and the vapour close to it, belong to region 3, round the critical point. */
    public static final double HIGHEST_LIQUID_KELVIN = 623.15;

    private static final double R = 461.526;

    // Each row is a term of the dimensionless Gibbs energy: the powers of pressure and temperature, and the
    // coefficient.
    private static final double[][] LIQUID = {
        {0, -2, 0.14632971213167},
        {0, -1, -0.84548187169114},
        {0, 0, -3.756360367204},
        {0, 1, 3.3855169168385},
        {0, 2, -0.95791963387872},
        {0, 3, 0.15772038513228},
        {0, 4, -0.016616417199501},
        {0, 5, 8.1214629983568e-4},
        {1, -9, 2.8319080123804e-4},
        {1, -7, -6.0706301565874e-4},
        {1, -1, -0.018990068218419},
        {1, 0, -0.032529748770505},
        {1, 1, -0.021841717175414},
        {1, 3, -5.283835796993e-5},
        {2, -3, -4.7184321073267e-4},
        {2, 0, -3.0001780793026e-4},
        {2, 1, 4.7661393906987e-5},
        {2, 3, -4.4141845330846e-6},
        {2, 17, -7.2694996297594e-16},
        {3, -4, -3.1679644845054e-5},
        {3, 0, -2.8270797985312e-6},
        {3, 6, -8.5205128120103e-10},
        {4, -5, -2.2425281908e-6},
        {4, -2, -6.5171222895601e-7},
        {4, 10, -1.4341729937924e-13},
        {5, -8, -4.0516996860117e-7},
        {8, -11, -1.2734301741641e-9},
        {8, -6, -1.7424871230634e-10},
        {21, -29, -6.8762131295531e-19},
        {23, -31, 1.4478307828521e-20},
        {29, -38, 2.6335781662795e-23},
        {30, -39, -1.1947622640071e-23},
        {31, -40, 1.8228094581404e-24},
        {32, -41, -9.3537087292458e-26}
    };

    private static final double[][] IDEAL_VAPOUR = {
        {0, 0, -9.6927686500217},
        {0, 1, 10.086655968018},
        {0, -5, -0.005608791128302},
        {0, -4, 0.071452738081455},
        {0, -3, -0.40710498223928},
        {0, -2, 1.4240819171444},
        {0, -1, -4.383951131945},
        {0, 2, -0.28408632460772},
        {0, 3, 0.021268463753307}
    };

    private static final double[][] RESIDUAL_VAPOUR = {
        {1, 0, -0.0017731742473213},
        {1, 1, -0.017834862292358},
        {1, 2, -0.045996013696365},
        {1, 3, -0.057581259083432},
        {1, 6, -0.05032527872793},
        {2, 1, -3.3032641670203e-5},
        {2, 2, -1.8948987516315e-4},
        {2, 4, -0.0039392777243355},
        {2, 7, -0.043797295650573},
        {2, 36, -2.6674547914087e-5},
        {3, 0, 2.0481737692309e-8},
        {3, 1, 4.3870667284435e-7},
        {3, 3, -3.227767723857e-5},
        {3, 6, -0.0015033924542148},
        {3, 35, -0.040668253562649},
        {4, 1, -7.8847309559367e-10},
        {4, 2, 1.2790717852285e-8},
        {4, 3, 4.8225372718507e-7},
        {5, 7, 2.2922076337661e-6},
        {6, 3, -1.6714766451061e-11},
        {6, 16, -0.0021171472321355},
        {6, 35, -23.895741934104},
        {7, 0, -5.905956432427e-18},
        {7, 11, -1.2621808899101e-6},
        {7, 25, -0.038946842435739},
        {8, 8, 1.1256211360459e-11},
        {8, 36, -8.2311340897998},
        {9, 13, 1.9809712802088e-8},
        {10, 4, 1.0406965210174e-19},
        {10, 10, -1.0234747095929e-13},
        {10, 14, -1.0018179379511e-9},
        {16, 29, -8.0882908646985e-11},
        {16, 50, 0.10693031879409},
        {18, 57, -0.33662250574171},
        {20, 20, 8.9185845355421e-25},
        {20, 35, 3.0629316876232e-13},
        {20, 48, -4.2002467698208e-6},
        {21, 21, -5.9056029685639e-26},
        {22, 53, 3.7826947613457e-6},
        {23, 39, -1.2768608934681e-15},
        {24, 26, 7.3087610595061e-29},
        {24, 40, 5.5414715350778e-17},
        {24, 58, -9.436970724121e-7}
    };

    /** The coefficients of the saturation line, numbered from 1 as in the release. */
    private static final double[] N = {
        0,
        1167.0521452767,
        -724213.16703206,
        -17.073846940092,
        12020.82470247,
        -3232555.0322333,
        14.91510861353,
        -4823.2657361591,
        405113.40542057,
        -0.23855557567849,
        650.17534844798
    };

    /** The specific enthalpy, volume and heat capacity of one phase. */
    public record Properties(double enthalpy, double volume, double heatCapacity) {}

    /** The derivatives of a sum of terms n·x^i·y^j. */
    private record Slopes(double byX, double byY, double twiceByY) {
        static Slopes of(double[][] terms, double x, double y) {
            double byX = 0;
            double byY = 0;
            double twiceByY = 0;
            for (double[] row : terms) {
                double term = row[2] * power(x, (int) row[0]) * power(y, (int) row[1]);
                byX += row[0] * term;
                byY += row[1] * term;
                twiceByY += row[1] * (row[1] - 1) * term;
            }
            return new Slopes(byX / x, byY / y, twiceByY / (y * y));
        }

        /** By squaring, which is several times quicker than {@link Math#pow}. */
        private static double power(double base, int exponent) {
            double result = 1;
            double square = base;
            for (int left = Math.abs(exponent); left > 0; left >>= 1) {
                result *= (left & 1) == 1 ? square : 1;
                square *= square;
            }
            return exponent < 0 ? 1 / result : result;
        }
    }

    private If97() {}

    /** From 0 to 350 °C, and from the saturation pressure to 1000 bar. */
    public static Properties liquid(double kelvin, double pascal) {
        double tau = 1386 / kelvin;
        Slopes gibbs = Slopes.of(LIQUID, 7.1 - pascal / 16.53e6, tau - 1.222);
        return new Properties(
                R * 1386 * gibbs.byY(), -R * kelvin * gibbs.byX() / 16.53e6, -R * tau * tau * gibbs.twiceByY());
    }

    /** From 0 to 800 °C, at any positive pressure up to {@link #highestVapourPressure}. */
    public static Properties vapour(double kelvin, double pascal) {
        double tau = 540 / kelvin;
        Slopes ideal = Slopes.of(IDEAL_VAPOUR, 1, tau);
        Slopes residual = Slopes.of(RESIDUAL_VAPOUR, pascal / 1e6, tau - 0.5);
        return new Properties(
                R * 540 * (ideal.byY() + residual.byY()),
                R * kelvin * (1 / pascal + residual.byX() / 1e6),
                -R * tau * tau * (ideal.twiceByY() + residual.twiceByY()));
    }

    /** From 0 °C to the critical point. */
    public static double saturationPressure(double kelvin) {
        double theta = kelvin + N[9] / (kelvin - N[10]);
        double a = (theta + N[1]) * theta + N[2];
        double b = (N[3] * theta + N[4]) * theta + N[5];
        double c = (N[6] * theta + N[7]) * theta + N[8];
        double root = 2 * c / (Math.sqrt(b * b - 4 * a * c) - b);
        return 1e6 * root * root * root * root;
    }

    /** From 611.213 Pa to the critical point. It is the exact inverse of {@link #saturationPressure}. */
    public static double saturationTemperature(double pascal) {
        double beta = Math.sqrt(Math.sqrt(pascal / 1e6));
        double e = (beta + N[3]) * beta + N[6];
        double f = (N[1] * beta + N[4]) * beta + N[7];
        double g = (N[2] * beta + N[5]) * beta + N[8];
        double d = 2 * g / (-f - Math.sqrt(f * f - 4 * e * g));
        return (N[10] + d - Math.sqrt((N[10] + d) * (N[10] + d) - 4 * (N[9] + N[10] * d))) / 2;
    }

    /** Where the vapour's equation ends: at the saturation line, or above 350 °C at the border of region 3. */
    public static double highestVapourPressure(double kelvin) {
        double border = 1e6 * (348.05185628969 + kelvin * (0.0010192970039326 * kelvin - 1.1671859879975));
        return kelvin <= HIGHEST_LIQUID_KELVIN ? saturationPressure(kelvin) : Math.min(border, HIGHEST_PASCAL);
    }

    /** The same edge, as the lowest temperature at a pressure of 611.213 Pa or more. */
    public static double lowestVapourTemperature(double pascal) {
        return pascal <= saturationPressure(HIGHEST_LIQUID_KELVIN)
                ? saturationTemperature(pascal)
                : 572.54459862746 + Math.sqrt((pascal / 1e6 - 13.91883977887) / 0.0010192970039326);
    }
}
