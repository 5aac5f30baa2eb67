package balancetutor.ui.lesson.stages.steady;

import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.method.Discards;
import balancetutor.model.Composition;
import balancetutor.model.EquationNames;
import balancetutor.model.SignConvention;
import balancetutor.process.Stream;
import balancetutor.tutor.Action;
import balancetutor.tutor.stages.steady.VariablesWork;
import balancetutor.tutor.stages.steady.VariablesWork.Listed;
import balancetutor.tutor.stages.steady.VariablesWork.Owner;
import balancetutor.ui.kit.SymbolState;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.stages.FamilyCard;
import balancetutor.ui.lesson.stages.StageView;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.FlowPane;
import org.kordamp.ikonli.feather.Feather;

/** A card for each stream and reaction, which collects the variables that are typed, picked or clicked in the drawing. */
public final class VariablesView extends StageView {
    private final VariablesWork work;
    private final TextField field;
    private final Button others;
    private final FlowPane choices = Widgets.styled(Widgets.wrapping(List.of()), "choices");
    private final FlowPane cards = Widgets.wrapping(List.of());
    private final ScrollPane scroll = Widgets.scrolling(cards);
    private List<Object> chosen = List.of();

    public VariablesView(Desk desk) {
        super(desk);
        work = model.work(VariablesWork.class);
        String example = example();
        field = Widgets.growing(drafted(
                "variables",
                Phrase.of("screen.variables-field"),
                Phrase.of("screen.variables-prompt").with("example", example),
                this::submit));
        others = widgets.button("screen.list-others", () -> act(new Action.ListOtherStreams()), "quiet-button");
        if (editable) {
            Node typing = Widgets.row(field, widgets.button("screen.add", this::submit), others);
            Widgets.show(typing, work.tally().tasks() > 0);
            Widgets.show(choices, !context.method().countsUnknowns());
            getChildren().addAll(choices, typing);
            drawing.onSymbol(this::pick);
        }
        getChildren().add(scroll);
    }

    /** How a variable is typed, without giving away one that is asked for. */
    private String example() {
        if (work.areStreamsSettled()) {
            return work.owners().stream()
                    .filter(work::isAsked)
                    .findFirst()
                    .map(owner -> context.notation().spell(owner.variables().get(0)))
                    .orElse("");
        }
        Stream first = context.flowsheet().streams().get(0);
        return context.notation().spell(context.problem().flow().at(first.id())) + " "
                + context.notation()
                        .spell(context.problem()
                                .fraction()
                                .at(first.id(), first.species().get(0)));
    }

    private void submit() {
        if (!field.getText().isBlank() && isTaken(act(new Action.ListVariables(field.getText())))) {
            field.clear();
        }
    }

    /** The first click lists a variable; later ones mark it as known or unknown. */
    private void pick(Symbol variable) {
        act(work.listed(variable)
                .<Action>map(listed -> new Action.MarkKnown(variable, !listed.known()))
                .orElse(new Action.ListVariables(variable.toString())));
    }

    @Override
    public void refresh() {
        Widgets.show(others, work.mayListOtherStreams());
        if (!chosen.equals(List.of(context.composition(), context.signs()))) {
            chosen = List.of(context.composition(), context.signs());
            choices.getChildren()
                    .setAll(Widgets.row(
                            widgets.label("screen.composition", "soft"),
                            widgets.choice(
                                    List.of(Composition.values()),
                                    each -> Phrase.of(
                                            each == Composition.FRACTIONS
                                                    ? "screen.fractions"
                                                    : "screen.species-flows"),
                                    context.composition(),
                                    each -> act(new Action.ChooseComposition(each)))));
            if (context.hasGenerations()) {
                choices.getChildren()
                        .add(Widgets.row(
                                widgets.label("screen.generations", "soft"),
                                widgets.choice(
                                        List.of(SignConvention.values()),
                                        each -> Phrase.of(
                                                each == SignConvention.SIGNED ? "screen.signed" : "screen.magnitudes"),
                                        context.signs(),
                                        each -> act(new Action.ChooseSigns(each)))));
            }
        }
        update(
                cards,
                work.owners().stream()
                        .sorted(Comparator.comparing(owner -> !work.isAsked(owner)))
                        .toList(),
                owner -> List.of(owner, work.listed(owner)),
                this::card);
    }

    private Node card(Owner owner) {
        Discards.Of kind = owner.isStream() ? Discards.Of.STREAM : Discards.Of.REACTION;
        FamilyCard card = owner.isUnit()
                ? FamilyCard.titled(
                        widgets, Phrase.of("thermal.unit-id").withVolume("id", owner.id()), context.flowsheet())
                : FamilyCard.of(widgets, kind, owner.id(), context.flowsheet());
        card.setDone(model.showsVerdicts() && work.isDone(owner));
        for (Listed listed : work.listed(owner)) {
            Symbol variable = listed.variable();
            Phrase spoken = Phrase.of(listed.known() ? "screen.variable-known" : "screen.variable-unknown")
                    .with("symbol", variable);
            Button chip = Widgets.named(
                    widgets.chip(
                            widgets.math(variable)
                                    .states(any ->
                                            listed.known() ? SymbolState.known(Double.NaN) : SymbolState.UNKNOWN),
                            spoken,
                            () -> pick(variable)),
                    "variable-" + FamilyCard.idOf(variable));
            String style;
            if (listed.faulty() && model.showsVerdicts()) {
                style = "mistaken";
            } else if (listed.known()) {
                style = "known";
            } else {
                style = "unknown";
            }
            chip.getStyleClass().add(style);
            chip.setFocusTraversable(work.isAsked(owner));
            chip.setMouseTransparent(!work.isAsked(owner));
            chip.setOnKeyPressed(key -> {
                if (key.getCode() == KeyCode.DELETE || key.getCode() == KeyCode.BACK_SPACE) {
                    act(new Action.Unlist(variable));
                }
            });
            card.add(chip);
        }
        if (editable && work.isAsked(owner) && !(model.showsVerdicts() && work.isListed(owner))) {
            card.add(menu(owner));
        }
        if (model.attempt().shown().isPresent() && !work.listed(owner).isEmpty()) {
            Widgets.revealSoon(scroll, card);
        }
        return card;
    }

    private Node menu(Owner owner) {
        MenuButton menu = Widgets.styled(new MenuButton("", Widgets.icon(Feather.PLUS)), "adder");
        Widgets.named(
                Widgets.explained(
                        menu, widgets.words().plain(Phrase.of("screen.add-to").with("owner", owner.name()))),
                "add-" + owner.isStream() + owner.id());
        for (Symbol candidate : work.candidates(owner)) {
            MenuItem item = widgets.item(EquationNames.of(candidate, context.flowsheet()), () -> pick(candidate));
            item.setGraphic(widgets.math(candidate));
            menu.getItems().add(item);
        }
        if (model.showsVerdicts()) {
            return menu;
        }
        for (Listed listed : work.listed(owner)) {
            menu.getItems()
                    .add(widgets.item(
                            Phrase.of("screen.unlist").with("symbol", listed.variable()),
                            () -> act(new Action.Unlist(listed.variable()))));
        }
        return menu;
    }

    @Override
    public Optional<TextField> firstControl() {
        return Optional.of(field).filter(shown -> editable && work.tally().tasks() > 0);
    }
}
