package balancetutor.ui.classroom;

import atlantafx.base.theme.Styles;
import balancetutor.assignments.Assignment;
import balancetutor.assignments.AssignmentReader;
import balancetutor.assignments.MarkingScheme;
import balancetutor.lesson.Lesson;
import balancetutor.message.Phrase;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.teaching.TeachingMethods;
import balancetutor.ui.kit.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;

/** An assignment's title, mode, stages, weights and costs, and what they come to in each lesson. */
final class SettingsForm extends VBox {
    private final Widgets widgets;
    private final AssignmentDraft draft;
    private final List<Runnable> updates = new ArrayList<>();

    SettingsForm(Widgets widgets, AssignmentDraft draft) {
        this.widgets = widgets;
        this.draft = draft;
        Label about = Widgets.paragraph("", "soft", "small");
        updates.add(() -> about.setText(widgets.words().plain("assignment.about." + draft.mode.code())));
        Node costs = costs();
        VBox weights = new VBox(stages());
        updates.add(() -> Widgets.show(costs, draft.mode != Mode.TEST));
        SegmentedButton modes =
                widgets.choice(Assignment.MODES, mode -> Phrase.of("screen.mode." + mode.code()), draft.mode, mode -> {
                    draft.mode = mode;
                    update();
                });
        getStyleClass().addAll("stack", "airy", "padded");
        getChildren()
                .addAll(
                        text("title", draft.title, typed -> draft.title = typed),
                        text("instructions", draft.instructions, typed -> draft.instructions = typed),
                        group("assignment.mode", Widgets.row(modes), about),
                        group(
                                "assignment.method",
                                Widgets.row(widgets.choice(
                                        TeachingMethods.OFFERED,
                                        method -> Phrase.of("screen.method." + method.name()),
                                        draft.way,
                                        method -> {
                                            draft.way = method;
                                            weights.getChildren().setAll(stages());
                                            update();
                                        }))),
                        group(
                                "assignment.stages",
                                Widgets.paragraph(widgets.words().plain("assignment.stages-advice"), "soft", "small"),
                                weights,
                                network()),
                        costs,
                        breakdown());
        update();
    }

    void update() {
        updates.forEach(Runnable::run);
    }

    private Node group(String key, Node... content) {
        VBox group = Widgets.styled(Widgets.column(widgets.label(key, "strong")), "close");
        group.getChildren().addAll(content);
        return group;
    }

    private Node text(String name, String value, Consumer<String> take) {
        TextField field = Widgets.named(field(Phrase.of("assignment." + name), value, take), "assignment-" + name);
        field.setPromptText(widgets.words().plain("assignment." + name + "-prompt"));
        return group("assignment." + name, field);
    }

    private TextField field(Phrase spoken, String value, Consumer<String> take) {
        TextField field = widgets.field(spoken);
        field.setText(value);
        field.textProperty().addListener((property, before, now) -> {
            take.accept(now);
            update();
        });
        return field;
    }

    private TextField amount(Phrase spoken, String value, int most, Consumer<String> take) {
        TextField field = Widgets.styled(field(spoken, widgets.words().figures().localised(value), take), "amount");
        updates.add(() -> field.pseudoClassStateChanged(
                Styles.STATE_DANGER,
                AssignmentReader.number(field.getText(), most).isEmpty()));
        return field;
    }

    /** The stages and their weights, in two columns that are read downwards. */
    private Node stages() {
        GridPane grid = Widgets.styled(new GridPane(), "weights");
        List<Stage> stages = draft.method().mainStages();
        int rows = (stages.size() + 1) / 2;
        for (Stage stage : stages) {
            Phrase name = Phrase.of("stage." + stage.code());
            CheckBox set =
                    Widgets.firm(Widgets.named(new CheckBox(widgets.words().plain(name)), "set-" + stage.code()));
            set.setOnAction(event -> {
                if (set.isSelected()) {
                    draft.stages.add(stage);
                } else {
                    draft.stages.remove(stage);
                }
                update();
            });
            TextField weight = weight(stage);
            Label share = Widgets.named(Widgets.text("", "soft", "small", "share"), "share-" + stage.code());
            updates.add(() -> {
                set.setSelected(draft.counts(stage));
                set.setDisable(!MarkingScheme.marks(stage, draft.mode));
                weight.setDisable(!draft.counts(stage));
                share.setText(
                        draft.counts(stage)
                                ? widgets.words()
                                        .plain(Phrase.of("assignment.percent")
                                                .with("count", (int) Math.round(100 * draft.share(stage))))
                                : "");
            });
            GridPane.setHgrow(share, Priority.ALWAYS);
            grid.addRow(stages.indexOf(stage) % rows, set, weight, share);
        }
        return grid;
    }

    private TextField weight(Stage stage) {
        return Widgets.named(
                amount(
                        Phrase.of("assignment.weight-of").with("stage", Phrase.of("stage." + stage.code())),
                        draft.weights.getOrDefault(stage, ""),
                        MarkingScheme.MOST_WEIGHT,
                        typed -> draft.weights.put(stage, typed)),
                "weight-" + stage.code());
    }

    private Node network() {
        Node row = Widgets.row(
                Widgets.firm(widgets.label("stage.network")),
                weight(Stage.NETWORK),
                Widgets.paragraph(widgets.words().plain("assignment.network-advice"), "soft", "small"));
        updates.add(() -> Widgets.show(row, draft.counts(Stage.NETWORK)));
        return row;
    }

    /** What the stages are worth in each chosen lesson, since not every lesson has every stage. */
    private Node breakdown() {
        VBox lessons = Widgets.named(Widgets.column(), "breakdown");
        Node group = group("assignment.breakdown", lessons);
        updates.add(() -> {
            Assignment assignment = draft.assignment();
            Widgets.show(group, !assignment.lessons().isEmpty());
            lessons.getChildren()
                    .setAll(assignment.lessons().stream()
                            .map(lesson -> new VBox(Widgets.paragraph(lesson.title()), worth(assignment, lesson)))
                            .toList());
        });
        return group;
    }

    private Label worth(Assignment assignment, Lesson lesson) {
        if (!assignment.earnsMarks(lesson)) {
            return Widgets.paragraph(widgets.words().plain("assignment.idle"), "tone-notice", "small");
        }
        List<Stage> stages = assignment.marked(lesson);
        double all = stages.stream()
                .mapToDouble(stage -> assignment.scheme().weight(stage, stages))
                .sum();
        return Widgets.paragraph(
                stages.stream()
                        .map(stage -> widgets.words()
                                .plain(Phrase.of("assignment.worth")
                                        .with("stage", Phrase.of("stage." + stage.code()))
                                        .with("count", (int) Math.round(
                                                100 * assignment.scheme().weight(stage, stages) / all)))
                                .replace(' ', '\u00a0'))
                        .collect(Collectors.joining(", ")),
                "soft",
                "small");
    }

    private Node costs() {
        List<Node> fields = new ArrayList<>();
        for (MarkingScheme.Cost cost : MarkingScheme.Cost.values()) {
            Phrase name = Phrase.of("assignment.cost." + cost.code());
            TextField field = amount(
                    name,
                    draft.costs.getOrDefault(cost, ""),
                    MarkingScheme.MOST_COST,
                    typed -> draft.costs.put(cost, typed));
            fields.add(Widgets.row(widgets.label(name), Widgets.named(field, "cost-" + cost.code())));
        }
        return group("assignment.costs", Widgets.wrapping(fields));
    }
}
