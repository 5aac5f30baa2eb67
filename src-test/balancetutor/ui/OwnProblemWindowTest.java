package balancetutor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.process.Focus;
import balancetutor.ui.studio.board.BoardItem;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

/** Homework, from the course screen to a checked line. A click, a choice and a typed field are one action each. */
class OwnProblemWindowTest extends WindowTestBase {
    private int actions;

    /** Felder and Rousseau's example 4.7-2, whose recycle ratio is 9.01. */
    @Test
    void thePropaneProblemHasItsFirstLineCheckedWithin35Actions() {
        tap("#own-problem");
        tap("#start-recycle");
        fill("Reaction 1", "C3H8 -> C3H6 + H2");
        say("1", "100 mol propane");
        say("4", "propane, propylene, hydrogen");
        say("5", "propane, propylene");

        tap(named("Relations"));
        tap(named("Overall conversion of propane is … %"));
        fill("Share converted", "95");
        tap("#add-relation");
        tap(named("… % of a species leaves in a stream"));
        fill("Share recovered", "0.555");
        choose("Species", "propane");
        choose("To stream", "4 · product");
        assertThat(textOf("#relation-reading")).isEqualTo("Of the propane in stream 3, 0.555 % reaches stream 4.");
        tap("#add-relation");
        tap(named("One flow is … % of another"));
        fill("Per cent", "5");
        tap(named("Ratio of"));
        fill("Ratio of", "n[R,propylene]");
        tap(named("To"));
        fill("To", "propylene in product");
        named("Your problem is complete");

        tap("#check-working");
        writeLine("n4C3H8 = 0.05*100");
        assertThat(verdictOn(1)).contains("Right");
        assertThat(actions).isEqualTo(26).isLessThanOrEqualTo(35);

        writeLine("n5/n1 = 9.01");
        assertThat(verdictOn(2)).doesNotContain("Not yet");
        writeLine("n5/n1 = 0.088");
        assertThat(verdictOn(3)).contains("Not yet");
    }

    /** 100 mol of methane need 200 mol of oxygen, and get 240. */
    @Test
    void aBurnersWorkingIsResumedAndJudgedAgainAfterAnEdit() {
        tap("#own-problem");
        tap("#start-burner");
        fill("Reaction 1", "methane + 2 O2 -> CO2 + 2 water");
        say("1", "100 mol");
        say("3", "O2, N2, CO2, water");
        tap(named("Relations"));
        tap(named("A reactant is fed in … % excess"));
        fill("Excess", "20");
        choose("Species in excess", "oxygen");
        named("Your problem is complete");
        tap("#check-working");
        writeLine("n2O2 = 1.2*2*100");
        writeLine("n3CO2 = n1");
        assertThat(verdictOn(1)).contains("Right");

        robot.interact(frame::back);
        robot.interact(frame::back);
        tap("#resume-0");
        say("1", "70 mol");
        tap("#check-working");
        assertThat(verdictOn(1)).contains("Not yet");
        assertThat(verdictOn(2)).contains("Right");
    }

    @Test
    void aShareIsInPerCentWhateverItsSizeAndAFractionIsOneClickAway() {
        tap("#own-problem");
        tap("#start-bypass");
        tap(named("Splitter T."));
        tap(named("Value of the split"));
        fill("Value of the split", "0.4");
        named("0.4 was read as 0.4 %.");
        tap(named("I meant 40 %"));
        assertThat(textOf(named("Value of the split"))).isEqualTo("40 %");
    }

    @Test
    void theTabsAndTheDrawingStayPutAndCellsShowAllTheirText() {
        tap("#own-problem");
        tap("#start-separator");
        say("1", "200 kmol/h, 40 % benzene, toluene");
        Set<List<Bounds>> places = new HashSet<>();
        for (String page : List.of("Species", "Flowsheet", "Relations", "Statement", "Data")) {
            tap(named(page));
            List<Node> watched = List.of(find(".tabs"), find(".board .unit .shell"));
            places.add(onFx(() -> watched.stream()
                    .map(node -> node.localToScene(node.getLayoutBounds()))
                    .toList()));
        }
        assertThat(places).hasSize(1);
        Node cell = find(named("The molar flow of stream 1 is given as 200 kmol/h"));
        assertThat(onFx(() -> ((javafx.scene.text.Text) cell.lookup(".text")).getText()))
                .isEqualTo("200 kmol/h");
    }

    private void tap(String selector) {
        actions++;
        click(selector);
    }

    /** The field must have the keyboard already. */
    private void fill(String field, String text) {
        until(
                field + " has the keyboard",
                () -> focused() instanceof TextField own && field.equals(own.getAccessibleText()));
        actions++;
        enter(text);
    }

    private void say(String stream, String data) {
        tap(marked(stream, node -> node instanceof BoardItem item && item.focus.equals(Focus.onStream(stream)))
                + " .plate");
        fill("Data of stream " + stream, data);
    }

    private void choose(String box, String choice) {
        ComboBox<?> combo = (ComboBox<?>)
                find(marked(box, node -> node instanceof ComboBox && box.equals(node.getAccessibleText())));
        actions++;
        robot.interact(() -> combo.getSelectionModel()
                .select(combo.getItems().stream().map(Object::toString).toList().indexOf(choice)));
    }

    private void writeLine(String line) {
        until(
                "the sheet has the keyboard",
                () -> focused() != null && "line".equals(focused().getId()));
        actions++;
        enter(line);
    }

    private String verdictOn(int line) {
        Node row = find("#line-" + line);
        return onFx(row::getAccessibleText);
    }

    /** A selector for the control of this spoken name. */
    private String named(String name) {
        return marked(
                name,
                node -> !node.getStyleClass().contains("eyebrow")
                        && (name.equals(node.getAccessibleText())
                                || (node instanceof Labeled label && name.equals(label.getText()))));
    }

    private String marked(String what, Predicate<Node> wanted) {
        String mark = "mark-" + UUID.randomUUID();
        until(
                what,
                () -> everythingIn(stage.getScene().getRoot()).stream()
                        .filter(wanted)
                        .findFirst()
                        .map(node -> node.getStyleClass().add(mark))
                        .isPresent());
        return "." + mark;
    }
}
