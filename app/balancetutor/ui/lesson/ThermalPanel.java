package balancetutor.ui.lesson;

import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import balancetutor.report.Table;
import balancetutor.report.energy.ThermalData;
import balancetutor.thermo.Substance;
import balancetutor.ui.kit.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** The lesson's thermal data, and its species' enthalpies at any temperature, as a textbook's tables would give them. */
final class ThermalPanel extends VBox {
    private final Widgets widgets;
    private final ThermalData data;
    private final TextField temperature;
    private final TextField pressure;
    private final VBox found = Widgets.named(Widgets.column(), "looked-up");

    ThermalPanel(Widgets widgets, ThermalData data) {
        this.widgets = widgets;
        this.data = data;
        getStyleClass().addAll("stack", "panel-body", "statement", "thermal");
        temperature = field(Quantity.TEMPERATURE, "temperature", Substance.STANDARD_KELVIN);
        pressure = field(Quantity.PRESSURE, "pressure", 1);
        getChildren().add(offers(Quantity.TEMPERATURE, temperature, widgets.label("thermal.look-up", "soft")));
        if (data.hasRealGases()) {
            getChildren().add(offers(Quantity.PRESSURE, pressure, widgets.label("common.and", "soft")));
        }
        getChildren().addAll(found, widgets.label("thermal.standard", "eyebrow"), widgets.table(data.constants()));
        data.facts().forEach(fact -> getChildren().add(widgets.sentence(fact)));
        getChildren().add(widgets.sentence(data.referenceState()));
        data.sources().forEach(source -> getChildren().add(widgets.sentence(source, "soft", "small")));
        lookUp();
    }

    /** A field for the temperature or pressure to look up. It starts at the highest value that the problem gives. */
    private TextField field(Quantity quantity, String name, double otherwise) {
        TextField field = Widgets.named(
                Widgets.styled(widgets.field(Phrase.of("thermal.look-up." + name)), "short"), "look-up-" + name);
        List<Double> given = data.given(quantity);
        field.setText(spelt(quantity, given.isEmpty() ? otherwise : given.get(given.size() - 1)));
        field.textProperty().addListener((property, before, now) -> lookUp());
        return field;
    }

    private Node offers(Quantity quantity, TextField field, Label lead) {
        List<Node> nodes = new ArrayList<>(List.of(lead, field));
        for (double value : data.given(quantity)) {
            String text = spelt(quantity, value);
            nodes.add(widgets.button(new Mention.Text(text), () -> field.setText(text), "chip", "small"));
        }
        return Widgets.styled(Widgets.wrapping(nodes), "tight");
    }

    private String spelt(Quantity quantity, double value) {
        return widgets.words().plain(data.amount(quantity, value).withFigures(6));
    }

    private void lookUp() {
        OptionalDouble typed = data.read(Quantity.TEMPERATURE, temperature.getText());
        if (typed.isEmpty()) {
            found.getChildren().setAll(notice(Phrase.of("thermal.look-up.bad-temperature")));
            return;
        }
        double kelvin = typed.getAsDouble();
        Table table = data.at(kelvin);
        found.getChildren()
                .setAll(
                        widgets.label(
                                Phrase.of("thermal.look-up.at").with("temperature", data.temperature(kelvin)),
                                "eyebrow"),
                        widgets.table(table));
        data.warningAt(kelvin).ifPresent(warning -> found.getChildren().add(1, notice(warning)));
        if (data.hasRealGases()) {
            data.read(Quantity.PRESSURE, pressure.getText())
                    .ifPresentOrElse(
                            bar -> found.getChildren()
                                    .addAll(
                                            widgets.sentence(
                                                    Phrase.of("thermal.real-gases")
                                                            .with("pressure", spelt(Quantity.PRESSURE, bar)),
                                                    "soft",
                                                    "small"),
                                            widgets.table(data.realGases(kelvin, bar))),
                            () -> found.getChildren().add(notice(Phrase.of("thermal.look-up.bad-pressure"))));
        }
        found.getChildren().add(widgets.sentence(data.key(), "soft", "small"));
    }

    private Node notice(Phrase text) {
        return widgets.sentence(text, "tone-notice", "small");
    }
}
