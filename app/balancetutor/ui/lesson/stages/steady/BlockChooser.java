package balancetutor.ui.lesson.stages.steady;

import atlantafx.base.theme.Styles;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.EquationNames;
import balancetutor.solver.itinerary.WorkingEquation;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.stages.steady.ItineraryWork;
import balancetutor.ui.kit.SymbolState;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.model.LessonModel;
import balancetutor.ui.lesson.stages.FamilyCard;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Within a step: pick an equation, or several, and the unknowns that they give. */
final class BlockChooser extends VBox {
    private final Map<ToggleButton, WorkingEquation> equations = new LinkedHashMap<>();
    private final Map<ToggleButton, Symbol> unknowns = new LinkedHashMap<>();

    BlockChooser(Widgets widgets, LessonModel model, Consumer<Action> act) {
        getStyleClass().add("stack");
        AttemptContext context = model.context();
        ItineraryWork work = model.work(ItineraryWork.class);
        Function<Symbol, SymbolState> states =
                symbol -> work.route().isUnknown(symbol) ? SymbolState.UNKNOWN : SymbolState.PLAIN;
        VBox list = Widgets.styled(new VBox(), "equations");
        for (WorkingEquation equation : work.equations()) {
            Equation shown = context.shown(equation.wording());
            Phrase name = EquationNames.of(equation.origin(), context.model());
            Node tick = Widgets.icon(Feather.CHECK);
            HBox face = Widgets.row(
                    Widgets.firm(Widgets.styled(new StackPane(tick), "tick-box")),
                    widgets.math(shown).states(states),
                    Widgets.spring(),
                    widgets.sentence(name, "soft", "remark"));
            face.setMouseTransparent(true);
            ToggleButton row = Widgets.named(
                    Widgets.styled(new ToggleButton(), "pick-row"),
                    "use-" + equation.origin().key().replaceAll("[^\\p{L}\\p{N}_]+", "-"));
            row.setAccessibleText(widgets.spoken(
                    Phrase.of("screen.with-verdict").with("name", name).with("verdict", shown)));
            tick.visibleProperty().bind(row.selectedProperty());
            row.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
            equations.put(widgets.highlighting().link(row, new Mention.OfEquation(shown)), equation);
            // The button lies behind the face, so that a long equation can wrap.
            list.getChildren().add(new StackPane(row, Widgets.styled(face, "pick-face")));
        }
        for (Symbol unknown : work.unknowns()) {
            ToggleButton chip = Widgets.named(
                    Widgets.styled(new ToggleButton("", widgets.math(unknown)), "chip"),
                    "gives-" + FamilyCard.idOf(unknown));
            chip.setAccessibleText(widgets.spoken(new Mention.OfExpr(unknown)));
            unknowns.put(widgets.highlighting().link(chip, new Mention.OfExpr(unknown)), unknown);
        }
        Button check = widgets.button(
                model.showsVerdicts() ? "screen.check" : "screen.add",
                () -> act.accept(new Action.TakeBlock(
                        picked(equations).stream()
                                .map(equation -> equation.origin().key())
                                .toList(),
                        picked(unknowns))),
                Styles.ACCENT);
        Button all = widgets.tool("screen.pick-all", Feather.CHECK_SQUARE, () -> {
            boolean every = picked(equations).size() == equations.size();
            equations.keySet().forEach(row -> row.setSelected(!every));
        });
        Button leave = widgets.tool("screen.leave", Feather.LOG_OUT, () -> act.accept(new Action.LeaveStep()));
        HBox foot = Widgets.styled(
                Widgets.row(
                        all,
                        Widgets.firm(widgets.label("screen.gives", "soft")),
                        Widgets.growing(Widgets.styled(Widgets.wrapping(unknowns.keySet()), "tight")),
                        Widgets.named(check, "take"),
                        leave),
                "editor");
        foot.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(Widgets.scrolling(list), foot);
    }

    private static <T> List<T> picked(Map<ToggleButton, T> choices) {
        return choices.entrySet().stream()
                .filter(choice -> choice.getKey().isSelected())
                .map(Map.Entry::getValue)
                .toList();
    }

    Optional<ToggleButton> first() {
        return equations.keySet().stream().findFirst();
    }
}
