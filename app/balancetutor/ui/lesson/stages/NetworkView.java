package balancetutor.ui.lesson.stages;

import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.network.Network;
import balancetutor.model.network.NetworkNames;
import balancetutor.report.NetworkTables;
import balancetutor.tutor.Action;
import balancetutor.tutor.Action.Topic;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.stages.network.NetworkWork;
import balancetutor.ui.kit.Sentence;
import balancetutor.ui.kit.VerdictStyle;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.network.MatrixView;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The reactions and their coefficients in place of the drawing, and below them a count and a list for each question. */
public final class NetworkView extends StageView {
    private final NetworkWork work;
    private final NetworkNames names;
    private final List<Question> questions = new ArrayList<>();

    private record Question(Topic topic, NumberField count, Label progress, VBox list, TextField field, Node entry) {}

    public NetworkView(Desk desk) {
        super(desk);
        work = model.work(NetworkWork.class);
        names = new NetworkNames(work.network(), false);
        getStylesheets().add(MatrixView.stylesheet());
        desk.picture().getChildren().setAll(matrices());
        HBox row = Widgets.styled(Widgets.row(), "topics-row");
        for (Topic topic : Topic.values()) {
            row.getChildren().add(column(topic));
        }
        getChildren().add(Widgets.scrolling(row));
    }

    /** The element matrix is left out, since its rows are answers. */
    private Node matrices() {
        Network network = work.network();
        NetworkTables tables = new NetworkTables(network, names);
        VBox shown = Widgets.styled(Widgets.column(), "listing", "written-out");
        if (MatrixView.fits(network)) {
            shown.getChildren().add(new MatrixView(widgets, "network.stoichiometry.turned", tables.byReaction()));
        } else {
            tables.reactions().forEach(each -> shown.getChildren().add(Widgets.firm(widgets.label(each))));
        }
        ScrollPane board = MatrixView.board(widgets, List.of(shown));
        board.getStylesheets().add(MatrixView.stylesheet());
        return board;
    }

    private Node column(Topic topic) {
        String code = topic.name().toLowerCase(Locale.ROOT);
        NumberField count = new NumberField(
                widgets,
                model,
                "count-" + code,
                Phrase.of("network.count-of." + code),
                text -> isTaken(act(new Action.CountNetwork(topic, text))));
        TextField field = Widgets.growing(drafted(
                "propose-" + code,
                Phrase.of("network.propose." + code),
                Phrase.of("network.prompt." + code),
                () -> propose(topic)));
        count.onTaken(() -> firstControl().ifPresent(Node::requestFocus));
        Node entry = Widgets.styled(
                Widgets.column(
                        widgets.label("network.propose." + code, "soft", "small"),
                        Widgets.row(
                                field,
                                Widgets.named(widgets.button("network.add", () -> propose(topic)), "add-" + code))),
                "listing");
        Question question = new Question(
                topic,
                count,
                Widgets.firm(Widgets.text("", "soft", "small")),
                Widgets.named(Widgets.styled(Widgets.column(), "listing"), "list-" + code),
                field,
                entry);
        questions.add(question);
        VBox column = Widgets.styled(
                Widgets.column(
                        Widgets.row(
                                widgets.label("network.topic." + code, "strong"), Widgets.spring(), question.progress),
                        Widgets.row(widgets.label("network.ask." + code), Widgets.firm(count)),
                        question.list,
                        entry),
                "listing");
        column.focusWithinProperty().addListener((property, before, now) -> {
            if (now) {
                model.lookAt(topic.name());
            }
        });
        column.setMinWidth(0);
        column.setPrefWidth(0);
        return Widgets.growing(column);
    }

    private void propose(Topic topic) {
        TextField field = questions.get(topic.ordinal()).field;
        if (!field.getText().isBlank() && isTaken(act(new Action.Propose(topic, field.getText())))) {
            field.clear();
            if (model.showsVerdicts() && work.isComplete(topic)) {
                firstControl().ifPresent(Node::requestFocus);
            }
        }
    }

    @Override
    public void refresh() {
        for (Question question : questions) {
            Topic topic = question.topic;
            Optional<Outcome> counted = work.countOutcome(topic);
            question.count.show(work.countText(topic), counted.map(this::look).orElse(null));
            // How many are needed is itself an answer.
            boolean known = model.showsVerdicts()
                    && counted.filter(Outcome.RIGHT::equals).isPresent()
                    && work.needed(topic) > 0;
            question.progress.setText(
                    known
                            ? widgets.words()
                                    .plain(Phrase.of("network.progress")
                                            .with("found", work.found(topic))
                                            .with("needed", work.needed(topic)))
                            : "");
            List<NetworkWork.Claim> claims = work.claims(topic);
            update(
                    question.list,
                    IntStream.range(0, claims.size()).boxed().toList(),
                    claims::get,
                    i -> row(topic, i, claims.get(i)));
            Widgets.show(question.entry, editable && !(model.showsVerdicts() && work.isComplete(topic)));
        }
    }

    private Node row(Topic topic, int position, NetworkWork.Claim claim) {
        Mention text = topic == Topic.CONSERVED ? names.quantity(claim.sum()) : names.relation(claim.sum());
        VerdictStyle look = look(claim.outcome());
        Sentence sentence = Widgets.growing(widgets.sentence(text));
        sentence.setAccessibleText(widgets.spoken(
                Phrase.of("screen.with-verdict").with("name", text).with("verdict", Phrase.of(look.key()))));
        HBox row = Widgets.styled(Widgets.row(look.icon(), sentence), "finding-row");
        if (topic == Topic.CONSERVED && model.showsVerdicts() && claim.outcome() != Outcome.WRONG) {
            names.meaning(claim.sum())
                    .ifPresent(what -> row.getChildren().add(Widgets.firm(widgets.label(what, "soft", "small"))));
        }
        if (editable && !model.showsVerdicts()) {
            row.getChildren()
                    .add(widgets.tool("network.withdraw", Feather.X, () -> act(new Action.Withdraw(topic, position))));
        }
        return row;
    }

    @Override
    public Optional<TextField> firstControl() {
        return questions.stream()
                .filter(question -> question.count.isOpen() || question.entry.isVisible())
                .findFirst()
                .map(question -> question.count.isOpen() ? question.count.field() : question.field);
    }
}
