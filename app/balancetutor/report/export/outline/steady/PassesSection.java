package balancetutor.report.export.outline.steady;

import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.Table;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.Section;
import balancetutor.solver.sequential.CalculationSection;
import balancetutor.solver.sequential.Pass;
import balancetutor.solver.sequential.SequentialRun;
import balancetutor.text.Figures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What the sequential method did: the order of the units, and the passes round each loop. */
public record PassesSection(SequentialRun run, DocumentBuilder out) implements Section {
    /** A long iteration is shown by this many passes at each end. */
    private static final int SHOWN = 12;

    @Override
    public void write() {

        out.lead(Phrase.of("sequential.order").withAll("units", run.order(), Mention.OfVolume::new));
        List<CalculationSection> loops = run.loops();
        if (loops.isEmpty()) {
            out.lead(Phrase.of("sequential.no-recycle"));
        }

        Map<Integer, List<Pass>> byLoop =
                run.passes().stream().collect(Collectors.groupingBy(Pass::loop, TreeMap::new, Collectors.toList()));
        byLoop.forEach((loop, passes) -> {
            out.lead(Phrase.of("sequential.loop")
                    .withAll("units", loops.get(loop).units(), Mention.OfVolume::new)
                    .withAll("streams", loops.get(loop).tears(), Mention.OfStream::new)
                    .with("count", loops.get(loop).tears().size())
                    .with(
                            "method",
                            Phrase.of("sequential.acceleration."
                                    + run.acceleration().code())));
            out.add(out.figures(table(passes, out.words().figures())));
        });
    }

    private static Table table(List<Pass> passes, Figures figures) {
        List<Mention> header = new ArrayList<>(List.of(Phrase.of("sequential.pass")));
        for (Symbol flow : passes.get(0).flows()) {
            header.add(Phrase.of("sequential.guessed").with("flow", flow));
            header.add(Phrase.of("sequential.calculated").with("flow", flow));
        }
        header.add(Phrase.of("sequential.error"));
        List<List<Mention>> rows = new ArrayList<>();
        for (Pass pass : passes) {
            if (pass.number() <= SHOWN || pass.number() > passes.size() - SHOWN) {
                List<Mention> cells = new ArrayList<>(List.of(new Mention.Count(pass.number())));
                for (int i = 0; i < pass.flows().size(); i++) {
                    cells.add(new Mention.Text(figures.of(pass.guessed().get(i), 6)));
                    cells.add(new Mention.Text(figures.of(pass.calculated().get(i), 6)));
                }
                cells.add(new Mention.Text(figures.of(pass.error(), 2)));
                rows.add(cells);
            } else if (pass.number() == SHOWN + 1) {
                rows.add(Collections.nCopies(header.size(), new Mention.Text("…")));
            }
        }
        return new Table(header, rows);
    }
}
