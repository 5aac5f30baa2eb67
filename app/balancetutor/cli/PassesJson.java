package balancetutor.cli;

import balancetutor.algebra.Symbol;
import balancetutor.solver.sequential.Pass;
import balancetutor.solver.sequential.SequentialRun;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;

/** What the sequential method did, as members of {@code solve}'s JSON object. */
final class PassesJson {

    private PassesJson() {}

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
