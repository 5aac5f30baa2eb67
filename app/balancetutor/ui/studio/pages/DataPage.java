package balancetutor.ui.studio.pages;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.DataTable;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import balancetutor.text.Words;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.studio.forms.Form;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.forms.StudioPage;
import balancetutor.ui.studio.model.StudioModel;
import balancetutor.units.FlowUnit;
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
final class DataPage implements StudioPage {
    /** The commonest first, by mass and by moles, since the list shows ten at a time. */
    private static final List<String> UNITS = List.of(
            "kg/h",
            "kg/s",
            "lb/h",
            "kg",
            "kmol/h",
            "mol/h",
            "mol/s",
            "lbmol/h",
            "kmol",
            "mol",
            "kmol/s",
            "mol/min",
            "kg/min",
            "g/s",
            "t/h",
            "t/d",
            "lb/min",
            "lb/s",
            "ton/h",
            "ton/d",
            "lbmol/min",
            "g/min",
            "mg/min",
            "mmol/min",
            "g",
            "t",
            "lb",
            "lbmol");

    private final StudioModel model;
    private final Form form;
    private final StreamTable flows;
    private final StreamTable fractions;
    private final Label flowsHeading = StudioControls.heading("");
    private final Label fractionsHeading = StudioControls.heading("");
    private final Hyperlink other = new Hyperlink();
    private final VBox content;

    /** Whether the tables show moles in a mass lesson, or the reverse. */
    private boolean crossed;

    DataPage(StudioModel model, Highlighting highlighting) {
        this.model = model;
        Words words = model.words;
        form = new Form(model);
        flows = new StreamTable(model, highlighting, false);
        fractions = new StreamTable(model, highlighting, true);
        JsonPath unit = JsonPath.of("flowUnit");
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
        Label calculated = StudioControls.styled(new Label(words.plain("studio.data.calculated")), "calculated");
        Label given = StudioControls.styled(new Label(words.plain("studio.data.given")), "given");
        List.of(given, calculated).forEach(key -> key.visibleProperty().bind(model.revealing));
        HBox legend = StudioControls.styled(
                StudioControls.row(
                        given, calculated, StudioControls.gap(), StudioControls.soft(words.plain("studio.data.paste"))),
                "level",
                "key");
        GridPane tables = StudioControls.halves(
                side(
                        StudioControls.row(
                                flowsHeading,
                                StudioControls.gap(),
                                StudioControls.soft(words.plain("studio.data.unit")),
                                StudioControls.wide(units, 7.5)),
                        flows),
                side(StudioControls.row(fractionsHeading, StudioControls.gap(), other), fractions),
                56);
        VBox.setVgrow(tables, Priority.ALWAYS);
        ReferenceFields references = new ReferenceFields(model, form);
        content = StudioControls.styled(new VBox(tables, references.standard(), legend), "data");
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
    public void seek(JsonPath path) {
        if (path.section().equals("standard")) {
            form.controlOf(path).ifPresent(Node::requestFocus);
        }
        DataTable.given(model.draft.get()).forEach((symbol, place) -> {
            if (place.equals(path)) {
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
        VBox side = new VBox(StudioControls.styled(heading, "level", "table-heading"), table);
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
