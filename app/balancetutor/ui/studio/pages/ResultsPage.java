package balancetutor.ui.studio.pages;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.EnergyEdits;
import balancetutor.authoring.edits.FormatUpgrade;
import balancetutor.authoring.edits.IdKind;
import balancetutor.authoring.edits.RelationEdits;
import balancetutor.process.CountScope;
import balancetutor.report.answers.FoundResult;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.studio.forms.Form;
import balancetutor.ui.studio.forms.FormPage;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.StudioModel;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
    private static final JsonPath FIND = JsonPath.of("find");
    private static final JsonPath BASIS = JsonPath.of("basis");
    private static final JsonPath ANSWERS = JsonPath.of("answers");

    /** The results whose what-if case has been opened, but is still empty. */
    private final Set<String> opened = new HashSet<>();

    ResultsPage(StudioModel model) {
        super(model);
    }

    @Override
    protected Object shape(Draft draft) {
        return List.of(
                draft.items(FIND).stream()
                        .map(path -> isSupposing(draft, path)
                                ? List.of(draft.members(path.then("suppose")), leavable(draft, path))
                                : false)
                        .toList(),
                draft.members(BASIS),
                draft.members(ANSWERS),
                draft.outline().flow());
    }

    @Override
    protected Region build(Draft draft) {
        String flow = draft.outline().flow().letter();
        Button add = adder(this);
        VBox column = StudioControls.column(StudioControls.level(StudioControls.growing(about("find")), add));
        column.getChildren().add(upgrader(this));
        if (!draft.items(FIND).isEmpty()) {
            GridPane grid = table("field.id", "find.label", "find.expression", "", "find.unit");
            for (JsonPath path : draft.items(FIND)) {
                grid.addRow(grid.getRowCount(), row(path, flow));
                if (isSupposing(draft, path)) {
                    grid.add(otherCase(draft, path, flow), 1, grid.getRowCount(), 6, 1);
                }
            }
            column.getChildren().add(grid);
        }
        VBox basis = StudioControls.column(
                about("basis"),
                form.entries(
                        "basis",
                        now -> now.members(BASIS),
                        flow + "[1]",
                        draft.members(BASIS).isEmpty()));
        Node answers = model.own
                ? new Region()
                : StudioControls.column(
                        about("answers"), form.entries("answers", now -> now.members(ANSWERS), flow + "[2]", true));
        column.getChildren().add(StudioControls.styled(StudioControls.halves(basis, answers, 50), "ruled"));
        column.getChildren().add(StudioControls.styled(fullCount(), "ruled"));
        return column;
    }

    /** The button that adds a result, in a lesson of either kind. */
    static Button adder(FormPage page) {
        return StudioControls.button(page.say("find.add"), Feather.PLUS, () -> {
            JsonPath added = FIND.then(page.model.draft.get().items(FIND).size());
            page.model.edit(RelationEdits::addFind);
            page.model.seek(added.then("label"));
        });
    }

    /** The offer of format 2, which only a lesson of format 1 shows. */
    static Node upgrader(FormPage page) {
        Node offer = StudioControls.level(
                StudioControls.growing(StudioControls.note(page.say("upgrade.about"))),
                StudioControls.button(page.say("upgrade"), Feather.ARROW_UP_CIRCLE, page.model::upgradeFormat));
        page.form.watch(() -> Widgets.show(offer, FormatUpgrade.isDue(page.model.draft.get())));
        return offer;
    }

    private VBox fullCount() {
        String name = model.words.plain("count.studio.heading");
        List<Form.Choice> scopes = Arrays.stream(CountScope.values())
                .map(scope -> new Form.Choice(scope.code(), model.words.plain("count.scope." + scope.code())))
                .toList();
        return StudioControls.column(
                StudioControls.about(name, model.words.plain("count.studio.about")),
                form.choice(
                        name,
                        JsonPath.of("count"),
                        () -> or(new Form.Choice("", model.words.plain("count.scope.none")), scopes)));
    }

    private boolean isSupposing(Draft draft, JsonPath find) {
        return opened.contains(draft.text(find.then("id")).strip())
                || !draft.members(find.then("suppose")).isEmpty()
                || !draft.items(find.then("without")).isEmpty();
    }

    private static List<String> leavable(Draft draft, JsonPath find) {
        Set<String> symbols = new LinkedHashSet<>();
        draft.members(JsonPath.of("given"))
                .forEach(datum -> symbols.add(datum.last().toString()));
        symbols.addAll(draft.ids(find.then("without")));
        return List.copyOf(symbols);
    }

    private Node otherCase(Draft draft, JsonPath find, String flow) {
        JsonPath suppose = find.then("suppose");
        JsonPath without = find.then("without");
        FlowPane chips = StudioControls.chips();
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
        return StudioControls.halves(
                StudioControls.under(
                        say("find.suppose"),
                        form.entries(
                                suppose,
                                now -> now.members(suppose),
                                EnergyEdits.isBalanced(draft) ? "T[1]" : flow + "[1]",
                                true)),
                StudioControls.under(say("find.without"), chips),
                50);
    }

    private ToggleButton whatIf(JsonPath find) {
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
        return StudioControls.about(say(key + ".heading"), say(key + ".about"));
    }

    /** The result as learners see it, with its unit. */
    private String preview(String id) {
        return Stream.ofNullable(model.review.get().solution())
                .flatMap(solution -> FoundResult.in(solution).stream())
                .filter(found -> found.id().equals(id))
                .map(found -> "= " + model.words.plain(found.value()))
                .findFirst()
                .orElse("");
    }

    private Node[] row(JsonPath path, String flow) {
        Supplier<String> id = idAt(path);
        TextField label = form.text(say("find.label") + ": " + id.get(), path.then("label"), say("find.label-example"));
        TextField expression = form.expression(
                say("find.expression") + ": " + id.get(), path.then("expression"), flow + "[2]/" + flow + "[1]");
        GridPane.setHgrow(label, Priority.ALWAYS);
        GridPane.setHgrow(expression, Priority.ALWAYS);
        Label value = StudioControls.styled(new Label(), "calculated");
        value.setMinWidth(Region.USE_PREF_SIZE);
        form.watch(() -> value.setText(model.revealing.get() ? preview(id.get()) : ""));
        return new Node[] {
            StudioControls.wide(form.id(say("field.id-of", id.get()), IdKind.FIND, path), 7),
            label,
            expression,
            value,
            StudioControls.wide(form.text(say("find.unit") + ": " + id.get(), path.then("unit"), ""), 5),
            whatIf(path),
            remover(IdKind.FIND, id)
        };
    }
}
