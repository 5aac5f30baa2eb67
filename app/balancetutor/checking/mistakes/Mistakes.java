package balancetutor.checking.mistakes;

import balancetutor.algebra.Expr;
import balancetutor.checking.Judgement;
import balancetutor.message.Phrase;
import balancetutor.process.Misreading;
import java.util.List;

/** Every known mistake. Where several fit an equation equally well, the earlier is reported. */
public final class Mistakes {
    public static final String GENERATION_SIGN = "generation-sign";
    public static final String DIMENSION = "dimension";
    public static final String OTHER = "other";

    public static final List<Mistake> ALL = List.of(
            MisplacedRate.AT_INLET,
            MisplacedRate.AT_OUTLET,
            MisstatedEquilibrium.INVERTED,
            MisstatedEquilibrium.PRESSURE,
            MisstatedEquilibrium.FLOWS,
            MisstatedEquilibrium.EXPONENTS,
            PhaseMistake.TEMPERATURE,
            PhaseMistake.SWAPPED,
            PhaseMistake.MASS_FRACTIONS,
            PhaseMistake.HUMIDITY,
            new MissingGeneration(),
            new GenerationSign(),
            new GenerationInTotal(),
            new MolesNotConserved(),
            new MissingStream(),
            new ForeignStream(),
            new FlowDirection(),
            new MissingFraction(),
            new WrongFraction(),
            new MoleRatioAsMass(),
            new MissingCoefficient(),
            new InvertedRatio(),
            new PercentAsFraction(),
            new ConversionComplement(),
            new ConversionBase(),
            new EqualComposition(),
            new MisreadRelation("excess-base", Misreading.Fault.EXCESS_BASE),
            new MisreadRelation("wet-basis", Misreading.Fault.WET_BASIS),
            new MisreadRelation(OTHER, Misreading.Fault.OTHER),
            new MixedDimensions(),
            new CelsiusForKelvin(),
            new OtherMistake());

    /** The mistakes that can be made in an energy balance. */
    public static final List<Mistake> OF_ENERGY = java.util.stream.Stream.of(
                    List.of(new EnthalpyForInternalEnergy()),
                    SpoiltTerm.ALL,
                    List.of(
                            new HeatSign(),
                            new MissingHeat(),
                            new MissingLatentHeat(),
                            new MixedReference(),
                            new ReactionHeatSign(),
                            new CelsiusForKelvin(),
                            new EnergyStream(new MissingStream(), amount -> Expr.ZERO),
                            new EnergyStream(new FlowDirection(), Expr::negated),
                            new EnergyUnits(),
                            new WrongPhase(),
                            new MissingEnthalpy()))
            .<Mistake>flatMap(List::stream)
            .toList();

    private Mistakes() {}

    public static Phrase title(String code) {
        return Phrase.of("mistake." + code + ".title");
    }

    /** One sentence of general advice. */
    public static Phrase advice(String code) {
        return Phrase.of("mistake." + code + ".advice");
    }

    /** How well a judgement speaks for one reading of a text. A mistake that has no name is 0. */
    public static int standing(Judgement.Builder judgement) {
        return switch (judgement.verdict()) {
            case CORRECT -> 4;
            case WRONG -> OTHER.equals(judgement.mistake()) ? 0 : 1;
            case RESULT -> 2;
            default -> 3;
        };
    }
}
