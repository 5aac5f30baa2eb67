package balancetutor.ui.lesson;

import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.Model;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.report.energy.ThermalData;
import balancetutor.report.steam.SteamAppendix;
import balancetutor.thermo.water.If97;
import balancetutor.thermo.water.Water;
import balancetutor.ui.kit.Widgets;
import balancetutor.units.Constants;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** The steam tables: a look-up by pressure, temperature or both, the page of that pressure, and a reading between its rows. */
final class SteamPanel extends VBox {
    private final Widgets widgets;
    private final ThermalData data;
    private final SteamAppendix tables;
    private final TextField pressure;
    private final TextField temperature;
    private final TextField enthalpy;
    private final VBox found = Widgets.named(Widgets.column(), "steam-found");
    private final VBox between = Widgets.named(Widgets.column(), "steam-between");
    private final VBox page = Widgets.named(Widgets.column(), "steam-page");
    private final Node reader;
    private ToDoubleFunction<Symbol> known = symbol -> Double.NaN;

    SteamPanel(Widgets widgets, Model model) {
        this.widgets = widgets;
        data = new ThermalData(model);
        tables = new SteamAppendix(model.problem());
        getStyleClass().addAll("stack", "panel-body", "statement", "thermal");
        pressure = field("pressure");
        temperature = field("temperature");
        enthalpy = field("enthalpy");
        enthalpy.setPromptText(data.unitOf(Quantity.ENTHALPY));
        pressure.setPromptText(data.unitOf(Quantity.PRESSURE));
        temperature.setPromptText(data.unitOf(Quantity.TEMPERATURE));
        List<Node> offers = new ArrayList<>(List.of(widgets.label("steam.table.streams", "soft")));
        for (Stream stream : tables.statedStreams()) {
            offers.add(Widgets.named(
                    widgets.button(new Mention.Text(stream.id()), () -> turnTo(stream), "chip", "small"),
                    "steam-of-" + stream.id()));
        }
        reader = row(List.of(widgets.label("steam.table.read", "soft"), enthalpy));
        getChildren()
                .addAll(
                        row(List.of(widgets.label("thermal.look-up", "soft"), pressure, temperature)),
                        row(offers.size() > 1 ? offers : List.of()),
                        found,
                        reader,
                        between,
                        page,
                        widgets.sentence(tables.key(), "soft", "small"));
        data.steamReference().ifPresent(note -> getChildren().add(widgets.sentence(note, "soft", "small")));
        tables.statedStreams().stream().findFirst().ifPresent(this::turnTo);
        lookUp();
    }

    /** Puts the streams whose states are known in their places on the page. */
    void show(ToDoubleFunction<Symbol> values) {
        known = values;
        lookUp();
    }

    private static Node row(List<Node> nodes) {
        return Widgets.styled(Widgets.wrapping(nodes), "tight");
    }

    private TextField field(String name) {
        TextField field = Widgets.named(
                Widgets.styled(widgets.field(Phrase.of("steam.table.field." + name)), "short"), "steam-" + name);
        field.textProperty().addListener((property, before, now) -> lookUp());
        return field;
    }

    private void turnTo(Stream stream) {
        pressure.setText(spelt(Quantity.PRESSURE, tables.given(Quantity.PRESSURE, stream)));
        temperature.setText(spelt(Quantity.TEMPERATURE, tables.given(Quantity.TEMPERATURE, stream)));
    }

    private String spelt(Quantity quantity, OptionalDouble value) {
        return value.isEmpty() ? "" : widgets.words().plain(data.amount(quantity, value.getAsDouble()));
    }

    private void lookUp() {
        OptionalDouble bar = data.read(Quantity.PRESSURE, pressure.getText());
        OptionalDouble kelvin = data.read(Quantity.TEMPERATURE, temperature.getText());
        List.of(found, between, page).forEach(part -> part.getChildren().clear());
        boolean hasPage =
                bar.isPresent() && Water.covers(If97.HIGHEST_KELVIN, bar.getAsDouble() * Constants.PASCALS_PER_BAR);
        Widgets.show(reader, hasPage);
        if (bar.isEmpty() && !pressure.getText().isBlank()) {
            notice("thermal.look-up.bad-pressure");
        } else if (kelvin.isEmpty() && !temperature.getText().isBlank()) {
            notice("thermal.look-up.bad-temperature");
        } else if (bar.isPresent() && kelvin.isPresent()) {
            showState(kelvin.getAsDouble(), bar.getAsDouble());
        } else if (bar.isPresent() || kelvin.isPresent()) {
            showSaturation(
                    kelvin.orElseGet(() -> Water.saturationTemperature(bar.getAsDouble() * Constants.PASCALS_PER_BAR)));
        } else {
            found.getChildren().add(widgets.sentence(Phrase.of("steam.table.how"), "soft"));
        }
        if (hasPage) {
            showPage(bar.getAsDouble());
        }
        Widgets.show(between, !between.getChildren().isEmpty());
    }

    private void showState(double kelvin, double bar) {
        double pascal = bar * Constants.PASCALS_PER_BAR;
        double boils = Water.saturationTemperature(pascal);
        if (Math.abs(kelvin - boils) < Water.ROUNDING && Water.coversSaturation(boils)) {
            showSaturation(boils);
        } else if (Water.covers(kelvin, pascal)) {
            found.getChildren()
                    .addAll(heading("steam.table.state", kelvin, bar), widgets.table(tables.at(kelvin, bar)));
        } else {
            notice("steam.table.outside");
        }
    }

    private void showSaturation(double kelvin) {
        if (Water.coversSaturation(kelvin)) {
            double bar = Water.saturationPressure(kelvin) / Constants.PASCALS_PER_BAR;
            found.getChildren()
                    .addAll(heading("steam.table.saturated", kelvin, bar), widgets.table(tables.saturatedAt(kelvin)));
        } else {
            notice("steam.table.no-saturation");
        }
    }

    private void showPage(double bar) {
        OptionalDouble typed = data.read(Quantity.ENTHALPY, enthalpy.getText());
        if (typed.isPresent()) {
            between.getChildren()
                    .add(widgets.sentence(tables.interpolation(
                            bar,
                            data.amount(Quantity.ENTHALPY, typed.getAsDouble()).value())));
        } else if (!enthalpy.getText().isBlank()) {
            between.getChildren().add(widgets.sentence(Phrase.of("steam.table.beyond"), "tone-notice", "small"));
        }
        page.getChildren()
                .addAll(
                        widgets.sentence(
                                Phrase.of("steam.table.page").with("pressure", data.amount(Quantity.PRESSURE, bar)),
                                "strong"),
                        widgets.table(tables.page(bar, known)));
    }

    private Node heading(String key, double kelvin, double bar) {
        return widgets.sentence(
                Phrase.of(key)
                        .with("temperature", data.amount(Quantity.TEMPERATURE, kelvin))
                        .with("pressure", data.amount(Quantity.PRESSURE, bar)),
                "strong");
    }

    private void notice(String key) {
        found.getChildren().add(widgets.sentence(Phrase.of(key), "tone-notice", "small"));
    }
}
