package balancetutor.ui.lesson.stages.steady;

import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.method.Discards;
import balancetutor.method.Discards.Family;
import balancetutor.model.EquationNames;
import balancetutor.model.balance.Origin;
import balancetutor.process.Quantity;
import balancetutor.process.Subscripts;
import balancetutor.report.Table;
import balancetutor.tutor.Action;
import balancetutor.tutor.stages.steady.DiscardWork;
import balancetutor.ui.kit.SymbolState;
import balancetutor.ui.kit.Tooltips;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.stages.FamilyCard;
import balancetutor.ui.lesson.stages.StageView;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;

/** A card for each family of dependent variables or balances; a click strikes one member out. */
public final class DiscardView extends StageView {
    private final DiscardWork work;
    private final FlowPane cards = Widgets.wrapping(List.of());
    private final ScrollPane scroll = Widgets.scrolling(cards);
    private final Map<Family, Button> firstChips = new HashMap<>();

    public DiscardView(Desk desk) {
        super(desk);
        work = model.work(DiscardWork.class);
        if (editable) {
            MenuButton everywhere = Widgets.firm(
                    Widgets.named(new MenuButton(widgets.words().plain("screen.everywhere")), "everywhere"));
            context.flowsheet()
                    .species()
                    .forEach(species -> everywhere
                            .getItems()
                            .add(widgets.item(
                                    new Mention.OfSpecies(species),
                                    () -> act(new Action.DiscardEverywhere(species.id())))));
            Phrase advice = Phrase.of("screen.recommended").with("species", context.species(work.favourite()));
            getChildren()
                    .add(Widgets.row(
                            everywhere,
                            Widgets.growing(widgets.sentence(model.showsVerdicts() ? advice : Table.BLANK, "soft"))));
            drawing.onSymbol(symbol -> act(new Action.Discard(
                    Discards.Of.STREAM,
                    symbol.index(0),
                    Objects.requireNonNullElse(Quantity.speciesOf(symbol), Discards.TOTAL))));
        }
        getChildren().add(scroll);
    }

    @Override
    public void refresh() {
        update(cards, work.families(), family -> List.of(work.struck(family), work.isWrong(family)), this::card);
    }

    private Node card(Family family) {
        FamilyCard card = FamilyCard.of(widgets, family.of(), family.id(), context.flowsheet());
        Optional<String> struck = work.struck(family);
        card.setDone(model.showsVerdicts() && struck.isPresent() && !work.isWrong(family));
        for (String subject : work.subjects(family)) {
            boolean out = struck.filter(subject::equals).isPresent();
            Mention what;
            Node face;
            if (family.of() == Discards.Of.BALANCES) {
                boolean total = subject.equals(Discards.TOTAL);
                what = EquationNames.of(
                        new Origin(
                                total ? Origin.Kind.TOTAL_BALANCE : Origin.Kind.SPECIES_BALANCE,
                                family.id(),
                                total ? "" : subject),
                        context.model());
                if (total) {
                    face = widgets.label("screen.total");
                } else {
                    face = Widgets.text(
                            context.flowsheet().hasSpecies(subject)
                                    ? Subscripts.symbolOf(context.species(subject))
                                    : subject);
                }
            } else {
                what = new Mention.OfExpr(work.variable(family, subject));
                face = widgets.math(work.variable(family, subject))
                        .states(any -> out ? SymbolState.DISCARDED : SymbolState.PLAIN);
            }
            Action.Discard discard = new Action.Discard(family.of(), family.id(), subject);
            Button chip = widgets.chip(
                    face,
                    Phrase.of(out ? "screen.discarded" : "screen.discard").with("what", what),
                    () -> act(discard));
            chip.setId("discard-" + family.of().name().toLowerCase(Locale.ROOT) + "-" + family.id() + "-"
                    + (subject.equals(Discards.TOTAL) ? "" : subject));
            chip.getStyleClass().addAll(out ? List.of("struck") : List.of());
            Tooltips.give(
                    chip, family.of() == Discards.Of.BALANCES ? widgets.words().plain(what) : "");
            card.add(chip);
            if (work.subjects(family).indexOf(subject) <= 1) {
                firstChips.put(family, chip);
            }
            if (model.attempt()
                    .shown()
                    .filter(move -> move.actions().contains(discard))
                    .isPresent()) {
                Widgets.revealSoon(scroll, card);
            }
        }
        return card;
    }

    @Override
    public Optional<Button> firstControl() {
        return work.families().stream()
                .filter(family -> work.struck(family).isEmpty())
                .findFirst()
                .map(firstChips::get);
    }
}
