package balancetutor.ui.lesson.stages;

import balancetutor.algebra.Symbol;
import balancetutor.method.Composition;
import balancetutor.method.Discards;
import balancetutor.method.Names;
import balancetutor.method.SignConvention;
import balancetutor.process.Phrase;
import balancetutor.process.Stream;
import balancetutor.tutor.Action;
import balancetutor.tutor.stages.VariablesWork;
import balancetutor.tutor.stages.VariablesWork.Listed;
import balancetutor.tutor.stages.VariablesWork.Owner;
import balancetutor.ui.kit.Parts;
import balancetutor.ui.kit.SymbolState;
import balancetutor.ui.lesson.StageView;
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
    private final FlowPane choices = Parts.styled(Parts.wrapping(List.of()), "choices");
    private final FlowPane cards = Parts.wrapping(List.of());
    private final ScrollPane scroll = Parts.scrolling(cards);
    private List<Object> chosen = List.of();

    public VariablesView(Desk desk) {
        super(desk);
        work = model.work(VariablesWork.class);
        Stream first = setting.flowsheet().streams().get(0);
        String example = setting.notation().spell(setting.problem().flow().at(first.id())) + " "
                + setting.notation()
                        .spell(setting.problem()
                                .fraction()
                                .at(first.id(), first.species().get(0)));
        field = Parts.growing(drafted(
                "variables",
                Phrase.of("screen.variables-field"),
                Phrase.of("screen.variables-prompt").with("example", example),
                this::submit));
        others = parts.button("screen.list-others", () -> act(new Action.ListOtherStreams()), "quiet-button");
        if (editable) {
            getChildren().addAll(choices, Parts.row(field, parts.button("screen.add", this::submit), others));
            drawing.onSymbol(this::pick);
        }
        getChildren().add(scroll);
    }

    private void submit() {
        if (!field.getText().isBlank() && isTaken(act(new Action.ListVariables(field.getText())))) {
            field.clear();
        }
    }

    /** The first click lists a variable; later ones mark and unmark it. */
    private void pick(Symbol variable) {
        act(work.listed(variable)
                .<Action>map(listed -> new Action.MarkKnown(variable, !listed.known()))
                .orElse(new Action.ListVariables(variable.toString())));
    }

    @Override
    protected void refresh() {
        Parts.show(others, work.mayListOtherStreams());
        if (!chosen.equals(List.of(setting.composition(), setting.signs()))) {
            chosen = List.of(setting.composition(), setting.signs());
            choices.getChildren()
                    .setAll(Parts.row(
                            parts.label("screen.composition", "soft"),
                            parts.choice(
                                    List.of(Composition.values()),
                                    each -> Phrase.of(
                                            each == Composition.FRACTIONS
                                                    ? "screen.fractions"
                                                    : "screen.species-flows"),
                                    setting.composition(),
                                    each -> act(new Action.ChooseComposition(each)))));
            if (setting.hasGenerations()) {
                choices.getChildren()
                        .add(Parts.row(
                                parts.label("screen.generations", "soft"),
                                parts.choice(
                                        List.of(SignConvention.values()),
                                        each -> Phrase.of(
                                                each == SignConvention.SIGNED ? "screen.signed" : "screen.magnitudes"),
                                        setting.signs(),
                                        each -> act(new Action.ChooseSigns(each)))));
            }
        }
        update(cards, work.owners(), owner -> List.of(owner, work.listed(owner)), this::card);
    }

    private Node card(Owner owner) {
        FamilyCard card = owner.isUnit()
                ? FamilyCard.titled(
                        parts, Phrase.of("thermal.unit-id").withVolume("id", owner.id()), setting.flowsheet())
                : FamilyCard.of(
                        parts,
                        owner.isStream() ? Discards.Of.STREAM : Discards.Of.REACTION,
                        owner.id(),
                        setting.flowsheet());
        card.setDone(model.showsVerdicts() && work.isDone(owner));
        for (Listed listed : work.listed(owner)) {
            Symbol variable = listed.variable();
            Phrase spoken = Phrase.of(listed.known() ? "screen.variable-known" : "screen.variable-unknown")
                    .with("symbol", variable);
            Button chip = Parts.named(
                    parts.chip(
                            parts.math(variable)
                                    .states(any ->
                                            listed.known() ? SymbolState.known(Double.NaN) : SymbolState.UNKNOWN),
                            spoken,
                            () -> pick(variable)),
                    "variable-" + FamilyCard.idOf(variable));
            chip.getStyleClass()
                    .add(listed.faulty() && model.showsVerdicts() ? "mistaken" : listed.known() ? "known" : "unknown");
            chip.setOnKeyPressed(key -> {
                if (key.getCode() == KeyCode.DELETE || key.getCode() == KeyCode.BACK_SPACE) {
                    act(new Action.Unlist(variable));
                }
            });
            card.add(chip);
        }
        if (editable && !(model.showsVerdicts() && work.isListed(owner))) {
            card.add(menu(owner));
        }
        if (model.attempt().shown().isPresent() && !work.listed(owner).isEmpty()) {
            Parts.revealSoon(scroll, card);
        }
        return card;
    }

    private Node menu(Owner owner) {
        MenuButton menu = Parts.styled(new MenuButton("", Parts.icon(Feather.PLUS)), "adder");
        Parts.named(
                Parts.explained(
                        menu, parts.words().plain(Phrase.of("screen.add-to").with("owner", owner.name()))),
                "add-" + owner.isStream() + owner.id());
        for (Symbol candidate : work.candidates(owner)) {
            MenuItem item = parts.item(Names.of(candidate, setting.flowsheet()), () -> pick(candidate));
            item.setGraphic(parts.math(candidate));
            menu.getItems().add(item);
        }
        for (Listed listed : model.showsVerdicts() ? List.<Listed>of() : work.listed(owner)) {
            menu.getItems()
                    .add(parts.item(
                            Phrase.of("screen.unlist").with("symbol", listed.variable()),
                            () -> act(new Action.Unlist(listed.variable()))));
        }
        return menu;
    }

    @Override
    protected Optional<TextField> firstControl() {
        return Optional.of(field).filter(shown -> editable);
    }
}
