package balancetutor.ui.studio;

import balancetutor.authoring.editing.Draft;
import balancetutor.authoring.editing.EnergyEdits;
import balancetutor.authoring.editing.FlowsheetEdits;
import balancetutor.authoring.editing.Named;
import balancetutor.authoring.editing.Part;
import balancetutor.authoring.editing.Slot;
import balancetutor.process.Flowsheet;
import balancetutor.process.Focus;
import balancetutor.process.Phrase;
import balancetutor.process.Species;
import balancetutor.process.Stream;
import balancetutor.process.Unit;
import balancetutor.ui.kit.Linking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The details of what is chosen in the drawing; with nothing chosen, what every stream carries. */
final class FlowsheetPage extends FormPage {
    /** More chips than this at once would be slow to make and too many to read. */
    private static final int MOST_CHIPS = 240;

    /** The streams of a larger plant are not listed, but chosen in the drawing. */
    private static final int MOST_STREAMS = 30;

    private final Linking linking;
    private final UnitForm unitForm;

    FlowsheetPage(StudioModel model, Linking linking) {
        super(model);
        this.linking = linking;
        unitForm = new UnitForm(this);
    }

    @Override
    Object shape(Draft draft) {
        Flowsheet flowsheet = draft.flowsheet();
        return List.of(
                model.selection.get(),
                flowsheet.species(),
                streams(flowsheet).stream()
                        .map(stream -> Arrays.asList(EnergyFields.shape(draft, stream), stream.from(), stream.to()))
                        .toList(),
                unit(flowsheet)
                        .map(unit -> unitForm.shape(draft, unit))
                        .orElse(flowsheet.streams().isEmpty()));
    }

    @Override
    Region build(Draft draft) {
        Flowsheet flowsheet = draft.flowsheet();
        Optional<Unit> unit = unit(flowsheet);
        List<Stream> streams = streams(flowsheet);
        if (unit.isPresent()) {
            VBox own = Controls.column(
                    joiners(unit.get().id()), contents(streams, unit.get().id()));
            return Controls.halves(unitForm.build(draft, unit.get()), own, 50);
        } else if (!model.selection.get().streams().isEmpty() && streams.size() == 1) {
            return stream(draft, streams.get(0));
        }
        VBox guide = Controls.column(Controls.heading(say("draw.heading")));
        List.of("place", "join", "ends", "choose")
                .forEach(step -> guide.getChildren().add(Controls.note(say("draw." + step))));
        return Controls.halves(
                guide,
                streams.isEmpty()
                        ? Controls.column(Controls.heading(say("draw.keyboard")), Controls.note(say("board.keys")))
                        : Controls.column(Controls.heading(say("stream.all")), contents(streams, "")),
                42);
    }

    private Optional<Unit> unit(Flowsheet flowsheet) {
        return model.selection.get().units().stream()
                .filter(flowsheet::hasUnit)
                .map(flowsheet::unit)
                .findFirst();
    }

    private List<Stream> streams(Flowsheet flowsheet) {
        Focus chosen = model.selection.get();
        String unit = unit(flowsheet).map(Unit::id).orElse("");
        int most = Math.max(
                1,
                Math.min(
                        MOST_STREAMS,
                        MOST_CHIPS / Math.max(1, flowsheet.species().size())));
        return flowsheet.streams().stream()
                .filter(stream -> (chosen.isEmpty() && flowsheet.streams().size() <= MOST_STREAMS)
                        || chosen.streams().contains(stream.id())
                        || unit.equals(stream.from())
                        || unit.equals(stream.to()))
                .sorted(Comparator.comparing(stream -> !unit.equals(stream.to())))
                .limit(most)
                .toList();
    }

    private Node joiners(String unit) {
        MenuButton join = Controls.menu(say("unit.join"), Feather.CORNER_DOWN_RIGHT, () -> {
            List<MenuItem> items = new ArrayList<>();
            model.flowsheet().units().stream()
                    .filter(other -> !other.id().equals(unit))
                    .forEach(other -> items.add(Controls.item(
                            named(other.id(), other.name()).label(), () -> model.connect(unit, other.id()))));
            return items;
        });
        form.watch(() -> join.setDisable(model.flowsheet().units().size() < 2));
        return Controls.styled(
                Controls.flow(
                        Controls.button(say("unit.feed"), Feather.LOG_IN, () -> model.connect(null, unit)),
                        Controls.button(say("unit.product"), Feather.LOG_OUT, () -> model.connect(unit, null)),
                        join),
                "actions");
    }

    private Node contents(List<Stream> streams, String unit) {
        if (streams.isEmpty()) {
            return Controls.note(say("unit.no-streams"));
        }
        GridPane grid = Controls.styled(new GridPane(), "entries");
        for (Stream stream : streams) {
            String key = unit.isEmpty() ? "stream.named" : unit.equals(stream.to()) ? "stream.in" : "stream.out";
            Hyperlink name = new Hyperlink(say(key, stream.id()));
            name.setMnemonicParsing(false);
            name.setMinWidth(Region.USE_PREF_SIZE);
            name.setOnAction(event -> model.select(Focus.onStream(stream.id())));
            Node chips = linking.link(chips(stream.id(), false), Focus.onStream(stream.id()));
            GridPane.setHgrow(chips, Priority.ALWAYS);
            grid.addRow(
                    grid.getRowCount(),
                    linking.link(Controls.styled(name, "linked"), Focus.onStream(stream.id())),
                    chips);
        }
        boolean more =
                unit.isEmpty() && streams.size() < model.flowsheet().streams().size();
        return more ? Controls.column(grid, Controls.note(say("stream.more"))) : grid;
    }

    private Region chips(String stream, boolean byName) {
        if (model.flowsheet().species().isEmpty()) {
            Hyperlink link = new Hyperlink(say("stream.no-species"));
            link.setOnAction(event -> model.part.set(Part.SPECIES));
            return link;
        }
        FlowPane chips = Controls.chips();
        for (Species species : model.flowsheet().species()) {
            String spoken = model.words.plain(Phrase.of("studio.stream.carries-one")
                    .withStream("stream", stream)
                    .with("species", species));
            chips.getChildren()
                    .add(form.chip(
                            byName ? species.name() : species.id(),
                            spoken,
                            () -> model.flowsheet().hasStream(stream)
                                    && model.flowsheet().stream(stream).carries(species.id()),
                            carried ->
                                    model.edit(draft -> FlowsheetEdits.carry(draft, stream, species.id(), carried))));
        }
        return chips;
    }

    private Region stream(Draft draft, Stream stream) {
        Slot slot = draft.outline().stream(stream.id());
        HBox naming = Controls.row(
                Controls.labelled(Controls.wide(form.id(say("stream.id"), Named.STREAM, slot), 6)),
                Controls.labelled(
                        Controls.growing(form.text(say("field.name"), slot.then("name"), say("stream.name-example")))),
                remover(Named.STREAM, stream::id));
        HBox ends = Controls.row(
                end(slot, "from", stream.to() != null),
                end(slot, "to", stream.from() != null),
                Controls.labelled(Controls.wide(
                        form.figure(say("stream.density"), slot.then("density"), say("stream.density-example")), 9)));
        VBox own = Controls.column(naming, ends);
        if (EnergyEdits.hasConditions(draft)) {
            EnergyFields fields = new EnergyFields(this);
            List<Control> state = fields.state(stream.id());
            own.getChildren()
                    .add(Controls.row(
                            Controls.labelled(say("phase.heading"), state.get(0)),
                            Controls.labelled(say("condition.heading.T"), state.get(1)),
                            Controls.labelled(say("condition.heading.P"), state.get(2))));
            if (EnergyFields.isBySpecies(draft, stream)) {
                own.getChildren().add(fields.phasesBySpecies(stream));
            }
        }
        return Controls.halves(
                own,
                Controls.column(
                        Controls.heading(say("stream.carries", stream.id())),
                        chips(stream.id(), true),
                        Controls.note(say("stream.carries-about"))),
                50);
    }

    private Node end(Slot stream, String key, boolean mayBeFree) {
        Supplier<List<Form.Choice>> units = () -> model.flowsheet().units().stream()
                .map(unit -> named(unit.id(), unit.name()))
                .toList();
        return Controls.labelled(Controls.wide(
                Controls.growing(form.choice(
                        say("stream." + key),
                        stream.then(key),
                        mayBeFree ? () -> or(new Form.Choice("", say("stream.outside")), units.get()) : units)),
                8));
    }
}
