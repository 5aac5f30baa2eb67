package balancetutor.ui.studio;

import balancetutor.authoring.editing.Draft;
import balancetutor.authoring.editing.EnergyEdits;
import balancetutor.authoring.editing.Named;
import balancetutor.authoring.editing.Relations;
import balancetutor.authoring.editing.Review;
import balancetutor.authoring.editing.Slot;
import balancetutor.process.CountScope;
import balancetutor.process.Mention;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What the problem asks for besides its flows, the basis, and the answers that the author expects. */
final class ResultsPage extends FormPage {
    private static final Slot FIND = Slot.of("find");
    private static final Slot BASIS = Slot.of("basis");
    private static final Slot ANSWERS = Slot.of("answers");

    /** Results whose other case is being written, and has nothing in it yet. */
    private final Set<String> opened = new HashSet<>();

    ResultsPage(StudioModel model) {
        super(model);
    }

    @Override
    Object shape(Draft draft) {
        return List.of(
                draft.items(FIND).stream()
                        .map(slot -> isSupposing(draft, slot)
                                ? List.of(draft.members(slot.then("suppose")), leavable(draft, slot))
                                : false)
                        .toList(),
                draft.members(BASIS),
                draft.members(ANSWERS),
                draft.outline().flow());
    }

    @Override
    Region build(Draft draft) {
        String flow = draft.outline().flow().letter();
        Button add = adder(this);
        VBox column = Controls.column(Controls.level(Controls.growing(about("find")), add));
        if (!draft.items(FIND).isEmpty()) {
            GridPane grid = table("field.id", "find.label", "find.expression", "", "find.unit");
            for (Slot slot : draft.items(FIND)) {
                grid.addRow(grid.getRowCount(), row(slot, flow));
                if (isSupposing(draft, slot)) {
                    grid.add(otherCase(draft, slot, flow), 1, grid.getRowCount(), 6, 1);
                }
            }
            column.getChildren().add(grid);
        }
        VBox basis = Controls.column(
                about("basis"),
                form.entries(
                        "basis",
                        now -> now.members(BASIS),
                        flow + "[1]",
                        draft.members(BASIS).isEmpty()));
        Node answers = model.own
                ? new Region()
                : Controls.column(
                        about("answers"), form.entries("answers", now -> now.members(ANSWERS), flow + "[2]", true));
        column.getChildren().add(Controls.styled(Controls.halves(basis, answers, 50), "ruled"));
        column.getChildren().add(Controls.styled(fullCount(), "ruled"));
        return column;
    }

    /** The button that adds a result, in a lesson of either kind. */
    static Button adder(FormPage page) {
        return Controls.button(page.say("find.add"), Feather.PLUS, () -> {
            Slot added = FIND.then(page.model.draft.get().items(FIND).size());
            page.model.edit(Relations::addFind);
            page.model.seek(added.then("label"));
        });
    }

    private VBox fullCount() {
        String name = model.words.plain("count.studio.heading");
        List<Form.Choice> scopes = Arrays.stream(CountScope.values())
                .map(scope -> new Form.Choice(scope.code(), model.words.plain("count.scope." + scope.code())))
                .toList();
        return Controls.column(
                Controls.about(name, model.words.plain("count.studio.about")),
                form.choice(
                        name,
                        Slot.of("count"),
                        () -> or(new Form.Choice("", model.words.plain("count.scope.none")), scopes)));
    }

    private boolean isSupposing(Draft draft, Slot find) {
        return opened.contains(draft.text(find.then("id")).strip())
                || !draft.members(find.then("suppose")).isEmpty()
                || !draft.items(find.then("without")).isEmpty();
    }

    private static List<String> leavable(Draft draft, Slot find) {
        Set<String> symbols = new LinkedHashSet<>();
        draft.members(Slot.of("given"))
                .forEach(datum -> symbols.add(datum.last().toString()));
        symbols.addAll(draft.ids(find.then("without")));
        return List.copyOf(symbols);
    }

    private Node otherCase(Draft draft, Slot find, String flow) {
        Slot suppose = find.then("suppose");
        Slot without = find.then("without");
        FlowPane chips = Controls.chips();
        for (String symbol : leavable(draft, find)) {
            chips.getChildren()
                    .add(form.chip(
                            symbol,
                            say("find.without-one", symbol),
                            () -> model.draft.get().ids(without).contains(symbol),
                            listed -> {
                                opened.add(idAt(find).get());
                                model.edit(now -> now.withListed(without, symbol, listed));
                            }));
        }
        return Controls.halves(
                Controls.under(
                        say("find.suppose"),
                        form.entries(
                                suppose,
                                now -> now.members(suppose),
                                EnergyEdits.isBalanced(draft) ? "T[1]" : flow + "[1]",
                                true)),
                Controls.under(say("find.without"), chips),
                50);
    }

    private ToggleButton whatIf(Slot find) {
        Supplier<String> id = idAt(find);
        ToggleButton chip = form.chip(
                say("find.what-if"),
                say("find.what-if") + ": " + id.get(),
                () -> isSupposing(model.draft.get(), find),
                on -> {
                    if (on) {
                        opened.add(id.get());
                    } else {
                        opened.remove(id.get());
                        model.edit(draft -> draft.without(find.then("suppose")).without(find.then("without")));
                    }
                    update();
                });
        chip.setMinWidth(Region.USE_PREF_SIZE);
        return chip;
    }

    private VBox about(String key) {
        return Controls.about(say(key + ".heading"), say(key + ".about"));
    }

    private Node[] row(Slot slot, String flow) {
        Supplier<String> id = idAt(slot);
        TextField label = form.text(say("find.label") + ": " + id.get(), slot.then("label"), say("find.label-example"));
        TextField expression = form.law(
                say("find.expression") + ": " + id.get(), slot.then("expression"), "", flow + "[2]/" + flow + "[1]");
        GridPane.setHgrow(label, Priority.ALWAYS);
        GridPane.setHgrow(expression, Priority.ALWAYS);
        Label value = Controls.wide(Controls.styled(new Label(), "calculated"), 6.5);
        form.watch(() -> {
            Review review = model.review.get();
            OptionalDouble found = review.solution() == null || !model.revealing.get()
                    ? OptionalDouble.empty()
                    : review.solution().problem().finds().stream()
                            .filter(find -> find.id().equals(id.get()))
                            .findFirst()
                            .map(review.solution().values()::of)
                            .orElse(OptionalDouble.empty());
            value.setText(
                    found.isPresent() ? "= " + model.words.plain(new Mention.Amount(found.getAsDouble(), "")) : "");
        });
        return new Node[] {
            Controls.wide(form.id(say("field.id-of", id.get()), Named.FIND, slot), 7),
            label,
            expression,
            value,
            Controls.wide(form.text(say("find.unit") + ": " + id.get(), slot.then("unit"), ""), 5),
            whatIf(slot),
            remover(Named.FIND, id)
        };
    }
}
