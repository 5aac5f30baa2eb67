package balancetutor.ui.lesson.stages;

import atlantafx.base.theme.Styles;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.method.Names;
import balancetutor.process.Mention;
import balancetutor.process.Phrase;
import balancetutor.solver.itinerary.WorkingEquation;
import balancetutor.tutor.Action;
import balancetutor.tutor.Setting;
import balancetutor.tutor.stages.ItineraryWork;
import balancetutor.ui.kit.Parts;
import balancetutor.ui.kit.SymbolState;
import balancetutor.ui.lesson.LessonModel;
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

    BlockChooser(Parts parts, LessonModel model, Consumer<Action> act) {
        getStyleClass().add("stack");
        Setting setting = model.setting();
        ItineraryWork work = model.work(ItineraryWork.class);
        Function<Symbol, SymbolState> states =
                symbol -> work.route().isUnknown(symbol) ? SymbolState.UNKNOWN : SymbolState.PLAIN;
        VBox list = Parts.styled(new VBox(), "equations");
        for (WorkingEquation equation : work.equations()) {
            Equation shown = setting.signed(equation.equation());
            Phrase name = Names.of(equation.origin(), setting.model());
            Node tick = Parts.icon(Feather.CHECK);
            HBox face = Parts.row(
                    Parts.firm(Parts.styled(new StackPane(tick), "tick-box")),
                    parts.math(shown).states(states),
                    Parts.spring(),
                    parts.sentence(name, "soft", "remark"));
            face.setMouseTransparent(true);
            ToggleButton row = Parts.named(
                    Parts.styled(new ToggleButton(), "pick-row"),
                    "use-" + equation.origin().key().replaceAll("[^\\p{L}\\p{N}_]+", "-"));
            row.setAccessibleText(parts.spoken(
                    Phrase.of("screen.with-verdict").with("name", name).with("verdict", shown)));
            tick.visibleProperty().bind(row.selectedProperty());
            row.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
            equations.put(parts.linking().link(row, new Mention.OfEquation(shown)), equation);
            // The button lies behind the face, so that a long equation can wrap.
            list.getChildren().add(new StackPane(row, Parts.styled(face, "pick-face")));
        }
        for (Symbol unknown : work.unknowns()) {
            ToggleButton chip = Parts.named(
                    Parts.styled(new ToggleButton("", parts.math(unknown)), "chip"),
                    "gives-" + FamilyCard.idOf(unknown));
            chip.setAccessibleText(parts.spoken(new Mention.OfExpr(unknown)));
            unknowns.put(parts.linking().link(chip, new Mention.OfExpr(unknown)), unknown);
        }
        Button check = parts.button(
                model.showsVerdicts() ? "screen.check" : "screen.add",
                () -> act.accept(new Action.TakeBlock(
                        picked(equations).stream()
                                .map(equation -> equation.origin().key())
                                .toList(),
                        picked(unknowns))),
                Styles.ACCENT);
        Button all = parts.tool("screen.pick-all", Feather.CHECK_SQUARE, () -> {
            boolean every = picked(equations).size() == equations.size();
            equations.keySet().forEach(row -> row.setSelected(!every));
        });
        Button leave = parts.tool("screen.leave", Feather.LOG_OUT, () -> act.accept(new Action.LeaveStep()));
        HBox foot = Parts.styled(
                Parts.row(
                        all,
                        Parts.firm(parts.label("screen.gives", "soft")),
                        Parts.growing(Parts.styled(Parts.wrapping(unknowns.keySet()), "tight")),
                        Parts.named(check, "take"),
                        leave),
                "editor");
        foot.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(Parts.scrolling(list), foot);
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
