package balancetutor.ui.studio;

import balancetutor.authoring.editing.DataTable;
import balancetutor.authoring.editing.Draft;
import balancetutor.authoring.editing.Slot;
import balancetutor.chemistry.FlowUnit;
import balancetutor.process.Phrase;
import balancetutor.process.Quantity;
import balancetutor.text.Words;
import balancetutor.ui.kit.Linking;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The two linked tables of data, flows and fractions by stream. They scroll together and share the chosen stream. */
final class DataPage implements Page {
    /** The commonest first, by mass and by moles, since the list shows ten at a time. */
    private static final List<String> UNITS = List.of(
            "kg/h", "kg/s", "lb/h", "kg", "kmol/h", "mol/h", "mol/s", "lbmol/h", "kmol", "mol", "kmol/s", "mol/min",
            "kg/min", "g/s", "t/h", "t/d", "g", "t", "lb");

    private final StudioModel model;
    private final Form form;
    private final StreamTable flows;
    private final StreamTable fractions;
    private final Label flowsHeading = Controls.heading("");
    private final Label fractionsHeading = Controls.heading("");
    private final Hyperlink other = new Hyperlink();
    private final VBox content;

    /** Whether the tables show moles in a mass lesson, or the reverse. */
    private boolean crossed;

    DataPage(StudioModel model, Linking linking) {
        this.model = model;
        Words words = model.words;
        form = new Form(model);
        flows = new StreamTable(model, linking, false);
        fractions = new StreamTable(model, linking, true);
        Slot unit = Slot.of("flowUnit");
        ComboBox<Form.Choice> units = form.at(
                unit,
                form.choice(
                        words.plain("studio.data.unit"),
                        () -> UNITS.stream()
                                .map(each -> new Form.Choice(each, each))
                                .toList(),
                        () -> model.draft.get().text(unit),
                        chosen -> model.edit(draft -> DataTable.withFlowUnit(draft, chosen))));
        other.setOnAction(event -> {
            crossed = !crossed;
            update();
        });
        Label calculated = Controls.styled(new Label(words.plain("studio.data.calculated")), "calculated");
        Label given = Controls.styled(new Label(words.plain("studio.data.given")), "given");
        List.of(given, calculated).forEach(key -> key.visibleProperty().bind(model.revealing));
        HBox legend = Controls.styled(
                Controls.row(given, calculated, Controls.gap(), Controls.soft(words.plain("studio.data.paste"))),
                "level",
                "key");
        GridPane tables = Controls.halves(
                side(
                        Controls.row(
                                flowsHeading,
                                Controls.gap(),
                                Controls.soft(words.plain("studio.data.unit")),
                                Controls.wide(units, 7.5)),
                        flows),
                side(Controls.row(fractionsHeading, Controls.gap(), other), fractions),
                56);
        VBox.setVgrow(tables, Priority.ALWAYS);
        content = Controls.styled(new VBox(tables, legend), "data");
        ChangeListener<Object> link = (property, before, now) -> Platform.runLater(this::scrollTogether);
        flows.skinProperty().addListener(link);
    }

    @Override
    public Node content() {
        return content;
    }

    @Override
    public void update() {
        Draft draft = model.draft.get();
        boolean byMass = (draft.outline().flow() == Quantity.MASS_FLOW) != crossed;
        String kind = byMass ? "mass" : "mole";
        FlowUnit unit = draft.outline().flowUnit().partner(byMass ? FlowUnit.Kind.MASS : FlowUnit.Kind.AMOUNT);
        flowsHeading.setText(
                model.words.plain(Phrase.of("studio.data.flows." + kind).with("unit", unit.toString())));
        fractionsHeading.setText(model.words.plain("studio.data.fractions." + kind));
        long hidden = DataTable.given(draft).keySet().stream()
                .filter(symbol -> (byMass ? "ny" : "mx").contains(symbol.name()))
                .count();
        other.setText(model.words.plain(Phrase.of("studio.data.other." + kind + (hidden > 0 ? "-given" : ""))
                .with("count", (int) hidden)));
        form.update();
        flows.update(byMass ? Quantity.MASS_FLOW : Quantity.MOLAR_FLOW);
        fractions.update(byMass ? Quantity.MASS_FLOW : Quantity.MOLAR_FLOW);
    }

    @Override
    public void seek(Slot slot) {
        DataTable.given(model.draft.get()).forEach((symbol, place) -> {
            if (place.equals(slot)) {
                crossed = "mx".contains(symbol.name())
                        != (model.draft.get().outline().flow() == Quantity.MASS_FLOW);
                update();
                (Quantity.isFraction(symbol) ? fractions : flows)
                        .turnTo(
                                symbol.index(0),
                                Objects.requireNonNullElse(Quantity.speciesOf(symbol), DataTable.TOTAL));
            }
        });
    }

    private static VBox side(HBox heading, StreamTable table) {
        VBox.setVgrow(table, Priority.ALWAYS);
        VBox side = new VBox(Controls.styled(heading, "level", "table-heading"), table);
        GridPane.setVgrow(side, Priority.ALWAYS);
        return side;
    }

    private void scrollTogether() {
        upright(flows)
                .ifPresent(one -> upright(fractions)
                        .ifPresent(two -> one.valueProperty().bindBidirectional(two.valueProperty())));
    }

    private static Optional<ScrollBar> upright(StreamTable table) {
        return table.lookupAll(".scroll-bar").stream()
                .filter(node -> node instanceof ScrollBar bar && bar.getOrientation() == Orientation.VERTICAL)
                .map(ScrollBar.class::cast)
                .findFirst();
    }
}
