package balancetutor.ui.kit;

import balancetutor.algebra.Expr;
import balancetutor.text.MathBox;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.scene.Group;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import javafx.scene.transform.Scale;

/** Draws {@link MathBox}es. Lengths are in ems of the size at hand, after the proportions that TeX uses. */
public final class MathPainter {
    private static final double AXIS = 0.26;
    private static final double SCRIPT = 0.74;

    private final boolean sans;
    private final BiConsumer<Expr, Group> decorate;

    /**
     * @param sans whether upright text is in the window's face, which is clearer in small labels
     * @param decorate called with each part and its node
     */
    public MathPainter(boolean sans, BiConsumer<Expr, Group> decorate) {
        this.sans = sans;
        this.decorate = decorate;
    }

    public DrawnMath draw(MathBox box, double size) {
        if (box instanceof MathBox.Glyphs glyphs) {
            return glyphs(glyphs.text(), glyphs.italic(), 0, size);
        } else if (box instanceof MathBox.Sign sign) {
            return glyphs(sign.text(), false, sign.space(), size);
        } else if (box instanceof MathBox.Row row) {
            return DrawnMath.row(
                    row.items().stream().map(item -> draw(item, size)).toList());
        } else if (box instanceof MathBox.Script script) {
            return script(script, size);
        } else if (box instanceof MathBox.Fraction fraction) {
            return fraction(fraction, size);
        } else if (box instanceof MathBox.Limits limits) {
            return limits(limits, size);
        } else if (box instanceof MathBox.Accent accent) {
            DrawnMath base = draw(accent.base(), size);
            DrawnMath mark = glyphs(accent.mark().alone, false, 0, size);
            Group both = new Group(
                    base.node(), mark.at((base.width() - mark.width()) / 2 + 0.08 * size, -accent.lift() * size));
            return new DrawnMath(both, base.width(), base.ascent() + accent.lift() * size / 2, base.descent());
        } else if (box instanceof MathBox.Root root) {
            return root(draw(root.radicand(), size), size);
        } else if (box instanceof MathBox.Brackets brackets) {
            DrawnMath content = draw(brackets.content(), size);
            return DrawnMath.row(List.of(bracket("(", content, size), content, bracket(")", content, size)));
        }
        MathBox.Part part = (MathBox.Part) box;
        DrawnMath content = draw(part.content(), size);
        // A term's leading space is no part of it.
        double lead = part.content() instanceof MathBox.Row row && row.items().get(0) instanceof MathBox.Sign sign
                ? sign.space() * size
                : 0;
        Rectangle halo = new Rectangle(
                lead - 0.08 * size,
                -content.ascent(),
                content.width() - lead + 0.16 * size,
                content.ascent() + content.descent() + 0.1 * size);
        halo.getStyleClass().add("halo");
        Group group = new Group(halo, content.node());
        group.getStyleClass().add("part");
        decorate.accept(part.source(), group);
        return new DrawnMath(group, content.width(), content.ascent(), content.descent());
    }

    /** Adds the line that shows a part's state without relying on colour: under it, or through it if {@code struck}. */
    public static void rule(Group part, String styleClass, boolean struck) {
        Rectangle halo = (Rectangle) part.getChildren().get(0);
        double bottom = halo.getY() + halo.getHeight();
        double y = struck ? halo.getY() * 0.28 : bottom;
        Line line = new Line(0, y, halo.getWidth() + 2 * halo.getX(), y);
        line.getStyleClass().add(styleClass);
        part.getChildren().add(line);
    }

    private DrawnMath glyphs(String letters, boolean italic, double space, double size) {
        String upright = sans ? Fonts.SANS : Fonts.Maths.UPRIGHT;
        String face = italic ? Fonts.Maths.ITALIC : upright;
        Text text = Fonts.fixed(letters, face, italic && sans ? size * 1.25 : size, "ink");
        text.setX(space * size);
        return new DrawnMath(
                text,
                text.getLayoutBounds().getWidth() + (2 * space + (italic ? 0.03 : 0)) * size,
                0.78 * size,
                0.22 * size);
    }

    private DrawnMath script(MathBox.Script script, double size) {
        DrawnMath base = draw(script.base(), size);
        DrawnMath small = draw(script.script(), Math.max(size * SCRIPT, 8));
        double shift =
                script.raised() ? -Math.max(base.ascent() - 0.38 * size, small.descent() + 0.2 * size) : 0.2 * size;
        return new DrawnMath(
                new Group(base.node(), small.at(base.width(), shift)),
                base.width() + small.width() + 0.03 * size,
                Math.max(base.ascent(), small.ascent() - shift),
                Math.max(base.descent(), small.descent() + shift));
    }

    private DrawnMath fraction(MathBox.Fraction fraction, double size) {
        double smaller = Math.max(size * 0.94, 8);
        DrawnMath above = draw(fraction.numerator(), smaller);
        DrawnMath below = draw(fraction.denominator(), smaller);
        double width = Math.max(above.width(), below.width()) + 0.44 * size;
        double up = (AXIS + 0.2) * size + above.descent();
        double down = (0.12 - AXIS) * size + below.ascent();
        Rectangle bar = new Rectangle(0.1 * size, -(AXIS + 0.03) * size, width - 0.2 * size, 0.06 * size);
        bar.getStyleClass().add("ink");
        return new DrawnMath(
                new Group(above.at((width - above.width()) / 2, -up), bar, below.at((width - below.width()) / 2, down)),
                width,
                up + above.ascent(),
                down + below.descent());
    }

    private DrawnMath limits(MathBox.Limits limits, double size) {
        DrawnMath sign = glyphs("∫", false, 0, 1.7 * size);
        DrawnMath lower = draw(limits.lower(), Math.max(size * SCRIPT, 8));
        DrawnMath upper = draw(limits.upper(), Math.max(size * SCRIPT, 8));
        // The sign leans, and its top overhangs its width.
        double inset = 0.75 * sign.width();
        double lean = sign.width() + 0.42 * size;
        double up = 0.85 * size;
        double down = 0.75 * size;
        return new DrawnMath(
                new Group(sign.at(0, 0.17 * size), lower.at(inset, down), upper.at(lean, -up)),
                Math.max(inset + lower.width(), lean + upper.width()) + 0.1 * size,
                up + upper.ascent(),
                down + lower.descent());
    }

    private static DrawnMath root(DrawnMath content, double size) {
        double top = -content.ascent() - 0.1 * size;
        double bottom = content.descent();
        double width = content.width() + 0.8 * size;
        Polyline sign = new Polyline(
                0.05 * size,
                bottom - 0.42 * size,
                0.18 * size,
                bottom - 0.5 * size,
                0.36 * size,
                bottom,
                0.62 * size,
                top,
                width - 0.05 * size,
                top);
        sign.setStrokeWidth(0.055 * size);
        sign.getStyleClass().add("ink-line");
        return new DrawnMath(new Group(sign, content.at(0.68 * size, 0)), width, 0.08 * size - top, bottom);
    }

    private DrawnMath bracket(String shape, DrawnMath content, double size) {
        DrawnMath glyph = glyphs(shape, false, 0.02, size);
        double stretch = (content.ascent() + content.descent()) / (0.9 * size);
        if (stretch < 1.5) {
            return glyph;
        }
        glyph.node().getTransforms().add(new Scale(1.15, stretch, 0, -AXIS * size));
        Group tall = new Group(glyph.at(0, (content.descent() - content.ascent()) / 2 + AXIS * size));
        return new DrawnMath(tall, glyph.width() * 1.15, content.ascent(), content.descent());
    }
}
