package balancetutor.ui.scratch;

import balancetutor.checking.scratch.ScratchLine;
import balancetutor.checking.scratch.ScratchRemark;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.ui.kit.Widgets;
import java.util.List;
import java.util.function.IntConsumer;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One typeset line, with why it does not count if it does not. It has no tick, since nothing here can know that it is right. */
final class ScratchRow extends VBox {
    /** {@code edit} and {@code remove} take the line's position, from 0. */
    ScratchRow(Widgets widgets, ScratchLine line, List<ScratchRemark> remarks, IntConsumer edit, IntConsumer remove) {
        setId("line-" + line.number());
        getStyleClass().add("sheet-row");
        HBox row = Widgets.styled(
                Widgets.row(Widgets.firm(Widgets.text(Integer.toString(line.number()), "soft", "ordinal"))),
                "equation-row");
        if (line.typed().chains().isEmpty()) {
            row.getChildren()
                    .add(
                            line.fault() == null
                                    ? Widgets.paragraph(line.input(), "soft")
                                    : Widgets.paragraph(line.input()));
        } else {
            if (!line.typed().label().isEmpty()) {
                row.getChildren().add(Widgets.styled(Widgets.text(line.typed().label() + ":", "soft"), "line-label"));
            }
            row.getChildren().add(widgets.math(line.typed().terms()));
        }
        row.getChildren().add(Widgets.spring());
        if (!line.units().isEmpty()) {
            row.getChildren()
                    .add(widgets.sentence(
                            Phrase.of("scratch.units-left-out").withAll("units", line.units(), Mention.Text::new),
                            "remark",
                            "soft"));
        }
        int position = line.number() - 1;
        row.getChildren()
                .addAll(
                        Widgets.named(
                                widgets.tool("screen.edit", Feather.EDIT_2, () -> edit.accept(position)),
                                "edit-" + position),
                        Widgets.named(
                                widgets.tool("screen.remove", Feather.TRASH_2, () -> remove.accept(position)),
                                "remove-" + position));
        getChildren().add(row);
        Phrase fault = line.fault();
        if (fault != null) {
            getChildren().add(message(widgets, fault, Feather.ALERT_TRIANGLE, "tone-notice"));
        }
        remarks.stream()
                .distinct()
                .forEach(remark -> getChildren()
                        .add(
                                switch (remark.kind()) {
                                    case CONTRADICTS ->
                                        message(widgets, remark.message(), Feather.X_CIRCLE, "tone-wrong");
                                    case UNSOLVED ->
                                        message(widgets, remark.message(), Feather.HELP_CIRCLE, "tone-notice");
                                    default -> message(widgets, remark.message(), Feather.INFO, "soft");
                                }));
    }

    private static Node message(Widgets widgets, Phrase says, Feather icon, String tone) {
        return Widgets.styled(
                Widgets.row(Widgets.icon(icon, tone), Widgets.growing(widgets.sentence(says, tone))), "line-message");
    }
}
