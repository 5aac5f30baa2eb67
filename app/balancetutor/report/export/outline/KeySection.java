package balancetutor.report.export.outline;

import balancetutor.message.Mention;
import balancetutor.report.Table;
import balancetutor.report.answers.AskedResult;
import balancetutor.report.answers.PosedQuestion;
import balancetutor.report.answers.SolvedVariant;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.DocumentTable;
import balancetutor.report.export.document.Inline;
import balancetutor.report.export.document.Section;
import balancetutor.text.Figures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One problem's part of a key. An answer that all variants share is given once, and the others in a row for each variant. */
record KeySection(List<SolvedVariant> variants, DocumentBuilder out) implements Section {
    /** With their margins, so many numbers fit across a page. */
    private static final int ACROSS = 5;

    /** A question in each variant; null where that variant does not have it. */
    private record Column(PosedQuestion first, List<@Nullable PosedQuestion> each) {
        boolean isSame(Function<PosedQuestion, Mention> part) {
            return each.stream()
                    .allMatch(other -> other != null && part.apply(other).equals(part.apply(first)));
        }
    }

    @Override
    public void write() {
        List<Column> numbers = new ArrayList<>();
        for (Column column : columns()) {
            PosedQuestion question = column.first();
            List<Inline> runs = new ArrayList<>(new PosedProblem(variants.get(0), out).terms(question));
            if (!column.isSame(PosedQuestion::text)) {
                runs.addAll(out.runs(
                        new Mention.Text(" " + out.words().plain("paper.key.first-wording")), Inline.Style.SOFT));
            }
            boolean shared = column.isSame(PosedQuestion::answer);
            if (shared && question.number() != null) {
                runs.add(Inline.BREAK);
                runs.addAll(answer(question, variants.get(0), Inline.Style.RESULT));
            }
            out.add(new DocumentElement.Item(
                    question.marker(),
                    shared && question.number() == null
                            ? out.answered(question.text(), runs, question.answer())
                            : out.passage(DocumentElement.Role.BODY, question.text(), runs)));
            if (!shared && question.number() == null) {
                out.add(table(DocumentTable.Kind.TEXT, List.of(column)));
            } else if (!shared) {
                numbers.add(column);
            }
        }
        if (!numbers.isEmpty()) {
            table(DocumentTable.Kind.FIGURES, numbers).split(ACROSS).forEach(out::add);
        }
    }

    private List<Column> columns() {
        Map<String, Column> columns =
                new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
        for (int i = 0; i < variants.size(); i++) {
            for (PosedQuestion question : PosedQuestion.in(variants.get(i))) {
                columns.computeIfAbsent(
                                question.letter(),
                                letter -> new Column(
                                        question, new ArrayList<>(Collections.nCopies(variants.size(), null))))
                        .each()
                        .set(i, question);
            }
        }
        return List.copyOf(columns.values());
    }

    private DocumentTable table(DocumentTable.Kind kind, List<Column> columns) {
        List<List<Inline>> header = new ArrayList<>(List.of(out.runs("export.key.variant")));
        for (Column column : columns) {
            AskedResult number = column.first().number();
            header.add(out.runs(
                    new Mention.Text((column.first().marker() + " " + (number == null ? "" : number.unit())).strip())));
        }
        List<DocumentTable.Line> lines = new ArrayList<>();
        for (int i = 0; i < variants.size(); i++) {
            List<List<Inline>> cells = new ArrayList<>(
                    List.of(out.runs(new Mention.Count(variants.get(i).number()))));
            for (Column column : columns) {
                PosedQuestion question = column.each().get(i);
                cells.add(
                        question == null
                                ? out.cell(Table.BLANK, 0)
                                : answer(question, variants.get(i), Inline.Style.PLAIN));
            }
            lines.add(new DocumentTable.Line(DocumentTable.Rule.LIGHT, cells));
        }
        return new DocumentTable(kind, header, lines);
    }

    /** A number goes with its margin; its unit is in the question. */
    private List<Inline> answer(PosedQuestion question, SolvedVariant variant, Inline.Style style) {
        AskedResult number = question.number();
        if (number == null) {
            return out.runs(question.answer(), style);
        }
        double value = number.in(variant).orElseThrow();
        double margin = number.margin(variant);
        // As many figures as reach the margin's second, so that a temperature in kelvins keeps its decimals.
        int figures = margin > 0 && value != 0
                ? (int) (Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(margin))) + 2
                : 0;
        Figures digits = out.words().figures();
        List<Inline> runs =
                new ArrayList<>(DocumentBuilder.figure(digits.of(value, Math.max(4, Math.min(7, figures))), style));
        runs.add(new Inline.Text("\u00a0±\u00a0", Inline.Style.SOFT));
        runs.addAll(DocumentBuilder.figure(digits.of(margin, 2), Inline.Style.SOFT));
        return runs;
    }
}
