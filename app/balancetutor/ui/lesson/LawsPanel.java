package balancetutor.ui.lesson;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Description;
import balancetutor.dynamics.DynamicNames;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Instant;
import balancetutor.dynamics.Letter;
import balancetutor.dynamics.Measures;
import balancetutor.lesson.Lesson;
import balancetutor.process.Mention;
import balancetutor.process.Phrase;
import balancetutor.process.Species;
import balancetutor.report.Table;
import balancetutor.report.drawing.TimeCards;
import balancetutor.ui.kit.Parts;
import balancetutor.ui.kit.Sentence;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** What a lesson in time gives to write its balances with: laws, definitions, parameters and constants, each under its own symbol. */
final class LawsPanel extends VBox {
    private final Parts parts;
    private final Dynamics dynamics;

    LawsPanel(Parts parts, Lesson lesson, Dynamics dynamics) {
        this.parts = parts;
        this.dynamics = dynamics;
        getStyleClass().addAll("stack", "panel-body", "statement");
        setId("laws");
        Description stated = dynamics.description();
        List<Node> laws = new ArrayList<>();
        List<Node> figures = new ArrayList<>();
        TimeCards cards = TimeCards.of(dynamics);
        Set<Symbol> used = cards.names();
        stated.given().forEach((symbol, law) -> {
            if (cards.entry(symbol).given() instanceof Expr.Num number) {
                figures.add(figure(symbol, number.value(), dynamics.unitOf(symbol), DynamicNames.of(symbol, dynamics)));
            } else {
                laws.add(entry(
                        parts.math(new Equation(symbol, law)),
                        DynamicNames.of(symbol, dynamics),
                        dynamics.unitOf(symbol)));
            }
        });
        stated.definitions()
                .forEach(each -> laws.add(entry(
                        parts.math(new Equation(each.symbol(), each.expression())),
                        new Mention.Text(each.label()),
                        each.unit())));
        section("time-view.laws", laws);
        section(
                "time-view.parameters",
                lesson.parameters().stream()
                        .filter(each -> used.contains(Symbol.of(each.name())))
                        .map(each -> figure(
                                Symbol.of(each.name()),
                                each.value(),
                                "",
                                each.label().equals(each.name()) ? Table.BLANK : new Mention.Text(each.label())))
                        .toList());
        constants(used)
                .forEach(symbol -> figures.add(figure(
                        symbol,
                        new Instant(dynamics, Map.of()).value(symbol),
                        dynamics.unitOf(symbol),
                        DynamicNames.of(symbol, dynamics))));
        section("time-view.figures", figures);
        // Where there is a statement, reading these from it is a stage's task.
        if (lesson.statement().isBlank()) {
            section(
                    "time-view.start",
                    stated.initial().entrySet().stream()
                            .map(each -> figure(
                                    each.getKey(),
                                    each.getValue(),
                                    dynamics.unitOf(each.getKey()),
                                    DynamicNames.of(each.getKey(), dynamics)))
                            .toList());
        }
    }

    /** Those that come from the program's own tables, and so stand nowhere in the lesson. */
    private List<Symbol> constants(Set<Symbol> used) {
        Description stated = dynamics.description();
        Set<Symbol> symbols = new LinkedHashSet<>();
        if (used.contains(Letter.GAS_CONSTANT)) {
            symbols.add(Letter.GAS_CONSTANT);
        }
        if (stated.energy().isBalanced()) {
            for (Species species : stated.flowsheet().species()) {
                symbols.add(Letter.HEAT_CAPACITY.at(species.id()));
                if (stated.isGas()) {
                    symbols.add(Letter.ISOCHORIC_HEAT_CAPACITY.at(species.id()));
                }
            }
            stated.flowsheet().reactions().forEach(reaction -> symbols.add(Letter.REACTION_ENTHALPY.at(reaction.id())));
        }
        return symbols.stream()
                .filter(symbol -> !stated.given().containsKey(symbol)
                        && dynamics.isDefined(symbol)
                        && dynamics.basesOf(symbol).isEmpty())
                .toList();
    }

    private void section(String key, List<Node> entries) {
        if (!entries.isEmpty()) {
            getChildren().add(parts.label(key, "eyebrow"));
            getChildren().addAll(entries);
        }
    }

    private Node figure(Symbol symbol, double value, String unit, Mention name) {
        String printed =
                symbol.equals(Letter.GAS_CONSTANT) ? dynamics.measures().of(Letter.HEAT_CAPACITY) : unit;
        Sentence line = parts.sentence(Phrase.of("thermal.equals")
                .with("symbol", symbol)
                .with("value", new Mention.Amount(value, Measures.printed(printed), 6)));
        return entry(line, name, "");
    }

    private Node entry(Node line, Mention name, String unit) {
        String about = parts.words().plain(name) + (unit.isEmpty() ? "" : " (" + Measures.printed(unit) + ")");
        VBox entry = Parts.styled(new VBox(line), "law");
        if (!about.isBlank()) {
            entry.getChildren().add(Parts.paragraph(about, "soft", "small"));
        }
        return entry;
    }
}
