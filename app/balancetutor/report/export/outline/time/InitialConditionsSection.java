package balancetutor.report.export.outline.time;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Vessels;
import balancetutor.message.Phrase;
import balancetutor.process.ProcessUnit;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.Section;
import balancetutor.report.time.TimeFacts;
import balancetutor.report.time.TimeTables;
import java.util.List;

/** The states of each unit where its balances start. */
public record InitialConditionsSection(Dynamics dynamics, TimeFacts facts, TimeTables tables, DocumentBuilder out)
        implements Section {
    @Override
    public void write() {
        List<ProcessUnit> started = dynamics.flowsheet().units().stream()
                .filter(unit -> !tables.conditions(unit).isEmpty())
                .toList();
        if (!started.isEmpty()) {
            out.section("transient.initial");
        }
        if (!started.isEmpty()
                && !dynamics.initial()
                        .keySet()
                        .containsAll(dynamics.description().initial().keySet())) {
            out.lead(Phrase.of("transient.stated-start"));
            new FactTables(out).list(facts.statedStart());
        }
        for (ProcessUnit unit : started) {
            out.lead(Phrase.of("transient.initial-lead")
                    .withVolume("unit", unit.id())
                    .with("place", new Equation(Vessels.along(unit), Expr.ZERO)));
            new FactTables(out).list(tables.conditions(unit));
        }
    }

    @Override
    public void writeBlank() {
        if (dynamics.flowsheet().units().stream().anyMatch(unit -> unit.model() != ProcessUnit.Model.CSTR)) {
            out.section("transient.initial");
            out.lead(Phrase.of("transient.ask-initial"));
            out.room(3);
        }
    }
}
