package balancetutor.ui.studio.pages;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.DraftUnits;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.TimeData;
import balancetutor.authoring.edits.TimeEdits;
import balancetutor.message.Phrase;
import balancetutor.process.Focus;
import balancetutor.process.Quantity;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.kit.Tooltips;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.studio.forms.Form;
import balancetutor.ui.studio.forms.FormPage;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.StudioModel;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/**
 * The data page of a lesson in time: the settings of the run, and a number or a law for each quantity of each unit and
 * stream.
 */
final class TimeDataPage extends FormPage {
    private static final List<String> UNITS = List.of(
            "mol/s",
            "mol/min",
            "mol/h",
            "kmol/s",
            "kmol/min",
            "kmol/h",
            "g/s",
            "g/min",
            "g/h",
            "kg/s",
            "kg/min",
            "kg/h");
    /** The rest of a large plant is reached by choosing it in the drawing. */
    private static final int MOST_ROWS = 60;

    private final Highlighting highlighting;
    /** For each unanswered question, the quantity in which the author has chosen to answer it. */
    private final Map<List<TimeData.Way>, TimeData.Way> chosen = new HashMap<>();

    private record Owner(String name, Focus focus, List<TimeData.Question> questions) {}

    TimeDataPage(StudioModel model, Highlighting highlighting) {
        super(model);
        this.highlighting = highlighting;
    }

    @Override
    protected Object shape(Draft draft) {
        TimeData data = new TimeData(draft);
        return List.of(
                draft.flowsheet().species(),
                draft.outline().units().name(QuantityKind.RATE),
                TimeEdits.isGas(draft),
                owners(draft).stream()
                        .map(owner -> List.of(
                                owner.name(),
                                owner.questions().stream()
                                        .map(question -> List.of(question.ways(), wayOf(question)))
                                        .toList()))
                        .toList(),
                data.others(TimeData.GIVEN),
                data.others(TimeEdits.INITIAL));
    }

    @Override
    protected Region build(Draft draft) {
        GridPane grid = StudioControls.styled(new GridPane(), "entries", "compact");
        for (Owner owner : owners(draft)) {
            Label name = highlighting.link(
                    StudioControls.wide(StudioControls.styled(new Label(owner.name()), "owner"), 7), owner.focus());
            for (TimeData.Question question : owner.questions()) {
                int row = grid.getRowCount();
                grid.addRow(row, question.equals(owner.questions().get(0)) ? name : new Region());
                grid.addRow(row, row(draft, question, owner.name()));
            }
        }
        VBox column = StudioControls.column(
                run(draft),
                StudioControls.styled(
                        StudioControls.column(
                                grid,
                                StudioControls.note(
                                        words(draft.flowsheet().units().isEmpty() ? "next.unit" : "known.about"))),
                        "ruled"));
        if (owners(draft).size()
                < draft.flowsheet().units().size() + draft.flowsheet().streams().size()) {
            column.getChildren().add(StudioControls.note(say("energy.more")));
        }
        column.getChildren()
                .add(StudioControls.styled(
                        StudioControls.halves(
                                others(TimeData.GIVEN, "known.other-given", "P[1]"),
                                others(TimeEdits.INITIAL, "known.other-initial", "N[R]"),
                                50),
                        "ruled"));
        return column;
    }

    @Override
    public void seek(JsonPath path) {
        if (form.controlOf(path).isEmpty() && !TimeData.ownerOf(path).isEmpty()) {
            String owner = TimeData.ownerOf(path);
            model.selection.set(focusOn(owner));
        }
        super.seek(path);
    }

    private Focus focusOn(String owner) {
        if (model.flowsheet().hasUnit(owner)) {
            return Focus.onUnit(owner);
        }
        return model.flowsheet().hasStream(owner) ? Focus.onStream(owner) : Focus.NONE;
    }

    private List<Owner> owners(Draft draft) {
        TimeData data = new TimeData(draft);
        List<Owner> all = new ArrayList<>();
        draft.flowsheet()
                .units()
                .forEach(unit -> all.add(new Owner(unit.id(), Focus.onUnit(unit.id()), data.about(unit))));
        draft.flowsheet()
                .streams()
                .forEach(stream -> all.add(
                        new Owner(say("stream.named", stream.id()), Focus.onStream(stream.id()), data.about(stream))));
        List<Owner> shown = new ArrayList<>();
        int rows = 0;
        for (Owner owner : all) {
            rows += owner.questions().size();
            if (rows <= MOST_ROWS || owner.focus().equals(model.selection.get())) {
                shown.add(owner);
            }
        }
        return shown;
    }

    private TimeData.Way wayOf(TimeData.Question question) {
        question.answerIn(model.draft.get()).ifPresent(way -> chosen.put(question.ways(), way));
        return chosen.getOrDefault(question.ways(), question.ways().get(0));
    }

    private Node[] row(Draft draft, TimeData.Question question, String owner) {
        TimeData.Way way = wayOf(question);
        List<TimeData.Way> ways = question.ways();
        List<Form.Choice> choices = ways.stream()
                .map(each -> new Form.Choice("" + ways.indexOf(each), model.words.plain(each.name(draft.flowsheet()))))
                .toList();
        Control asked = ways.size() == 1
                ? StudioControls.styled(new Label(choices.get(0).label()), "asked")
                : form.choice(
                        owner + ": " + choices.stream().map(Form.Choice::label).collect(Collectors.joining(" / ")),
                        () -> choices,
                        () -> "" + ways.indexOf(way),
                        id -> {
                            TimeData.Way next = ways.get(Integer.parseInt(id));
                            chosen.put(ways, next);
                            model.edit(now -> TimeData.move(now, way, next));
                            update();
                        });
        TextField value = form.field(
                owner + ": " + choices.get(ways.indexOf(way)).label(),
                "",
                now -> now.text(way.slotIn(now)),
                (now, typed) -> TimeData.enter(now, way, typed));
        form.watch(() -> value.setPromptText(example(model.draft.get(), question, way)));
        ways.forEach(each -> form.at(each.slotIn(draft), value));
        GridPane.setHgrow(value, Priority.ALWAYS);
        Label symbol = StudioControls.soft(way.symbol() + " =");
        GridPane.setHalignment(symbol, HPos.RIGHT);
        Label unit =
                StudioControls.soft(draft.outline().units().name(way.quantity().kindInTime()));
        List.of(symbol, unit).forEach(label -> label.setMinWidth(Region.USE_PREF_SIZE));
        return new Node[] {StudioControls.wide(asked, 22), symbol, value, unit};
    }

    /** What an empty field means, where it may stay empty. */
    private String example(Draft draft, TimeData.Question question, TimeData.Way way) {
        String owner = way.symbol().index(0);
        String source = draft.flowsheet().hasStream(owner)
                ? draft.flowsheet().stream(owner).from()
                : null;
        if (source != null) {
            return model.words.plain(Phrase.of(
                            "studiotime.known." + (TimeData.overflows(draft, source) ? "overflow" : "outlet"))
                    .with("example", TimeEdits.isGas(draft) ? "c*P[" + source + "]" : "c*sqrt(V[" + source + "])"));
        }
        if (way.symbol().indices().equals(List.of(owner, TimeEdits.carrier(draft)))) {
            return words("known.carrier");
        }
        if (way.symbol().indices().size() == 2
                && !TimeEdits.isGas(draft)
                && draft.flowsheet().hasStream(owner)
                && draft.flowsheet().stream(owner).carries(way.symbol().index(1))) {
            return words("known.zero");
        }
        if (question.needed()) {
            return "";
        }
        if (way.quantity() == Quantity.DISTRIBUTION) {
            return words("known.distribution");
        }
        return words(way.symbol().indices().size() == 2 && !TimeEdits.isGas(draft) ? "known.none" : "known.optional");
    }

    private Node run(Draft draft) {
        JsonPath flowUnit = JsonPath.of("flowUnit");
        HBox row = StudioControls.row(
                StudioControls.labelled(StudioControls.wide(
                        form.at(
                                TimeEdits.DURATION,
                                form.field(
                                        words("duration"),
                                        "30 min",
                                        now -> DraftUnits.spelt(now, TimeEdits.DURATION, QuantityKind.TIME),
                                        (now, typed) -> now.withEntry(TimeEdits.DURATION, typed))),
                        8)),
                StudioControls.labelled(StudioControls.wide(
                        form.at(
                                flowUnit,
                                form.choice(
                                        say("data.unit"),
                                        () -> UNITS.stream()
                                                .map(each -> new Form.Choice(each, each))
                                                .toList(),
                                        () -> model.draft.get().text(flowUnit),
                                        unit -> model.edit(now -> TimeEdits.withFlowUnit(now, unit)))),
                        8.5)),
                StudioControls.labelled(StudioControls.wide(
                        form.choice(
                                words("volume-unit"),
                                TimeEdits.VOLUME_UNIT,
                                () -> List.of(
                                        new Form.Choice(
                                                model.draft
                                                                .get()
                                                                .text(TimeEdits.VOLUME_UNIT)
                                                                .equals("L")
                                                        ? "L"
                                                        : "",
                                                "L"),
                                        new Form.Choice("m3", "m³"))),
                        7)),
                StudioControls.labelled(StudioControls.wide(
                        form.at(
                                TimeEdits.FLUID,
                                form.choice(
                                        words("fluid"),
                                        () -> List.of(
                                                new Form.Choice("", words("fluid.incompressible")),
                                                new Form.Choice(TimeEdits.GAS, words("fluid.gas"))),
                                        () -> TimeEdits.isGas(model.draft.get()) ? TimeEdits.GAS : "",
                                        fluid -> model.edit(now -> TimeEdits.withFluid(now, !fluid.isEmpty())))),
                        13)));
        Node duration = row.getChildren().get(0);
        form.watch(() -> Widgets.show(
                duration,
                TimeEdits.hasRun(model.draft.get())
                        || !model.draft.get().text(TimeEdits.DURATION).isEmpty()));
        if (!TimeEdits.isGas(draft) || !TimeEdits.carrier(draft).isEmpty()) {
            ComboBox<Form.Choice> carrier = form.choice(
                    words("carrier"),
                    () -> or(
                            new Form.Choice("", words("carrier.none")),
                            model.flowsheet().species().stream()
                                    .map(each -> new Form.Choice(each.id(), each.name()))
                                    .toList()),
                    () -> TimeEdits.carrier(model.draft.get()),
                    species -> model.edit(now -> TimeEdits.withCarrier(now, species)));
            Tooltips.give(carrier, words("carrier.about"));
            row.getChildren()
                    .add(StudioControls.labelled(StudioControls.wide(form.at(TimeEdits.CARRIER, carrier), 13)));
        }
        return row;
    }

    private Node others(JsonPath section, String key, String example) {
        return StudioControls.under(
                words(key), form.entries(section, draft -> new TimeData(draft).others(section), example, true));
    }

    private String words(String key) {
        return model.words.plain("studiotime." + key);
    }
}
