package balancetutor.ui.network;

import atlantafx.base.theme.Styles;
import balancetutor.chemistry.Formula;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.network.Network;
import balancetutor.model.network.NetworkNames;
import balancetutor.notation.SumReader;
import balancetutor.process.Flowsheet;
import balancetutor.report.NetworkTables;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Stage;
import balancetutor.tutor.stages.network.NetworkChecker;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.kit.Screen;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.VerdictStyle;
import balancetutor.ui.kit.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/**
 * A lesson's reaction network: its matrices, what follows from them, and fields in which to test a reaction or a
 * conserved quantity.
 */
public final class NetworkScreen implements Screen {
    /** How much may be shown without giving answers away. */
    public enum Access {
        ALL,
        BEFORE_STAGE,
        IN_TEST
    }

    private static final int MOST_LISTED = 60;

    private final Shell shell;
    private final Widgets widgets;
    private final String lesson;
    private final Network network;
    private final NetworkNames names;
    private final NetworkTables tables;
    private final NetworkChecker checker;
    private final Node content;

    public NetworkScreen(Shell shell, Lesson lesson, Access access) {
        this.shell = shell;
        this.lesson = lesson.title();
        widgets = new Widgets(shell.words(), new Highlighting());
        network = Network.of(lesson.problem().flowsheet());
        names = new NetworkNames(network, false);
        tables = new NetworkTables(network, names);
        checker = new NetworkChecker(network);
        VBox page = Widgets.styled(Widgets.column(matrices(access == Access.ALL)), "network", "cards");
        page.getStylesheets().add(MatrixView.stylesheet());
        VBox reactions = card(
                "network.reactions",
                listing(tables.reactions().stream().map(this::row).toList()));
        String key = speciesKey();
        if (!key.isEmpty()) {
            reactions.getChildren().add(Widgets.paragraph(key, "soft", "small"));
        }
        if (access == Access.ALL) {
            reactions
                    .getChildren()
                    .addAll(
                            widgets.sentence(names.rank()),
                            listing(tables.dependent().stream().map(this::row).toList()));
            page.getChildren()
                    .add(cards(
                            reactions,
                            conserved(),
                            card(
                                    "network.propose.conserved",
                                    proposing(),
                                    widgets.label("network.try", "strong"),
                                    trying(true))));
        } else {
            VBox locked = card(
                    "network.topic.conserved",
                    Widgets.row(
                            Widgets.icon(Feather.LOCK, "soft"),
                            Widgets.growing(widgets.sentence(
                                    Phrase.of(
                                            access == Access.IN_TEST ? "network.locked.test" : "network.locked.stage"),
                                    "soft"))));
            page.getChildren()
                    .add(
                            access == Access.IN_TEST
                                    ? cards(reactions, locked)
                                    : cards(reactions, locked, card("network.try", trying(false))));
        }
        content = Widgets.named(Widgets.scrolling(page), "network");
    }

    /**
     * Whether the lesson has a network to show. A lesson in time often compares reactors on copies of one reaction,
     * which are no network.
     */
    public static boolean isOfferedFor(Lesson lesson) {
        Flowsheet flowsheet = lesson.problem().flowsheet();
        return Network.isShownFor(flowsheet)
                && (!(lesson.kind() instanceof LessonKind.InTime)
                        || lesson.tutorsNetwork()
                        || flowsheet.units().stream()
                                .anyMatch(unit -> unit.reactions().size() > 1));
    }

    /** The rows of the element matrix are conserved quantities, so it is shown only with the results. */
    private Node matrices(boolean withElements) {
        VBox card = Widgets.styled(Widgets.column(), "sheet");
        if (MatrixView.fits(network)) {
            Node stoichiometry = new MatrixView(widgets, "network.stoichiometry", tables.stoichiometry());
            card.getChildren()
                    .add(MatrixView.board(
                            widgets,
                            !withElements || network.elements().isEmpty()
                                    ? List.of(stoichiometry)
                                    : List.of(
                                            new MatrixView(widgets, "network.elements", tables.elements()),
                                            Widgets.text("×", "operator"),
                                            stoichiometry,
                                            Widgets.text("=", "operator"),
                                            new MatrixView(widgets, "network.product", tables.product()))));
        } else {
            card.getChildren().add(widgets.sentence(Phrase.of("network.too-large"), "soft"));
        }
        boolean sites = network.elements().keySet().stream().anyMatch(Formula::isSite);
        VerdictStyle look = VerdictStyle.of(withElements && names.isBalanced() ? Outcome.RIGHT : Outcome.NEUTRAL);
        if (withElements) {
            for (Phrase finding : names.balance()) {
                card.getChildren()
                        .add(Widgets.row(
                                look.icon(),
                                Widgets.growing(
                                        widgets.sentence(sites ? finding.then(Phrase.of("network.star")) : finding))));
            }
        }
        return card;
    }

    /** A key to the species whose ids are not formulas, since the problem's own key is out of view. */
    private String speciesKey() {
        return network.species().stream()
                .filter(each -> !each.name().equals(each.id())
                        && (each.formula() == null || !each.formula().text().equals(each.id())))
                .map(each -> names.species(each.id()) + ":\u00a0" + each.name())
                .collect(Collectors.joining("; "));
    }

    private VBox conserved() {
        List<Node> rows = new ArrayList<>();
        for (Network.Conserved law : network.conserved()) {
            HBox row = row(names.quantity(law.weights()));
            names.meaning(law.weights())
                    .ifPresent(what -> row.getChildren().add(Widgets.firm(widgets.label(what, "soft", "small"))));
            rows.add(row);
        }
        return card("network.topic.conserved", widgets.sentence(names.conservedCount()), listing(rows));
    }

    private Node proposing() {
        return trial("propose", "network.propose.conserved", "network.prompt.conserved", typed -> {
            try {
                return checker.quantity(SumReader.quantity(typed, network));
            } catch (SumReader.Unreadable e) {
                return Feedback.refused(e.phrase());
            }
        });
    }

    private Node trying(boolean withSum) {
        return trial("try", "network.try", "network.try.prompt", typed -> checker.reaction(typed, withSum));
    }

    /** A field, and below it the verdict on what was last entered. */
    private Node trial(String id, String name, String prompt, Function<String, Feedback> judge) {
        TextField field = Widgets.growing(Widgets.named(widgets.field(Phrase.of(name)), id));
        field.setPromptText(widgets.words().plain(prompt));
        HBox verdict = Widgets.named(Widgets.styled(Widgets.row(), "callout"), id + "-verdict");
        Widgets.show(verdict, false);
        Runnable check = () -> {
            Widgets.show(verdict, !field.getText().isBlank());
            if (verdict.isVisible()) {
                Feedback feedback = judge.apply(field.getText());
                VerdictStyle look = VerdictStyle.of(feedback.outcome());
                VerdictStyle.tint(verdict, look);
                verdict.getChildren()
                        .setAll(look.icon(), Widgets.growing(widgets.sentence(feedback.message(), "plain-ink")));
                field.setAccessibleHelp(widgets.spoken(feedback.message()));
            }
        };
        field.setOnAction(event -> check.run());
        return Widgets.column(
                Widgets.row(field, Widgets.named(widgets.button("network.check", check), id + "-check")), verdict);
    }

    private HBox row(Mention text) {
        return Widgets.styled(Widgets.row(Widgets.growing(widgets.sentence(text))), "finding-row");
    }

    private VBox listing(List<? extends Node> rows) {
        VBox list = Widgets.styled(Widgets.column(), "listing");
        list.getChildren().addAll(rows.subList(0, Math.min(MOST_LISTED, rows.size())));
        if (rows.size() > MOST_LISTED) {
            list.getChildren()
                    .add(widgets.label(Phrase.of("common.more").with("count", rows.size() - MOST_LISTED), "soft"));
        }
        return list;
    }

    private VBox card(String title, Node... body) {
        VBox card = Widgets.styled(Widgets.column(widgets.label(title, "strong")), "sheet");
        card.getChildren().addAll(body);
        card.setMinWidth(0);
        card.setPrefWidth(0);
        return Widgets.growing(card);
    }

    private static HBox cards(Node... cards) {
        return Widgets.styled(Widgets.row(cards), "cards");
    }

    @Override
    public String title() {
        return widgets.words().plain(Phrase.of("network.screen").with("lesson", lesson));
    }

    @Override
    public Node content() {
        return content;
    }

    @Override
    public List<Node> tools() {
        return List.of(Widgets.named(
                widgets.button(
                        "window.theory",
                        Feather.BOOK_OPEN,
                        () -> shell.showTheory(Stage.NETWORK.theory()),
                        Styles.FLAT),
                "network-theory"));
    }
}
