package balancetutor.ui.studio;

import static java.util.Objects.requireNonNull;

import balancetutor.authoring.editing.Advice;
import balancetutor.authoring.editing.Part;
import balancetutor.authoring.editing.TimeEdits;
import balancetutor.ui.kit.Linking;
import balancetutor.ui.kit.Tips;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The sheet under the drawing: a tab for each part of the lesson, and the page of the one that is chosen. */
final class Workbench extends VBox {
    private static final List<Part> FOR_LEARNERS =
            List.of(Part.SPECIES, Part.FLOWSHEET, Part.DATA, Part.RELATIONS, Part.ENERGY, Part.RESULTS, Part.WORDING);
    private static final List<Part> FOR_AUTHORS = List.of(
            Part.SPECIES,
            Part.FLOWSHEET,
            Part.DATA,
            Part.RELATIONS,
            Part.ENERGY,
            Part.RESULTS,
            Part.PARAMETERS,
            Part.WORDING,
            Part.TEXT);

    private final StudioModel model;
    private final Linking linking;
    private final Map<Part, ToggleButton> tabs = new EnumMap<>(Part.class);
    private final Map<Part, Page> pages = new EnumMap<>(Part.class);
    /** The pages that a lesson in time has in place of those. */
    private final Map<Part, Page> pagesInTime = new EnumMap<>(Part.class);

    private final Form form;
    private final StackPane holder = new StackPane();

    Workbench(StudioModel model, Linking linking) {
        this.model = model;
        this.linking = linking;
        getStyleClass().addAll("sheet", "workbench");
        FlowPane strip = new FlowPane();
        ToggleGroup group = new ToggleGroup();
        for (Part part : parts()) {
            ToggleButton tab = new ToggleButton(
                    model.words.plain("studio.part." + part.name().toLowerCase(Locale.ROOT)),
                    Controls.styled(new Region(), "dot"));
            tab.getStyleClass().add("part");
            tab.setContentDisplay(ContentDisplay.RIGHT);
            tab.setToggleGroup(group);
            tab.setOnAction(event -> tab.setSelected(true));
            tab.selectedProperty().addListener((property, before, now) -> {
                if (now) {
                    model.part.set(part);
                }
            });
            tabs.put(part, tab);
            strip.getChildren().add(tab);
        }
        form = new Form(model);
        ToggleButton inTime = form.chip(
                model.words.plain("studiotime.switch"),
                model.words.plain("studiotime.switch"),
                () -> TimeEdits.isOn(model.draft.get()),
                model::turnTime);
        Tips.give(inTime, model.words.plain("studiotime.switch.about"));
        inTime.setMinWidth(Region.USE_PREF_SIZE);
        inTime.disableProperty().bind(model.draft.map(draft -> !draft.isEditable()));
        holder.setMinSize(0, 0);
        setVgrow(holder, Priority.ALWAYS);
        getChildren().addAll(Controls.styled(new HBox(Controls.growing(strip), inTime), "tabs"), holder);
        List.of(model.part, model.draft, model.review, model.selection, model.revealing)
                .forEach(property -> property.addListener((observed, before, now) -> update()));
        model.sought.addListener((property, before, now) -> now.ifPresent(page()::seek));
        update();
    }

    List<Part> parts() {
        return model.own ? FOR_LEARNERS : FOR_AUTHORS;
    }

    void focusTabs() {
        tabs.getOrDefault(model.part.get(), requireNonNull(tabs.get(Part.SPECIES)))
                .requestFocus();
    }

    private void update() {
        Page page = page();
        if (!holder.getChildren().contains(page.content())) {
            boolean hadKeyboard = Controls.hasKeyboard(holder);
            holder.getChildren().setAll(page.content());
            if (hadKeyboard) {
                focusTabs();
            }
        }
        holder.setDisable(!model.draft.get().isEditable() && model.part.get() != Part.TEXT);
        page.update();
        form.update();
        requireNonNull(tabs.get(Part.RELATIONS))
                .setText(model.words.plain(
                        TimeEdits.isOn(model.draft.get()) ? "studiotime.define.heading" : "studio.part.relations"));
        tabs.forEach((part, tab) -> {
            tab.setSelected(part == model.part.get());
            Optional<Advice> pending = model.review.get().advice().stream()
                    .filter(advice -> advice.part() == part && advice.kind() != Advice.Kind.NOTE)
                    .findFirst();
            Controls.restyle(
                    tab.getGraphic(),
                    "dot",
                    pending.map(advice -> advice.kind().name().toLowerCase(Locale.ROOT))
                            .orElse("none"));
            tab.setAccessibleHelp(
                    pending.map(advice -> model.words.plain(advice.message())).orElse(""));
        });
    }

    private Page page() {
        if (TimeEdits.isOn(model.draft.get())
                && Set.of(Part.DATA, Part.RELATIONS, Part.RESULTS).contains(model.part.get())) {
            return pagesInTime.computeIfAbsent(model.part.get(), part -> switch (part) {
                case DATA -> new TimeDataPage(model, linking);
                case RELATIONS -> new DefinitionsPage(model);
                default -> new TimeResultsPage(model);
            });
        }
        return pages.computeIfAbsent(model.part.get(), part -> switch (part) {
            case SPECIES -> new SpeciesPage(model);
            case FLOWSHEET -> new FlowsheetPage(model, linking);
            case DATA -> new DataPage(model, linking);
            case RELATIONS -> new RelationsPage(model);
            case WORDING -> new WordingPage(model, linking);
            case PARAMETERS -> new ParametersPage(model);
            case ENERGY -> new EnergyPage(model, linking);
            case RESULTS -> new ResultsPage(model);
            case TEXT -> new TextPage(model, linking, this::focusTabs);
        });
    }
}
