package balancetutor.ui.studio.pages;

import balancetutor.authoring.advice.LessonPart;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.EnergyEdits;
import balancetutor.authoring.edits.FlowsheetEdits;
import balancetutor.authoring.edits.IdKind;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.Focus;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import balancetutor.thermo.Species;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.studio.forms.Form;
import balancetutor.ui.studio.forms.FormPage;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.StudioModel;
import balancetutor.units.QuantityKind;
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

    private final Highlighting highlighting;
    private final UnitForm unitForm;

    FlowsheetPage(StudioModel model, Highlighting highlighting) {
        super(model);
        this.highlighting = highlighting;
        unitForm = new UnitForm(this);
    }

    @Override
    protected Object shape(Draft draft) {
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
    protected Region build(Draft draft) {
        Flowsheet flowsheet = draft.flowsheet();
        Optional<ProcessUnit> unit = unit(flowsheet);
        List<Stream> streams = streams(flowsheet);
        if (unit.isPresent()) {
            VBox own = StudioControls.column(
                    joiners(unit.get().id()), contents(streams, unit.get().id()));
            return StudioControls.halves(
                    unitForm.build(draft, unit.get()), own, unit.get().isReactor() ? 56 : 50);
        } else if (!model.selection.get().streams().isEmpty() && streams.size() == 1) {
            return stream(draft, streams.get(0));
        }
        VBox guide = StudioControls.column(StudioControls.heading(say("draw.heading")));
        List.of("place", "join", "ends", "choose")
                .forEach(step -> guide.getChildren().add(StudioControls.note(say("draw." + step))));
        return StudioControls.halves(
                guide,
                streams.isEmpty()
                        ? StudioControls.column(
                                StudioControls.heading(say("draw.keyboard")), StudioControls.note(say("board.keys")))
                        : StudioControls.column(StudioControls.heading(say("stream.all")), contents(streams, "")),
                42);
    }

    private Optional<ProcessUnit> unit(Flowsheet flowsheet) {
        return model.selection.get().units().stream()
                .filter(flowsheet::hasUnit)
                .map(flowsheet::unit)
                .findFirst();
    }

    private List<Stream> streams(Flowsheet flowsheet) {
        Focus chosen = model.selection.get();
        String unit = unit(flowsheet).map(ProcessUnit::id).orElse("");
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
        MenuButton join = StudioControls.menu(say("unit.join"), Feather.CORNER_DOWN_RIGHT, () -> {
            List<MenuItem> items = new ArrayList<>();
            model.flowsheet().units().stream()
                    .filter(other -> !other.id().equals(unit))
                    .forEach(other -> items.add(StudioControls.item(
                            named(other.id(), other.name()).label(), () -> model.connect(unit, other.id()))));
            return items;
        });
        form.watch(() -> join.setDisable(model.flowsheet().units().size() < 2));
        return StudioControls.styled(
                StudioControls.flow(
                        StudioControls.button(say("unit.feed"), Feather.LOG_IN, () -> model.connect(null, unit)),
                        StudioControls.button(say("unit.product"), Feather.LOG_OUT, () -> model.connect(unit, null)),
                        join),
                "actions");
    }

    private Node contents(List<Stream> streams, String unit) {
        if (streams.isEmpty()) {
            return StudioControls.note(say("unit.no-streams"));
        }
        GridPane grid = StudioControls.styled(new GridPane(), "entries");
        for (Stream stream : streams) {
            String key;
            if (unit.isEmpty()) {
                key = "stream.named";
            } else if (unit.equals(stream.to())) {
                key = "stream.in";
            } else {
                key = "stream.out";
            }
            Hyperlink name = new Hyperlink(say(key, stream.id()));
            name.setMnemonicParsing(false);
            name.setMinWidth(Region.USE_PREF_SIZE);
            name.setOnAction(event -> model.select(Focus.onStream(stream.id())));
            Node chips = highlighting.link(chips(stream.id(), false), Focus.onStream(stream.id()));
            GridPane.setHgrow(chips, Priority.ALWAYS);
            grid.addRow(
                    grid.getRowCount(),
                    highlighting.link(StudioControls.styled(name, "linked"), Focus.onStream(stream.id())),
                    chips);
        }
        boolean more =
                unit.isEmpty() && streams.size() < model.flowsheet().streams().size();
        return more ? StudioControls.column(grid, StudioControls.note(say("stream.more"))) : grid;
    }

    private Region chips(String stream, boolean byName) {
        if (model.flowsheet().species().isEmpty()) {
            Hyperlink link = new Hyperlink(say("stream.no-species"));
            link.setOnAction(event -> model.part.set(LessonPart.SPECIES));
            return link;
        }
        FlowPane chips = StudioControls.chips();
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
                            carried -> model.edit(draft -> carried
                                    ? FlowsheetEdits.carry(draft, stream, species.id(), true)
                                    : FlowsheetEdits.drop(draft, stream, species.id()))));
        }
        return chips;
    }

    private Region stream(Draft draft, Stream stream) {
        JsonPath slot = draft.outline().stream(stream.id());
        HBox naming = StudioControls.row(
                StudioControls.labelled(StudioControls.wide(form.id(say("stream.id"), IdKind.STREAM, slot), 6)),
                StudioControls.labelled(StudioControls.growing(
                        form.text(say("field.name"), slot.then("name"), say("stream.name-example")))),
                remover(IdKind.STREAM, stream::id));
        HBox ends = StudioControls.row(
                end(slot, "from", stream.to() != null),
                end(slot, "to", stream.from() != null),
                StudioControls.labelled(StudioControls.wide(
                        form.measure(
                                say("stream.density"),
                                slot.then("density"),
                                QuantityKind.DENSITY,
                                say("stream.density-example")),
                        9)));
        VBox own = StudioControls.column(naming, ends);
        if (EnergyEdits.hasConditions(draft)) {
            EnergyFields fields = new EnergyFields(this);
            List<Control> state = fields.state(stream.id());
            own.getChildren()
                    .add(StudioControls.row(
                            StudioControls.labelled(say("phase.heading"), state.get(0)),
                            StudioControls.labelled(say("condition.heading.T"), state.get(1)),
                            StudioControls.labelled(say("condition.heading.P"), state.get(2))));
            if (EnergyFields.hasPhaseDetails(draft, stream)) {
                own.getChildren().add(fields.phaseDetails(stream));
            }
        }
        return StudioControls.halves(
                own,
                StudioControls.column(
                        StudioControls.heading(say("stream.carries", stream.id())),
                        chips(stream.id(), true),
                        StudioControls.note(say("stream.carries-about"))),
                50);
    }

    private Node end(JsonPath stream, String key, boolean mayBeFree) {
        Supplier<List<Form.Choice>> units = () -> model.flowsheet().units().stream()
                .map(unit -> named(unit.id(), unit.name()))
                .toList();
        return StudioControls.labelled(StudioControls.wide(
                StudioControls.growing(form.choice(
                        say("stream." + key),
                        stream.then(key),
                        mayBeFree ? () -> or(new Form.Choice("", say("stream.outside")), units.get()) : units)),
                8));
    }
}
