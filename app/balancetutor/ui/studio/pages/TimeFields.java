package balancetutor.ui.studio.pages;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.TimeEdits;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import balancetutor.text.Words;
import balancetutor.ui.studio.forms.Form;
import balancetutor.ui.studio.forms.FormPage;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.StudioModel;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;

/** The fields that a unit's form has in a lesson in time: a reactor's model, and each reaction's rate. */
final class TimeFields {
    private TimeFields() {}

    static Node model(FormPage page, JsonPath unit) {
        Words words = page.model.words;
        List<Form.Choice> models = List.of("cstr", "pfr", "segregated").stream()
                .map(code -> new Form.Choice(code, words.plain("studiotime.model." + code)))
                .toList();
        return StudioControls.labelled(StudioControls.growing(
                page.form.choice(words.plain("studiotime.model"), unit.then("model"), () -> models)));
    }

    static Node rate(FormPage page, String unit, JsonPath reaction) {
        StudioModel model = page.model;
        Supplier<String> id = page.idAt(reaction);
        TextField rate = page.form.law(
                model.words.plain(Phrase.of("studiotime.rate.of").with("id", id.get())),
                reaction.then("rate"),
                unit,
                "");
        Label measure = StudioControls.soft("");
        Label name = StudioControls.soft(model.words.plain("studiotime.rate"));
        List.of(name, measure).forEach(label -> label.setMinWidth(Region.USE_PREF_SIZE));
        page.form.watch(() -> {
            rate.setPromptText(model.flowsheet().reactions().stream()
                    .filter(each -> each.id().equals(id.get()))
                    .flatMap(each -> each.reactants().stream())
                    .map(species -> "*" + Quantity.CONCENTRATION.at(unit, species))
                    .collect(Collectors.joining("", "k", "")));
            Draft draft = model.draft.get();
            measure.setText(
                    TimeEdits.isOn(draft)
                            ? draft.outline().units().name(Quantity.RATE.kindInTime())
                            : draft.outline().units().name(Quantity.RATE.kind()));
        });
        return StudioControls.styled(
                StudioControls.row(name, StudioControls.growing(rate), measure), "level", "compact");
    }
}
