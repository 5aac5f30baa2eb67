package balancetutor.ui.lesson.stages.time;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.DynamicNames;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.Table;
import balancetutor.tutor.Action;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.stages.time.InitialWork;
import balancetutor.ui.kit.Sentence;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.stages.NumberField;
import balancetutor.ui.lesson.stages.StageView;
import balancetutor.units.Unit;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The initial conditions: a field for each state variable, and a line for a condition on any other quantity. */
public final class InitialView extends StageView {
    private final InitialWork work;
    private final VBox rows = Widgets.styled(new VBox(), "calculation");
    private final Map<Expr, Line> lines = new LinkedHashMap<>();
    private final TextField quantity;
    private final TextField value;
    private final ScrollPane scroll;

    private record Line(Node row, NumberField number, Button remove) {}

    public InitialView(Desk desk) {
        super(desk);
        work = model.work(InitialWork.class);
        quantity = free("time-view.quantity", "other-quantity");
        value = free("time-view.value", "other-value");
        VBox sheet = Widgets.column(rows);
        if (editable) {
            sheet.getChildren()
                    .add(Widgets.styled(
                            Widgets.wrapping(List.of(
                                    widgets.label("time-view.other-condition", "soft", "small"),
                                    quantity,
                                    Widgets.text("="),
                                    value,
                                    widgets.button("screen.add", this::submit))),
                            "other-condition"));
        }
        sheet.getChildren().add(WrittenBalances.of(model, widgets));
        scroll = Widgets.scrolling(sheet);
        getChildren().add(scroll);
    }

    private TextField free(String key, String id) {
        return Widgets.styled(drafted(id, Phrase.of(key), Phrase.of(key), this::submit), "short");
    }

    private void submit() {
        if (quantity.getText().isBlank() || value.getText().isBlank()) {
            (quantity.getText().isBlank() ? quantity : value).requestFocus();
        } else if (act(new Action.SetCondition(quantity.getText(), value.getText()))
                        .outcome()
                != Outcome.VOID) {
            quantity.clear();
            value.clear();
        }
    }

    private Line line(Expr of) {
        String spelt = work.spell(of);
        String id = of.toString().replaceAll("\\W+", "-").replaceAll("-$", "");
        NumberField number = new NumberField(
                widgets,
                model,
                "initial-" + id,
                new Mention.OfExpr(of),
                text -> isTaken(act(new Action.SetCondition(spelt, text))));
        Button remove = Widgets.named(
                widgets.tool(
                        "time-view.remove", Feather.TRASH_2, () -> act(new Action.RemoveCondition(positionOf(of)))),
                "remove-" + id);
        Mention name = of instanceof Symbol symbol ? DynamicNames.of(symbol, context.dynamics()) : Table.BLANK;
        Sentence about = Widgets.growing(widgets.sentence(
                of instanceof Symbol
                        ? Phrase.of("time-view.condition").with("name", name).with("place", work.place(of))
                        : work.place(of)));
        about.setPrefWidth(0);
        HBox row = Widgets.row(
                about,
                Widgets.firm(widgets.math(of)),
                Widgets.text("="),
                number,
                Widgets.firm(Widgets.text(Unit.printed(work.unitOf(of)), "soft", "unit-name", "long")),
                remove);
        return new Line(
                widgets.highlighting().link(Widgets.styled(row, "equation-row"), new Mention.OfExpr(of)),
                number,
                remove);
    }

    /** The tutor types a decimal point in any language. */
    private String textOf(InitialWork.Condition condition) {
        return model.attempt().mode() == Mode.WORKED
                ? widgets.words().figures().localised(condition.text())
                : condition.text();
    }

    private int positionOf(Expr of) {
        return work.conditions().stream()
                .map(InitialWork.Condition::quantity)
                .toList()
                .indexOf(of);
    }

    @Override
    public void refresh() {
        Set<Expr> wanted = new LinkedHashSet<>();
        work.conditions().forEach(condition -> wanted.add(condition.quantity()));
        wanted.addAll(editable ? work.suggested() : List.of());
        // Rows stay where they are, so that the field being typed in keeps the keyboard.
        lines.keySet().retainAll(wanted);
        rows.getChildren().retainAll(lines.values().stream().map(Line::row).toList());
        for (Expr each : wanted) {
            if (!lines.containsKey(each)) {
                Line made = line(each);
                lines.put(each, made);
                rows.getChildren().add(made.row());
            }
        }
        lines.forEach((of, line) -> {
            Optional<InitialWork.Condition> condition = work.conditions().stream()
                    .filter(each -> each.quantity().equals(of))
                    .findFirst();
            boolean changed = condition
                    .filter(each -> !textOf(each).equals(line.number().field().getText()))
                    .isPresent();
            line.number()
                    .show(
                            condition.map(this::textOf).orElse(""),
                            condition.map(each -> look(each.outcome())).orElse(null));
            line.remove().setVisible(editable && condition.isPresent());
            if (changed && model.attempt().shown().isPresent()) {
                Widgets.revealSoon(scroll, line.row());
            }
        });
        NumberField.chain(lines.values().stream().map(Line::number).toList(), () -> {});
    }

    @Override
    public Optional<TextField> firstControl() {
        return lines.values().stream()
                .map(Line::number)
                .filter(NumberField::isOpen)
                .findFirst()
                .map(NumberField::field)
                .or(() -> Optional.of(quantity))
                .filter(any -> editable);
    }
}
