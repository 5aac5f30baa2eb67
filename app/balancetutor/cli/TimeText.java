package balancetutor.cli;

import balancetutor.algebra.Expr;
import balancetutor.dynamics.DynamicNames;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Simulation;
import balancetutor.dynamics.TransientProblem;
import balancetutor.lesson.Lesson;
import balancetutor.message.Diagnostic;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.process.ProcessUnit;
import balancetutor.report.Table;
import balancetutor.report.plot.Plot;
import balancetutor.report.plot.Plots;
import balancetutor.report.time.Fact;
import balancetutor.report.time.TimeFacts;
import balancetutor.report.time.TimeTables;
import java.util.List;

/** The sections of a worked lesson in time, as text. */
record TimeText(Lesson lesson, Simulation run, Console console) {
    /** Of the points of a curve, a terminal shows this many steps. */
    private static final int STEPS = 10;

    void print(List<Diagnostic> diagnostics) {
        Dynamics dynamics = run.dynamics();
        TimeFacts facts = new TimeFacts(lesson, dynamics);
        TimeTables tables = new TimeTables(run);
        SolutionText.title(lesson, console);
        if (dynamics.flowsheet().units().stream()
                .anyMatch(unit -> unit.reactions().size() > 1)) {
            SolveNetwork.print(dynamics.flowsheet(), console);
        }
        console.say(facts.assumptions());
        console.out().println();
        list("transient.data", facts.data());
        console.say(Phrase.of("transient.balances"));
        for (ProcessUnit unit : dynamics.flowsheet().units()) {
            dynamics.holdupsOf(unit)
                    .forEach(transientBalance -> line(
                            plain(new Mention.OfEquation(transientBalance.equation())),
                            DynamicNames.of(transientBalance, dynamics)));
        }
        console.out().println();
        list("transient.where", facts.meanings());
        list(
                "transient.initial",
                dynamics.flowsheet().units().stream()
                        .flatMap(unit -> tables.conditions(unit).stream())
                        .toList());
        for (Table curves : tables.curves(STEPS)) {
            table("transient.curves", curves);
        }
        if (run.status() == Status.SOLVED) {
            table("transient.outlets", tables.outlets());
            tables.steady().ifPresent(steady -> table("transient.steady", steady));
        }
        for (TransientProblem.Sought sought : dynamics.description().sought()) {
            run.valueOf(sought)
                    .ifPresent(value -> console.say(Phrase.of("cli.find")
                            .with("label", TimeTables.labelOf(sought.find()))
                            .with("id", sought.find().id())
                            .with("value", new Mention.Amount(value, TimeTables.unitOf(sought, dynamics)))));
        }
        verdicts();
        console.print(diagnostics);
        console.say(Phrase.of(run.status() == Status.SOLVED ? "transient.status.solved" : "transient.status.stopped"));
    }

    /** Whether each plotted limit is kept. */
    private void verdicts() {
        Plots plots = new Plots(lesson, run, console.words());
        for (int i = 0; i < lesson.plots().size(); i++) {
            if (lesson.plots().get(i).limit() != null) {
                plots.draft(i).notes().stream()
                        .filter(note -> note.tone() != Plot.Tone.NOTICE)
                        .forEach(note -> console.out().println(note.text()));
            }
        }
    }

    private void table(String title, Table table) {
        if (!table.rows().isEmpty()) {
            console.say(Phrase.of(title));
            TextTable.print(table, true, console);
        }
    }

    private void list(String title, List<Fact> facts) {
        if (facts.isEmpty()) {
            return;
        }
        console.say(Phrase.of(title));
        for (Fact fact : facts) {
            Expr law = fact.law();
            String text = fact.symbol() + (law == null ? "" : " = " + plain(new Mention.OfExpr(law)));
            if (fact.value().isPresent()) {
                text += " = " + plain(new Mention.Amount(fact.value().getAsDouble(), fact.unit(), 6));
            }
            line(text, fact.value().isPresent() ? fact.name() : TimeTables.withUnit(fact.name(), fact.unit()));
        }
        console.out().println();
    }

    private void line(String text, Mention name) {
        console.out().printf("  %-60s  (%s)%n", text, plain(name));
    }

    private String plain(Mention mention) {
        return console.words().plain(mention);
    }
}
