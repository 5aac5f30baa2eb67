package balancetutor.ui.classroom;

import atlantafx.base.theme.Styles;
import balancetutor.authoring.assignments.Assignment;
import balancetutor.authoring.assignments.AssignmentReader;
import balancetutor.authoring.assignments.Scheme;
import balancetutor.lesson.Lesson;
import balancetutor.process.Phrase;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.ui.kit.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** An assignment's title, mode, stages, weights and costs, and what they come to in each lesson. */
final class SettingsForm extends VBox {
    private final Parts parts;
    private final AssignmentDraft draft;
    private final List<Runnable> updates = new ArrayList<>();

    SettingsForm(Parts parts, AssignmentDraft draft) {
        this.parts = parts;
        this.draft = draft;
        Label about = Parts.paragraph("", "soft", "small");
        updates.add(() -> about.setText(parts.words().plain("assignment.about." + draft.mode.code())));
        Node costs = costs();
        updates.add(() -> Parts.show(costs, draft.mode != Mode.TEST));
        HBox modes =
                parts.choice(Assignment.MODES, mode -> Phrase.of("screen.mode." + mode.code()), draft.mode, mode -> {
                    draft.mode = mode;
                    update();
                });
        getStyleClass().addAll("stack", "airy", "padded");
        getChildren()
                .addAll(
                        text("title", draft.title, typed -> draft.title = typed),
                        text("instructions", draft.instructions, typed -> draft.instructions = typed),
                        group("assignment.mode", Parts.row(modes), about),
                        group(
                                "assignment.stages",
                                Parts.paragraph(parts.words().plain("assignment.stages-advice"), "soft", "small"),
                                stages(),
                                network()),
                        costs,
                        breakdown());
        update();
    }

    void update() {
        updates.forEach(Runnable::run);
    }

    private Node group(String key, Node... content) {
        VBox group = Parts.styled(Parts.column(parts.label(key, "strong")), "close");
        group.getChildren().addAll(content);
        return group;
    }

    private Node text(String name, String value, Consumer<String> take) {
        TextField field = Parts.named(field(Phrase.of("assignment." + name), value, take), "assignment-" + name);
        field.setPromptText(parts.words().plain("assignment." + name + "-prompt"));
        return group("assignment." + name, field);
    }

    private TextField field(Phrase spoken, String value, Consumer<String> take) {
        TextField field = parts.field(spoken);
        field.setText(value);
        field.textProperty().addListener((property, before, now) -> {
            take.accept(now);
            update();
        });
        return field;
    }

    private TextField amount(Phrase spoken, String value, int most, Consumer<String> take) {
        TextField field = Parts.styled(field(spoken, parts.words().figures().localised(value), take), "amount");
        updates.add(() -> field.pseudoClassStateChanged(
                Styles.STATE_DANGER,
                AssignmentReader.number(field.getText(), most).isEmpty()));
        return field;
    }

    /** In two columns, read downwards. */
    private Node stages() {
        GridPane grid = Parts.styled(new GridPane(), "weights");
        int rows = Stage.METHOD.size() / 2;
        for (Stage stage : Stage.METHOD) {
            Phrase name = Phrase.of("stage." + stage.code());
            CheckBox set = Parts.firm(Parts.named(new CheckBox(parts.words().plain(name)), "set-" + stage.code()));
            set.setOnAction(event -> {
                if (set.isSelected()) {
                    draft.stages.add(stage);
                } else {
                    draft.stages.remove(stage);
                }
                update();
            });
            TextField weight = weight(stage);
            Label share = Parts.named(Parts.text("", "soft", "small", "share"), "share-" + stage.code());
            updates.add(() -> {
                set.setSelected(draft.counts(stage));
                set.setDisable(!Scheme.marks(stage, draft.mode));
                weight.setDisable(!draft.counts(stage));
                share.setText(
                        draft.counts(stage)
                                ? parts.words()
                                        .plain(Phrase.of("assignment.percent")
                                                .with("count", (int) Math.round(100 * draft.share(stage))))
                                : "");
            });
            GridPane.setHgrow(share, Priority.ALWAYS);
            grid.addRow(stage.ordinal() % rows, set, weight, share);
        }
        return grid;
    }

    private TextField weight(Stage stage) {
        return Parts.named(
                amount(
                        Phrase.of("assignment.weight-of").with("stage", Phrase.of("stage." + stage.code())),
                        draft.weights.getOrDefault(stage, ""),
                        Scheme.MOST_WEIGHT,
                        typed -> draft.weights.put(stage, typed)),
                "weight-" + stage.code());
    }

    private Node network() {
        Node row = Parts.row(
                Parts.firm(parts.label("stage.network")),
                weight(Stage.NETWORK),
                Parts.paragraph(parts.words().plain("assignment.network-advice"), "soft", "small"));
        updates.add(() -> Parts.show(row, draft.counts(Stage.NETWORK)));
        return row;
    }

    /** Not every lesson has the eight stages, so each chosen one says what its own are worth. */
    private Node breakdown() {
        VBox lessons = Parts.named(Parts.column(), "breakdown");
        Node group = group("assignment.breakdown", lessons);
        updates.add(() -> {
            Assignment assignment = draft.assignment();
            Parts.show(group, !assignment.lessons().isEmpty());
            lessons.getChildren()
                    .setAll(assignment.lessons().stream()
                            .map(lesson -> new VBox(Parts.paragraph(lesson.title()), worth(assignment, lesson)))
                            .toList());
        });
        return group;
    }

    private Label worth(Assignment assignment, Lesson lesson) {
        if (!assignment.earnsMarks(lesson)) {
            return Parts.paragraph(parts.words().plain("assignment.idle"), "tone-notice", "small");
        }
        List<Stage> stages = assignment.marked(lesson);
        double all = stages.stream()
                .mapToDouble(stage -> assignment.scheme().weight(stage, stages))
                .sum();
        return Parts.paragraph(
                stages.stream()
                        .map(stage -> parts.words()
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
        for (Scheme.Cost cost : Scheme.Cost.values()) {
            Phrase name = Phrase.of("assignment.cost." + cost.code());
            TextField field = amount(
                    name, draft.costs.getOrDefault(cost, ""), Scheme.MOST_COST, typed -> draft.costs.put(cost, typed));
            fields.add(Parts.row(parts.label(name), Parts.named(field, "cost-" + cost.code())));
        }
        return group("assignment.costs", Parts.wrapping(fields));
    }
}
