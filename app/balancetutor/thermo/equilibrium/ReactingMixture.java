package balancetutor.thermo.equilibrium;

/** An ideal mixture, perhaps beside pure condensed species, and the independent reactions between them. */
public final class ReactingMixture {
    final double[][] reactions;
    final boolean[] pure;
    final FeasibleRegion reach;

    /** @param reactions at least one row of coefficients, with a column for each species */
    public ReactingMixture(double[][] reactions, boolean[] pure) {
        this.reactions = reactions;
        this.pure = pure;
        reach = new FeasibleRegion(reactions);
    }

    /**
     * The equilibrium state that the feed reaches.
     *
     * @param inputs the moles fed of each species, then those of inerts in the mixture, then ln K of each reaction in mole
     *     fractions
     */
    public GibbsMinimum settle(double[] inputs) {
        return new GibbsMinimum(this, inputs.clone());
    }
}
