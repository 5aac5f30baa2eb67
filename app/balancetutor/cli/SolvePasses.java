package balancetutor.cli;

import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.Table;
import balancetutor.solver.sequential.CalculationSection;
import balancetutor.solver.sequential.Pass;
import balancetutor.solver.sequential.SequentialRun;
import balancetutor.text.Figures;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What the sequential method did, as text and as members of {@code solve}'s JSON object. */
final class SolvePasses {
    /** A long iteration is shown by this many passes at each end. */
    private static final int SHOWN = 12;

    private SolvePasses() {}

    static void print(SequentialRun run, Console console) {
        console.say(Phrase.of("sequential.order").withAll("units", run.order(), Mention.OfVolume::new));
        List<CalculationSection> loops = run.loops();
        if (loops.isEmpty()) {
            console.say(Phrase.of("sequential.no-recycle"));
        }
        console.out().println();
        Map<Integer, List<Pass>> byLoop =
                run.passes().stream().collect(Collectors.groupingBy(Pass::loop, TreeMap::new, Collectors.toList()));
        byLoop.forEach((loop, passes) -> {
            console.say(Phrase.of("sequential.loop")
                    .withAll("units", loops.get(loop).units(), Mention.OfVolume::new)
                    .withAll("streams", loops.get(loop).tears(), Mention.OfStream::new)
                    .with("count", loops.get(loop).tears().size())
                    .with(
                            "method",
                            Phrase.of("sequential.acceleration."
                                    + run.acceleration().code())));
            TextTable.print(table(passes, console.words().figures()), true, console);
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

    static void write(SequentialRun run, JsonWriter json) throws IOException {
        json.name("acceleration").value(run.acceleration().code());
        json.name("iterations").value(run.iterations());
        SolutionJson.strings(run.order(), json.name("order"));
        SolutionJson.strings(run.tears(), json.name("tears"));
        json.name("passes").beginArray();
        for (Pass pass : run.passes()) {
            json.beginObject().name("loop").value(pass.loop() + 1).name("pass").value(pass.number());
            write("guessed", pass.flows(), pass.guessed(), json);
            write("calculated", pass.flows(), pass.calculated(), json);
            json.name("error").jsonValue(SolutionJson.number(pass.error())).endObject();
        }
        json.endArray();
    }

    private static void write(String name, List<Symbol> flows, List<Double> values, JsonWriter json)
            throws IOException {
        json.name(name).beginObject();
        for (int i = 0; i < flows.size(); i++) {
            json.name(flows.get(i).toString()).jsonValue(SolutionJson.number(values.get(i)));
        }
        json.endObject();
    }
}
