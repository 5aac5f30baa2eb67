package balancetutor.ui.lesson.stages.working;

import balancetutor.algebra.Symbol;
import balancetutor.checking.working.Working;
import balancetutor.checking.working.WorkingLine;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.Model;
import balancetutor.model.balance.Balance;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.stages.working.SheetWork;
import balancetutor.ui.kit.SymbolState;
import balancetutor.ui.kit.VerdictStyle;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.model.LessonModel;
import balancetutor.ui.lesson.stages.FamilyCard;
import balancetutor.ui.lesson.stages.NumberField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A unit's inlets and outlets, each species with its flow and its enthalpy, for the learner to fill in. */
final class EnthalpyTable extends VBox {
    private final Widgets widgets;
    private final LessonModel model;
    private final AttemptContext context;
    private final BiPredicate<Symbol, String> enter;
    private final StackPane holder = new StackPane();
    private final Map<Symbol, NumberField> fields = new LinkedHashMap<>();
    private final Map<Symbol, Label> flows = new LinkedHashMap<>();
    private @Nullable Working shown;

    /** @param enter takes an enthalpy's value, and says whether the keyboard may move on */
    EnthalpyTable(Widgets widgets, LessonModel model, BiPredicate<Symbol, String> enter) {
        this.widgets = widgets;
        this.model = model;
        this.enter = enter;
        context = model.context();
        setId("enthalpy-table");
        getStyleClass().add("stack");
        List<String> volumes = volumesOf(context);
        HBox head = Widgets.row(Widgets.growing(widgets.sentence(Phrase.of("sheet.table-about"), "soft", "small")));
        if (volumes.size() > 1) {
            head.getChildren().add(0, widgets.choice(volumes, Mention.OfVolume::new, volumes.get(0), this::turnTo));
        }
        head.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(head, Widgets.scrolling(holder));
        turnTo(volumes.get(0));
    }

    static boolean isOffered(AttemptContext context) {
        return !context.problem().conditions().energy().isMechanical()
                && !volumesOf(context).isEmpty();
    }

    private static List<String> volumesOf(AttemptContext context) {
        Model plant = context.model();
        return plant.columns().stream()
                .filter(volume -> plant.energy().of(volume).isPresent()
                        && (!volume.isGlobal() || context.flowsheet().units().size() > 1))
                .map(ControlVolume::id)
                .toList();
    }

    /** The line that does nothing but give this enthalpy its value. */
    static Optional<WorkingLine> lineFor(Working working, Symbol enthalpy) {
        return working.lines().stream()
                .filter(line -> line.input().startsWith(enthalpy + " = "))
                .reduce((earlier, later) -> later);
    }

    private void turnTo(String id) {
        fields.clear();
        flows.clear();
        List<Balance.Term> terms = context.model()
                .energy()
                .of(context.model().volume(id))
                .orElseThrow()
                .terms();
        FlowPane sides = Widgets.styled(
                Widgets.wrapping(List.of(side(terms, Balance.Role.IN), side(terms, Balance.Role.OUT))), "by-unit");
        holder.getChildren().setAll(sides);
        NumberField.chain(List.copyOf(fields.values()), () -> {});
        if (shown != null) {
            show(shown);
        }
    }

    private Node side(List<Balance.Term> terms, Balance.Role role) {
        Problem problem = context.problem();
        GridPane grid = Widgets.styled(new GridPane(), "freedom-grid", "enthalpies");
        grid.addRow(
                0,
                widgets.label(role == Balance.Role.IN ? "sheet.table-in" : "sheet.table-out", "strong"),
                Widgets.text(problem.unitName(problem.flow()), "column-head"),
                new Region(),
                Widgets.text(problem.unitName(Quantity.ENTHALPY), "column-head"));
        for (Balance.Term term : terms) {
            for (Symbol enthalpy : term.amount().symbols()) {
                if (term.role() == role
                        && (Quantity.ENTHALPY.names(enthalpy) || Quantity.ENTHALPY_CHANGE.names(enthalpy))) {
                    Stream stream = context.flowsheet().stream(term.owner());
                    Label flow = Widgets.text("", "column-head");
                    flows.put(problem.flow().at(stream.id(), enthalpy.index(1)), flow);
                    fields.put(
                            enthalpy,
                            new NumberField(
                                    widgets,
                                    model,
                                    "enthalpy-" + FamilyCard.idOf(enthalpy),
                                    new Mention.OfExpr(enthalpy),
                                    text -> enter.test(enthalpy, text)));
                    grid.addRow(
                            grid.getRowCount(),
                            widgets.label(new Mention.OfSpecies(context.species(enthalpy.index(1))), "row-name"),
                            flow,
                            Widgets.firm(widgets.math(enthalpy)),
                            fields.get(enthalpy));
                }
            }
        }
        return grid;
    }

    void show(Working working) {
        shown = working;
        fields.forEach((enthalpy, field) -> {
            Optional<WorkingLine> line = lineFor(working, enthalpy);
            field.show(
                    line.map(each -> each.input().substring((enthalpy + " = ").length()))
                            .orElse(""),
                    line.map(each -> model.showsVerdicts()
                                    ? VerdictStyle.of(SheetWork.outcomeOf(each.verdict()))
                                    : VerdictStyle.NOTED)
                            .orElse(null));
        });
        Function<Symbol, SymbolState> states = model.states();
        flows.forEach((part, label) -> {
            double value = states.apply(part).value();
            label.setText(
                    Double.isNaN(value)
                            ? "?"
                            : widgets.words().figures().of(context.problem().shown(part, value)));
        });
    }
}
