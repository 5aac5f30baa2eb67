package balancetutor.report.export.document;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.message.Mention;
import balancetutor.report.Table;
import balancetutor.text.Words;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlainTextTest {
    private final DocumentBuilder out = DocumentBuilder.brief(Words.english());

    @Test
    void mathematicsIsTypedAndListsAreIndented() {
        out.section("export.problem");
        out.markdown("Find `m[2]`.\n\n1. With `x[1,A] = 0.2`\n   - and **no** loss");

        assertThat(PlainText.of(out.document("Dryer", Table.BLANK)).lines())
                .containsExactly(
                        "Dryer",
                        "",
                        "The problem",
                        "───────────",
                        "Find m[2].",
                        "  1. With x[1,A] = 0.2",
                        "       • and no loss");
    }

    @Test
    void aWideTableOfFiguresGoesOnBelowItselfWithItsHeadings() {
        Mention wide = new Mention.Text("w".repeat(45));
        Table table = new Table(
                List.of(Table.BLANK, wide, wide, wide), List.of(Collections.nCopies(4, new Mention.Amount(2.5, ""))));
        String cell = " ".repeat(44) + "2.5";

        assertThat(PlainText.of(out.figures(table)).lines().filter(line -> line.contains("2.5")))
                .containsExactly("  2.5" + cell + cell, "  2.5" + cell);
    }
}
