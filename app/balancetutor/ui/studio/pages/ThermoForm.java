package balancetutor.ui.studio.pages;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.EnergyEdits;
import balancetutor.authoring.edits.SteamEdits;
import balancetutor.authoring.edits.ThermoEdits;
import balancetutor.authoring.edits.TimeEdits;
import balancetutor.lesson.implied.SteamReader;
import balancetutor.message.Phrase;
import balancetutor.solver.Solution;
import balancetutor.thermo.CriticalConstants;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Substance;
import balancetutor.thermo.Substances;
import balancetutor.ui.kit.Tooltips;
import balancetutor.ui.studio.forms.Form;
import balancetutor.ui.studio.forms.FormPage;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.StudioModel;
import balancetutor.units.Constants;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import balancetutor.units.Unit;
import balancetutor.units.UnitParser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;

/** The form for one species' thermal data: which bundled substance it is, and any figures that the lesson overrides. */
final class ThermoForm {
    /** The units of the bundled figures, each with the kind whose unit replaces it where the author uses another. */
    private static final Map<String, QuantityKind> UNITS = Map.of(
            "K",
            QuantityKind.TEMPERATURE,
            "bar",
            QuantityKind.ABSOLUTE_PRESSURE,
            "kJ/mol",
            QuantityKind.MOLAR_ENERGY,
            "J/(mol K)",
            QuantityKind.HEAT_CAPACITY,
            "kg/m3",
            QuantityKind.DENSITY);

    private final Map<String, String> lastShown = new HashMap<>();
    private final FormPage page;
    private final StudioModel model;
    private final Form form;

    ThermoForm(FormPage page) {
        this.page = page;
        model = page.model;
        form = page.form;
    }

    Object shape(Draft draft, JsonPath species) {
        return List.of(
                species,
                SteamEdits.propertiesOf(draft, species),
                EnergyEdits.isBalanced(draft) && !TimeEdits.isOn(draft),
                ThermoEdits.bundled(draft, species),
                ThermoEdits.isPerMass(draft, species),
                Arrays.stream(Phase.values())
                        .map(phase -> isPolynomial(
                                draft, species.then("thermo").then(phase.code()).then("cp")))
                        .toList());
    }

    Region build(Draft draft, JsonPath species) {
        String own = SteamEdits.propertiesOf(draft, species);
        if (own.isEmpty() && (!EnergyEdits.isBalanced(draft) || TimeEdits.isOn(draft))) {
            return figures(draft, species);
        }
        List<Form.Choice> models = List.of(
                new Form.Choice("", page.say("thermo.model.capacities")),
                new Form.Choice(SteamReader.TABLES, page.say("thermo.model.steam-tables")),
                new Form.Choice("stated", page.say("thermo.model.stated")));
        ComboBox<Form.Choice> choice = form.choice(
                page.say("thermo.model"),
                () -> models,
                () -> SteamEdits.propertiesOf(model.draft.get(), species),
                id -> model.edit(now -> SteamEdits.withProperties(now, species, id)));
        String about = own.equals(SteamReader.TABLES) ? "thermo.model.steam-about" : "thermo.model.stated-about";
        return StudioControls.styled(
                StudioControls.column(
                        StudioControls.level(
                                StudioControls.soft(page.say("thermo.model")),
                                form.at(species.then("properties"), StudioControls.wide(choice, 14))),
                        own.isEmpty() ? figures(draft, species) : StudioControls.note(page.say(about))),
                "compact");
    }

    private Region figures(Draft draft, JsonPath species) {
        JsonPath thermo = species.then("thermo");
        Optional<Substance> bundled = ThermoEdits.bundled(draft, species);
        List<Form.Choice> choices = new ArrayList<>(List.of(
                new Form.Choice("", page.say("thermo.automatic")),
                new Form.Choice(ThermoEdits.NONE, page.say("thermo.own"))));
        Substances.names().stream().sorted().forEach(name -> choices.add(new Form.Choice(name, name)));
        ComboBox<Form.Choice> substance =
                choice(page.say("thermo.substance"), thermo.then(ThermoEdits.SUBSTANCE), choices);
        substance.setMinWidth(Region.USE_PREF_SIZE);
        Label origin = StudioControls.note(bundled.map(each ->
                        model.words.plain(Phrase.of("studio.thermo.bundled").with("name", ThermoEdits.nameOf(each))))
                .orElse(page.say("thermo.unknown")));
        GridPane grid =
                page.table("phase.heading", "thermo.cp", "", "thermo.formation", "thermo.entropy", "thermo.density");
        for (Phase phase : Phase.values()) {
            phase(grid, thermo.then(phase.code()), phase, bundled.filter(each -> each.has(phase)));
        }
        Optional<CriticalConstants> critical = bundled.flatMap(Substance::critical);
        Optional<Double> boils = bundled.map(Substance::boilingPoint)
                .filter(OptionalDouble::isPresent)
                .map(OptionalDouble::getAsDouble);
        FlowPane changes = StudioControls.flow(
                labelled(
                        "latentHeat",
                        thermo,
                        bundled.filter(each -> each.has(Phase.GAS) && each.has(Phase.LIQUID))
                                .flatMap(each -> boils.map(kelvin ->
                                        (each.enthalpy(Phase.GAS, kelvin) - each.enthalpy(Phase.LIQUID, kelvin))
                                                / 1000)),
                        "kJ/mol"),
                labelled("boilingPoint", thermo, boils, "K"),
                labelled("fusionHeat", thermo, Optional.empty(), "kJ/mol"),
                labelled("meltingPoint", thermo, Optional.empty(), "K"));
        FlowPane constants = StudioControls.flow(
                labelled("temperature", thermo.then("critical"), critical.map(CriticalConstants::kelvin), "K"),
                labelled(
                        "pressure",
                        thermo.then("critical"),
                        critical.map(each -> each.pascal() / Constants.PASCALS_PER_BAR),
                        "bar"),
                labelled("acentric", thermo.then("critical"), critical.map(CriticalConstants::acentric), ""),
                labelled("cv", thermo.then(Phase.GAS.code()), Optional.empty(), "J/(mol K)"));
        return StudioControls.styled(
                StudioControls.column(
                        StudioControls.level(
                                form.at(thermo, StudioControls.wide(substance, 14)), StudioControls.growing(origin)),
                        grid,
                        changes,
                        constants,
                        StudioControls.labelled(field(page.say("thermo.source"), thermo.then("source"), "")),
                        StudioControls.note(bundled.map(each -> page.say("thermo.bundled-source", each.source()))
                                .orElse(""))),
                "compact");
    }

    private void phase(GridPane grid, JsonPath path, Phase phase, Optional<Substance> bundled) {
        String name = page.say("phase." + phase.code());
        JsonPath cp = path.then("cp");
        boolean polynomial = isPolynomial(model.draft.get(), cp);
        ToggleButton varying = form.chip(
                "Cp(T)",
                page.say("thermo.polynomial") + ": " + name,
                () -> isPolynomial(model.draft.get(), cp),
                on -> model.edit(draft -> ThermoEdits.withPolynomial(draft, cp, on)));
        Tooltips.give(varying, page.say("thermo.polynomial"));
        varying.setMinWidth(Region.USE_PREF_SIZE);
        Label label = new Label(name);
        label.setMinWidth(Region.USE_PREF_SIZE);
        double kelvin = Substance.STANDARD_KELVIN;
        grid.addRow(
                grid.getRowCount(),
                label,
                polynomial
                        ? StudioControls.wide(
                                field(page.say("thermo.unit") + ": " + name, cp.then("unit"), "J/(mol K)"), 9.5)
                        : figure("cp", name, path, bundled.map(each -> each.heatCapacity(phase, kelvin)), "J/(mol K)"),
                varying,
                figure("formation", name, path, bundled.map(each -> each.formation(phase) / 1000), "kJ/mol"),
                figure(
                        "entropy",
                        name,
                        path,
                        bundled.filter(each -> each.hasEntropy(phase)).map(each -> each.entropy(phase, kelvin)),
                        "J/(mol K)"),
                phase == Phase.GAS
                        ? new Region()
                        : figure(
                                "density",
                                name,
                                path,
                                bundled.filter(each -> each.molarVolume(phase).isPresent())
                                        .map(each -> Substances.molarMass(each)
                                                / 1000
                                                / each.molarVolume(phase).orElseThrow()),
                                "kg/m3"));
        if (polynomial) {
            grid.add(
                    StudioControls.row(
                            term(
                                    "coefficients",
                                    name,
                                    StudioControls.growing(field("", cp.then(ThermoEdits.COEFFICIENTS), "a; b; c"))),
                            term(
                                    "scale",
                                    name,
                                    StudioControls.wide(
                                            choice(
                                                    "",
                                                    cp.then("temperature"),
                                                    List.of(new Form.Choice("", "K"), new Form.Choice("°C", "°C"))),
                                            5.5)),
                            term("from", name, StudioControls.wide(field("", cp.then("from"), "K, °C"), 6)),
                            term("to", name, StudioControls.wide(field("", cp.then("to"), "K, °C"), 6))),
                    1,
                    grid.getRowCount(),
                    5,
                    1);
        }
    }

    private Node term(String key, String phase, Control control) {
        control.setAccessibleText(page.say("thermo." + key) + ": " + phase);
        return StudioControls.labelled(page.say("thermo." + key), control);
    }

    private Node labelled(String key, JsonPath holder, Optional<Double> bundled, String unit) {
        return StudioControls.labelled(
                StudioControls.wide(prompted(page.say("thermo." + key), holder.then(key), bundled, unit), 10));
    }

    private TextField figure(String key, String phase, JsonPath holder, Optional<Double> bundled, String unit) {
        double width = switch (key) {
            case "density" -> 7.5;
            case "formation" -> 10.5;
            default -> 9.3;
        };
        return StudioControls.wide(
                prompted(page.say("thermo." + key) + ": " + phase, holder.then(key), bundled, unit), width);
    }

    private TextField prompted(String name, JsonPath slot, Optional<Double> bundled, String unit) {
        TextField field = field(name, slot, "");
        form.watch(() -> field.setPromptText(prompt(slot, bundled, unit)));
        return field;
    }

    private String prompt(JsonPath holder, Optional<Double> bundled, String unit) {
        if (ThermoEdits.isPerMass(model.draft.get(), holder.first(2))) {
            return unit.replace("J/(mol", "kJ/(kg").replace("/mol", "/kg");
        }
        Unit own = UnitParser.unit(unit);
        String shown = shown(unit);
        return bundled.map(value -> model.words.figures().of(own.display(value, UnitParser.unit(shown))) + " ")
                        .orElse("")
                + shown;
    }

    /** The author's unit in place of this one. It stays while a figure is half typed and the lesson does not read. */
    private String shown(String unit) {
        Solution solution = model.review.get().solution();
        QuantityKind kind = UNITS.get(unit);
        if (solution != null && kind != null) {
            LessonUnits units = solution.problem().units();
            String name = units.shown().of(kind).name();
            if (kind == QuantityKind.HEAT_CAPACITY) {
                // A lesson by mass has its heat capacities by mass, and the bundled ones are by mole.
                name = units.shown().of(QuantityKind.MOLAR_ENERGY).name().replace("/", "/(") + " "
                        + units.shown().of(QuantityKind.TEMPERATURE).name() + ")";
            }
            boolean differs = units.differ(kind == QuantityKind.HEAT_CAPACITY ? QuantityKind.MOLAR_ENERGY : kind);
            lastShown.put(unit, differs ? name : unit);
        }
        return lastShown.getOrDefault(unit, unit);
    }

    private TextField field(String name, JsonPath path, String prompt) {
        return form.at(
                path,
                form.field(
                        name,
                        prompt,
                        draft -> ThermoEdits.get(draft, path),
                        (draft, typed) -> ThermoEdits.set(draft, path, typed)));
    }

    private ComboBox<Form.Choice> choice(String name, JsonPath path, List<Form.Choice> choices) {
        return form.at(
                path,
                form.choice(
                        name,
                        () -> choices,
                        () -> ThermoEdits.get(model.draft.get(), path).strip(),
                        id -> model.edit(draft -> ThermoEdits.set(draft, path, id))));
    }

    private static boolean isPolynomial(Draft draft, JsonPath cp) {
        return !draft.members(cp).isEmpty();
    }
}
