package balancetutor.ui.studio.pages;

import balancetutor.algebra.Symbol;
import balancetutor.authoring.advice.LessonPart;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.DataTable;
import balancetutor.authoring.edits.EnergyEdits;
import balancetutor.authoring.edits.IdKind;
import balancetutor.authoring.edits.RelationEdits;
import balancetutor.authoring.edits.TimeEdits;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.ui.studio.forms.FormPage;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.StudioModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;

/** The menu of what a numeric question may ask for: the lesson's results, and the symbols that its data do not give. */
final class AskableMenu {
    /** A longer menu would not fit the screen. The symbols of the rest can be typed. */
    private static final int MOST = 30;

    private static final JsonPath FIND = JsonPath.of("find");

    private final FormPage page;
    private final StudioModel model;
    private final Consumer<String> choose;

    AskableMenu(FormPage page, Consumer<String> choose) {
        this.page = page;
        this.choose = choose;
        model = page.model;
    }

    List<MenuItem> items() {
        Draft draft = model.draft.get();
        List<MenuItem> items = new ArrayList<>();
        IdKind.FIND.idsIn(draft).forEach(id -> items.add(item(id)));
        if (!TimeEdits.isOn(draft)) {
            for (Stream stream :
                    draft.flowsheet().streams().stream().limit(MOST).toList()) {
                String name = FormPage.named(stream.id(), stream.name()).label();
                submenu(page.say("questions.stream", name), symbolsOf(draft, stream))
                        .ifPresent(items::add);
            }
            submenu(page.say("questions.others"), symbolsOfUnits(draft)).ifPresent(items::add);
        }
        items.add(StudioControls.item(page.say("questions.new-result"), this::addResult));
        return items;
    }

    /** A result's label, or a symbol's name; empty if it has none. */
    String meaningOf(String name) {
        Draft draft = model.draft.get();
        int result = IdKind.FIND.idsIn(draft).indexOf(name);
        if (result >= 0) {
            return draft.text(FIND.then(result).then("label"));
        }
        String words = TimeEdits.isOn(draft)
                ? name
                : model.words.plain(model.statement().nameOf(JsonPath.of("given", name)));
        return words.equals(name) ? "" : words;
    }

    private void addResult() {
        int position = model.draft.get().items(FIND).size();
        model.edit(RelationEdits::addFind);
        choose.accept(page.idAt(FIND.then(position)).get());
        model.part.set(LessonPart.RESULTS);
        model.seek(FIND.then(position).then("label"));
    }

    private static List<Symbol> symbolsOf(Draft draft, Stream stream) {
        DataTable flows = new DataTable(draft.outline().flow(), false);
        List<Symbol> symbols = new ArrayList<>(List.of(flows.symbol(stream.id(), DataTable.TOTAL)));
        if (stream.species().size() > 1) {
            for (DataTable table : List.of(new DataTable(flows.flow(), true), flows)) {
                stream.species().forEach(species -> symbols.add(table.symbol(stream.id(), species)));
            }
        }
        if (EnergyEdits.hasConditions(draft)) {
            symbols.add(Quantity.TEMPERATURE.at(stream.id()));
            symbols.add(Quantity.PRESSURE.at(stream.id()));
        }
        return symbols;
    }

    private static List<Symbol> symbolsOfUnits(Draft draft) {
        Map<String, List<Symbol>> exchanges = EnergyEdits.exchangesIn(draft);
        List<Symbol> symbols = new ArrayList<>();
        for (ProcessUnit unit : draft.flowsheet().units()) {
            symbols.addAll(exchanges.getOrDefault(unit.id(), List.of()));
            if (!draft.text(draft.outline().unit(unit.id()).then("model")).isBlank()) {
                symbols.add(Quantity.REACTOR_VOLUME.at(unit.id()));
            }
        }
        if (draft.outline().flow() == Quantity.MOLAR_FLOW) {
            IdKind.REACTION.idsIn(draft).forEach(reaction -> symbols.add(Quantity.EXTENT.at(reaction)));
        }
        return symbols;
    }

    private Optional<MenuItem> submenu(String name, List<Symbol> symbols) {
        Set<Symbol> given = DataTable.given(model.draft.get()).keySet();
        Menu menu = new Menu(name);
        menu.setMnemonicParsing(false);
        symbols.stream()
                .filter(symbol -> !given.contains(symbol))
                .limit(MOST)
                .forEach(symbol -> menu.getItems().add(item(symbol.toString())));
        return menu.getItems().isEmpty() ? Optional.empty() : Optional.of(menu);
    }

    private MenuItem item(String name) {
        return StudioControls.item(FormPage.named(name, meaningOf(name)).label(), () -> choose.accept(name));
    }
}
