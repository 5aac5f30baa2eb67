package balancetutor.ui.lesson.stages.time;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.checking.Judgement;
import balancetutor.checking.time.IntegratedFormChecker;
import balancetutor.dynamics.Vessels;
import balancetutor.dynamics.closed.ClosedForms;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.ProcessUnit;
import balancetutor.tutor.Action;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.stages.time.IntegratedForms;
import balancetutor.tutor.stages.time.ValuesWork;
import balancetutor.ui.kit.VerdictStyle;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.model.LessonModel;
import balancetutor.ui.lesson.stages.EquationEditor;
import balancetutor.ui.lesson.stages.StageView;
import balancetutor.ui.lesson.stages.SymbolPalette;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Where a learner may have an integrated form checked. It is one button until it is wanted. */
final class IntegratedFormsPane extends VBox {
    private static final String DRAFT = "integrated form ";

    private final Widgets widgets;
    private final LessonModel model;
    private final IntegratedForms forms;
    private final Function<Action, Feedback> act;
    private final VBox rows = Widgets.named(new VBox(), "integrated-forms");
    private final FlowPane tabs = Widgets.wrapping(List.of());
    private final VBox writing = Widgets.column();
    private final Button offer;
    private @Nullable EquationEditor editor;
    private ProcessUnit unit;

    /**
     * There must be a unit that has a closed form.
     *
     * @param reveal scrolls a node into view
     */
    IntegratedFormsPane(StageView.Desk desk, Function<Action, Feedback> act, Consumer<Node> reveal) {
        this.act = act;
        widgets = desk.widgets();
        model = desk.model();
        forms = model.work(ValuesWork.class).forms();
        unit = forms.units().get(0);
        offer = widgets.button(
                "integration.try",
                Feather.EDIT_3,
                () -> {
                    turnTo(unit);
                    reveal.accept(this);
                },
                "quiet-button");
        Widgets.show(offer, model.isEditable());
        getStyleClass().add("stack");
        getChildren().addAll(rows, offer);
        forms.units().stream()
                .filter(each ->
                        model.isEditable() && !model.draft(DRAFT + each.id()).isBlank())
                .findFirst()
                .ifPresent(this::turnTo);
    }

    private void turnTo(ProcessUnit chosen) {
        unit = chosen;
        if (editor == null) {
            editor = new EquationEditor(widgets, forms.notation(unit), true, this::submit);
            editor.field().textProperty().addListener((property, before, now) -> model.draft(DRAFT + unit.id(), now));
            editor.field().setPromptText(widgets.words().plain("integration.prompt"));
            writing.getChildren().addAll(tabs, editor);
            getChildren().setAll(rows, writing);
        }
        tabs.getChildren().setAll(forms.units().stream().map(this::tab).toList());
        Widgets.show(tabs, forms.units().size() > 1);
        editor.workOn(palette(), model.draft(DRAFT + unit.id()));
        editor.field().requestFocus();
        editor.field().end();
    }

    private Node tab(ProcessUnit each) {
        Mention name = new Mention.OfVolume(each.id());
        Button tab = Widgets.styled(widgets.chip(widgets.label(name, "strong"), name, () -> turnTo(each)), "wide");
        tab.pseudoClassStateChanged(Widgets.CURRENT, each.equals(unit));
        return Widgets.named(tab, "volume-" + each.id());
    }

    /** The variables, their first values and the time. The data are under “Laws and data”, and are offered as completions. */
    private SymbolPalette palette() {
        List<Symbol> symbols = new ArrayList<>();
        for (Symbol variable : forms.variablesOf(unit)) {
            symbols.addAll(List.of(
                    variable, ClosedForms.startOf(variable, model.context().dynamics())));
        }
        symbols.add(Vessels.along(unit));
        return new SymbolPalette(forms.notation(unit), symbols, List.of(), null);
    }

    /** A form that is not right stays in the editor, to be mended. */
    private void submit(String text) {
        if (act.apply(new Action.EnterIntegral(unit.id(), text)).isRight() && editor != null) {
            editor.field().clear();
        }
    }

    void refresh() {
        rows.getChildren().setAll(forms.written().stream().map(this::row).toList());
        Widgets.show(rows, !rows.getChildren().isEmpty());
    }

    private Node row(IntegratedFormChecker.Finding finding) {
        Judgement judgement = finding.judgement();
        VerdictStyle look = VerdictStyle.of(IntegratedForms.outcomeOf(judgement));
        Equation equation = judgement.equation();
        String mistake = judgement.mistake();
        Phrase remark =
                Phrase.of(mistake == null || mistake.equals("other") ? look.key() : "mistake." + mistake + ".title");
        return Widgets.styled(
                Widgets.row(
                        look.icon(),
                        equation == null ? Widgets.text(judgement.input()) : widgets.math(equation),
                        Widgets.spring(),
                        widgets.sentence(remark, "remark", look.tone())),
                "equation-row");
    }
}
