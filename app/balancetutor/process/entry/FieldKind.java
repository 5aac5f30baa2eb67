package balancetutor.process.entry;

import org.jspecify.annotations.Nullable;

/**
 * What a field of a relation holds. The kind decides how the field is read, which control asks for it in Studio, how a
 * statement words it, and what renaming does to it.
 */
public enum FieldKind {
    /** A unit, or the whole plant as {@code Global}. */
    VOLUME(Shape.ONE, Referent.UNIT, Content.IDS),
    REACTOR(Shape.ONE, Referent.UNIT, Content.IDS),
    STREAM(Shape.ONE, Referent.STREAM, Content.IDS),
    /** An outlet of the relation's {@link #REACTOR}. */
    OUTLET(Shape.ONE, Referent.STREAM, Content.IDS),
    TWO_STREAMS(Shape.LIST, Referent.STREAM, Content.IDS),
    SPECIES(Shape.ONE, Referent.SPECIES, Content.IDS),
    SPECIES_LIST(Shape.LIST, Referent.SPECIES, Content.IDS),
    REACTIONS(Shape.LIST, Referent.REACTION, Content.IDS),
    /** Some reactions of the relation's {@link #REACTOR}. */
    OWN_REACTIONS(Shape.LIST, Referent.REACTION, Content.IDS),
    /** One of the field's options. */
    CHOICE(Shape.ONE, null, Content.OPTION),
    /** The option {@code mass} or {@code mole}. */
    BASIS(Shape.ONE, null, Content.OPTION),
    /** What an equilibrium constant is in: a unit of pressure, or {@code fractions}. */
    STANDARD_STATE(Shape.ONE, null, Content.OPTION),
    /** The unit that the pressures of an {@link #EQUATION} are in. */
    PRESSURE_UNIT(Shape.ONE, null, Content.OPTION),
    /** A pure number. */
    NUMBER(Shape.ONE, null, Content.VALUES),
    /** A pure number that people give in per cent. */
    SHARE(Shape.ONE, null, Content.VALUES),
    /** A mass of one species for each mass of another: {@code 2 g/100 g}, or a bare ratio. It is no share of a whole. It may
     * be a table by temperature. */
    MASS_RATIO(Shape.ONE, null, Content.VALUES),
    /** An absolute pressure, with its unit. */
    PRESSURE(Shape.ONE, null, Content.VALUES),
    /** A flow of mass or of moles, as the relation's {@link #BASIS} says. */
    FLOW(Shape.ONE, null, Content.VALUES),
    /** A share for each of some species of the relation's {@link #STREAM}. */
    SHARES(Shape.BY_ID, Referent.SPECIES, Content.VALUES),
    EXPRESSION(Shape.ONE, null, Content.EXPRESSIONS),
    EQUATION(Shape.ONE, null, Content.EXPRESSIONS),
    /** An expression for each of the {@link #OWN_REACTIONS}; the only one may be given without its reaction. */
    CONSTANTS(Shape.BY_ID, Referent.REACTION, Content.EXPRESSIONS);

    /** In JSON: a text or a number, an array, or an object whose keys are ids. */
    public enum Shape {
        ONE,
        LIST,
        BY_ID
    }

    /** What its texts are. Values may end in a unit, and expressions may have symbols; both may name parameters. */
    public enum Content {
        IDS,
        OPTION,
        VALUES,
        EXPRESSIONS
    }

    private final Shape shape;
    private final @Nullable Referent referent;
    private final Content content;

    FieldKind(Shape shape, @Nullable Referent referent, Content content) {
        this.shape = shape;
        this.referent = referent;
        this.content = content;
    }

    public Shape shape() {
        return shape;
    }

    /** What its ids stand for, whether they are its texts or its keys. */
    public @Nullable Referent referent() {
        return referent;
    }

    public Content content() {
        return content;
    }
}
