package balancetutor.authoring.edits;

import balancetutor.algebra.Symbol;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.EditResult;
import balancetutor.authoring.document.SymbolScanner;
import balancetutor.lesson.fields.UnitSuffix;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.vapour.VapourSymbols;
import balancetutor.process.EnergyOptions;
import balancetutor.process.Quantity;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Species;
import balancetutor.units.Dimension;
import balancetutor.units.FlowUnit;
import balancetutor.units.Unit;
import balancetutor.units.UnitParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads all that is known of a stream from one line, such as {@code 100 kg/h, 20 % salt, water}. Each item is a figure with its
 * unit, a species, or both. The line replaces the stream's data.
 */
public final class StreamLine {
    static final Pattern BETWEEN = Pattern.compile("\\s*(?:;|,(?!\\d)|(?<!\\d),|\\s(?:and|y|with|con)\\s)\\s*");
    private static final Pattern FILLER = Pattern.compile("(?i)^(?:(?:of|de|pure|the|rest|balance|el|resto)\\s+)+");
    private static final Pattern SPECIES_FIRST = Pattern.compile("(\\p{L}[^=:]*?)[\\s=:]+([\\d.].*)");

    private static final Pattern HUMID_AIR = Pattern.compile("(?iu)(?:humid|moist|wet) air|aire h[uú]medo");
    private static final Pattern SATURATED = Pattern.compile("(?i)saturated|saturad[oa]");

    private static final Pattern US_VOLUME = Pattern.compile("(?:ft|f[eo]{2}t|gal|bbl|barrel).*");

    /** What cfm and gpm stand for. */
    private static final List<String> ABBREVIATED = List.of("ft3/min", "gal/min");

    private final String stream;
    private final Function<Phrase, String> names;
    private final StreamData before;
    private Draft draft;

    /** Any part may be empty. */
    private record Item(
            String text,
            String figure,
            String unit,
            String species,
            @Nullable Quantity named) {
        Item(String text, String figure, String unit, String species) {
            this(text, figure, unit, species, null);
        }

        boolean isHumidity() {
            return named != null && VapourSymbols.OF_GASES.contains(named);
        }
    }

    /** The line cannot be taken. */
    private static final class Refusal extends Exception {
        private static final long serialVersionUID = 1;
        final transient Phrase reason;

        Refusal(String key, Item item) {
            reason = Phrase.of("studio.line." + key).with("text", item.text());
        }
    }

    private StreamLine(Draft draft, String stream, Function<Phrase, String> names) {
        this.draft = draft;
        this.stream = stream;
        this.names = names;
        before = StreamData.of(draft, stream);
    }

    /** The draft with the line's data and how they were read; or, as trouble, the same draft and what is wrong. */
    public static EditResult read(Draft draft, String stream, String typed, Function<Phrase, String> names) {
        StreamLine line = new StreamLine(draft, stream, names);
        try {
            line.take(BETWEEN.splitAsStream(typed.strip())
                    .filter(text -> !text.isBlank())
                    .map(line::item)
                    .toList());
        } catch (Refusal refusal) {
            return new EditResult(draft, refusal.reason, true);
        }
        List<String> items = StreamData.of(line.draft, stream).items();
        Phrase reading = Phrase.of(items.isEmpty() ? "studio.line.about" : "studio.line.read")
                .with("items", String.join(" · ", items));
        List<Species> added = new ArrayList<>(line.draft.flowsheet().species());
        added.removeAll(draft.flowsheet().species());
        Phrase news = Phrase.of("studio.line.new").withAll("species", added, Mention.OfSpecies::new);
        return new EditResult(line.draft, added.isEmpty() ? reading : reading.then(news), false);
    }

    private Item item(String text) {
        String bare = FILLER.matcher(text).replaceFirst("");
        boolean isSpecies = ChemistryEdits.find(draft, bare).isPresent();
        Optional<NamedCondition> condition = NamedCondition.in(
                SATURATED.matcher(bare).matches() && draft.flowsheet().hasSpecies(CommonSpecies.AIR)
                        ? "100 % RH"
                        : bare,
                draft);
        if (condition.isPresent() && !isSpecies && !endsInSpecies(bare)) {
            return new Item(
                    text,
                    condition.get().figure(),
                    condition.get().unit(),
                    "",
                    condition.get().quantity());
        }
        String first = bare.split("[^\\p{L}\\p{N}_]", 2)[0];
        boolean named = Character.isLetter(bare.charAt(0))
                && !IdKind.PARAMETER.idsIn(draft).contains(first);
        Matcher turned = SPECIES_FIRST.matcher(bare);
        if (isSpecies || (named && !turned.matches()) || bare.matches("\\d(,\\d)*-\\p{L}.*")) {
            return new Item(text, "", "", bare);
        }
        String ordered = named ? turned.group(2) + " " + turned.group(1) : bare;
        int start = UnitSuffix.startIn(ordered);
        String figure = ordered.substring(0, start).strip();
        String rest = ordered.substring(start);
        // The longest unit wins, so that "mol %" is not a flow in moles.
        for (int end = rest.length(); end > 0; end--) {
            String unit = EnergyEdits.withDegrees("1 " + rest.substring(0, end))
                    .substring(2)
                    .strip();
            boolean whole = end == rest.length() || rest.charAt(end) == ' ' || unit.endsWith("%");
            if (whole && parse(unit).flatMap(each -> quantityOf(each, true)).isPresent()) {
                return new Item(
                        text,
                        figure,
                        unit,
                        FILLER.matcher(rest.substring(end).strip()).replaceFirst(""));
            }
        }
        return new Item(text, figure, "", rest);
    }

    /** A species that is called Y or HR keeps its name. */
    private boolean endsInSpecies(String text) {
        String last = text.substring(text.lastIndexOf(' ') + 1);
        return !text.contains("/")
                && NamedCondition.looksLikeOne(text)
                && draft.flowsheet().hasSpecies(last);
    }

    private Optional<Unit> parse(String unit) {
        return unit.isEmpty()
                ? Optional.empty()
                : draft.outline().units().parser().parse(unit);
    }

    /** What a figure in this unit is. A share that does not say what it is of goes by {@code byMass}. */
    private static Optional<Quantity> quantityOf(Unit unit, boolean byMass) {
        if (unit.converts(Unit.ONE)) {
            boolean mass = unit.ratioOf() == null ? byMass : Dimension.MASS.equals(unit.ratioOf());
            return Optional.of(mass ? Quantity.MASS_FRACTION : Quantity.MOLE_FRACTION);
        } else if (unit.dimension().equals(Dimension.TEMPERATURE)) {
            return Optional.of(Quantity.TEMPERATURE);
        } else if (unit.dimension().equals(Dimension.PRESSURE)) {
            return Optional.of(Quantity.PRESSURE);
        }
        return FlowUnit.Kind.of(unit.dimension()).map(kind -> switch (kind) {
            case MASS -> Quantity.MASS_FLOW;
            case AMOUNT -> Quantity.MOLAR_FLOW;
            case VOLUME -> Quantity.VOLUME_FLOW;
        });
    }

    private void take(List<Item> items) throws Refusal {
        Map<String, Symbol> kept = new HashMap<>();
        before.given.forEach((symbol, slot) -> {
            // What has not been retyped keeps its spelling and its place in the file.
            if (items.stream().anyMatch(item -> item.text().equals(before.item(symbol)))) {
                kept.put(before.item(symbol), symbol);
            } else {
                draft = draft.without(slot);
            }
        });
        Optional<FlowUnit> unit = items.stream()
                .flatMap(item -> FlowUnit.parse(item.unit()).stream())
                .filter(each -> each.kind() != FlowUnit.Kind.VOLUME)
                .findFirst();
        unit.or(() -> items.stream()
                        .flatMap(item -> besideVolume(item.unit()).stream())
                        .findFirst())
                .ifPresent(first -> draft = DataTable.withFirstFlowIn(draft, first));
        boolean byMass = unit.orElse(draft.outline().flowUnit()).kind() == FlowUnit.Kind.MASS;
        boolean humid = items.stream().anyMatch(item -> item.isHumidity() || isHumidAir(item));
        boolean pure = !humid
                && items.stream()
                                .filter(item -> !item.species().isEmpty()
                                        || item.unit().isEmpty()
                                        || FlowUnit.parse(item.unit()).isPresent())
                                .count()
                        == 1;
        Set<String> carried = new LinkedHashSet<>();
        Set<Symbol> said = new HashSet<>();
        List<Double> shares = new ArrayList<>();
        for (Item item : items) {
            Quantity quantity = quantityOf(item, byMass);
            String species = speciesOf(item);
            // The flow of a stream's only species is its total.
            boolean total = species.isEmpty() || (pure && Quantity.isFlow(quantity.at(stream)));
            Symbol symbol = kept.getOrDefault(item.text(), total ? quantity.at(stream) : quantity.at(stream, species));
            if (!species.isEmpty()) {
                carried.add(species);
                draft = FlowsheetEdits.carry(draft, stream, species, true);
            }
            if (!item.figure().isEmpty() && !said.add(symbol)) {
                throw new Refusal("twice", item);
            } else if (!item.figure().isEmpty() && !kept.containsKey(item.text())) {
                draft = draft.withFigure(DataTable.slotOf(draft, symbol), (item.figure() + " " + item.unit()).strip());
            }
            if (Quantity.isFraction(symbol)) {
                shares.add(parse(item.unit()).orElseThrow().convert(DataTable.numberOf(item.figure()), Unit.ONE));
            }
        }
        said.removeAll(kept.values());
        makeRoomFor(said, humid && !said.isEmpty());
        if (carried.size() == 1 && shares.isEmpty() && !humid) {
            items.stream()
                    .flatMap(item -> PhasedSpecies.in(item.species(), draft, names).stream())
                    .findFirst()
                    .ifPresent(lone -> draft =
                            EnergyEdits.withPhase(draft, stream, lone.phase().code()));
        }
        if (humid && carried.size() < 2) {
            humidify();
            return;
        }
        // Shares that do not make a whole leave room for the species that the line does not name.
        boolean partial = shares.size() == carried.size()
                && !(shares.stream().mapToDouble(share -> share).sum() > 0.9999);
        for (String species : draft.flowsheet().stream(stream).species()) {
            draft = partial || carried.contains(species) ? draft : FlowsheetEdits.drop(draft, stream, species);
        }
    }

    /** The unit for the masses or moles of a problem whose flow is in this volume: pounds beside cubic feet, and the same time. */
    private Optional<FlowUnit> besideVolume(String volume) {
        FlowUnit now = draft.outline().flowUnit();
        return FlowUnit.parse(volume)
                .or(() -> ABBREVIATED.stream()
                        .filter(spelt -> parse(volume)
                                .filter(UnitParser.unit(spelt)::isSameAs)
                                .isPresent())
                        .findFirst()
                        .flatMap(FlowUnit::parse))
                .filter(own -> own.kind() == FlowUnit.Kind.VOLUME)
                .map(own -> US_VOLUME.matcher(own.measure().name()).matches()
                        ? new FlowUnit(FlowUnit.Kind.MASS, UnitParser.unit("lb"), own.period()).partner(now.kind())
                        : new FlowUnit(now.kind(), now.measure(), own.period()));
    }

    /** A humidity says that the stream is a gas, and a temperature or a pressure that the problem has conditions. */
    private void makeRoomFor(Set<Symbol> said, boolean humid) {
        if (humid && EnergyEdits.phaseOf(draft, stream).isEmpty()) {
            draft = EnergyEdits.withPhase(draft, stream, Phase.GAS.code());
        } else if (!EnergyEdits.hasConditions(draft) && said.stream().anyMatch(Quantity::isCondition)) {
            draft = EnergyEdits.treat(draft, EnergyOptions.Treatment.NONE.code());
        }
    }

    /** A humid gas has two species at least. Unless others are named, they are air and water. */
    private void humidify() {
        for (String common : List.of(CommonSpecies.WATER, CommonSpecies.AIR)) {
            if (draft.flowsheet().stream(stream).species().size() < 2) {
                String name = names.apply(Phrase.of("species." + common));
                if (ChemistryEdits.find(draft, common).isEmpty()) {
                    draft = ChemistryEdits.addSpecies(draft, name, names);
                }
                ChemistryEdits.find(draft, common)
                        .or(() -> ChemistryEdits.find(draft, name))
                        .ifPresent(species -> draft = FlowsheetEdits.carry(draft, stream, species.id(), true));
            }
        }
    }

    private Quantity quantityOf(Item item, boolean byMass) throws Refusal {
        if (item.named() == null && NamedCondition.looksLikeOne(item.text()) && !endsInSpecies(item.text())) {
            throw new Refusal("humidity", item);
        }
        Optional<Quantity> quantity = Optional.ofNullable(item.named())
                .or(() -> parse(item.unit()).flatMap(unit -> quantityOf(unit, byMass)));
        boolean ofSpecies = !item.species().isEmpty();
        boolean share = quantity.filter(each -> Quantity.isFraction(each.at(stream, "")))
                .isPresent();
        if (!item.figure().isEmpty()
                && Double.isNaN(DataTable.numberOf(item.figure()))
                && !(item.figure().matches("[^,]*[\\w)]")
                        && IdKind.PARAMETER.idsIn(draft).containsAll(SymbolScanner.namesIn(item.figure())))) {
            throw new Refusal("figure", item);
        } else if (quantity.isEmpty() && ofSpecies && !item.figure().isEmpty()) {
            throw new Refusal("no-unit", item);
        } else if (share && !ofSpecies) {
            throw new Refusal("no-species", item);
        } else if (ofSpecies
                && !share
                && quantity.filter(each -> each != Quantity.MASS_FLOW && each != Quantity.MOLAR_FLOW)
                        .isPresent()) {
            throw new Refusal("whole-stream", item);
        }
        return quantity.orElse(draft.outline().flow());
    }

    /** The id of the item's species, which joins the lesson if it is new. */
    private String speciesOf(Item item) throws Refusal {
        if (item.species().isEmpty() || isHumidAir(item)) {
            return "";
        } else if (!item.species().matches("[\\p{L}\\p{N}][\\p{L}\\p{N}_ (),.*·'-]*")) {
            throw new Refusal("species", item);
        }
        String name = PhasedSpecies.in(item.species(), draft, names)
                .map(PhasedSpecies::species)
                .orElse(item.species());
        if (ChemistryEdits.find(draft, name).isEmpty()) {
            draft = ChemistryEdits.addSpecies(draft, name, names);
        }
        return ChemistryEdits.find(draft, name)
                .orElseThrow(() -> new Refusal("species", item))
                .id();
    }

    /** It names the stream, and is no species unless the lesson has made it one. */
    private boolean isHumidAir(Item item) {
        return HUMID_AIR.matcher(item.species()).matches()
                && ChemistryEdits.find(draft, item.species()).isEmpty();
    }

    /** A species that is typed with its phase, as in "liquid water". That is the species itself, and no new one. */
    private record PhasedSpecies(String species, Phase phase) {
        private static final Map<Phase, String> WORDS = Map.of(
                Phase.GAS, "vapou?r(?: de)?|gas|gaseous|gaseos[oa]",
                Phase.LIQUID, "liquid|l[ií]quid[oa]",
                Phase.SOLID, "solid|s[oó]lid[oa]");

        /** Empty unless what is left without the phase is a species of the draft or a common one: "natural gas" stays whole. */
        static Optional<PhasedSpecies> in(String text, Draft draft, Function<Phrase, String> names) {
            if (ChemistryEdits.find(draft, text).isPresent()) {
                return Optional.empty();
            }
            for (Map.Entry<Phase, String> words : WORDS.entrySet()) {
                String rest = text.replaceFirst("(?iu)^(?:%1$s) | (?:%1$s)$".formatted(words.getValue()), "");
                if (!rest.equals(text) && isKnown(rest, draft, names)) {
                    return Optional.of(new PhasedSpecies(rest, words.getKey()));
                }
            }
            return Optional.empty();
        }

        private static boolean isKnown(String name, Draft draft, Function<Phrase, String> names) {
            return ChemistryEdits.find(draft, name).isPresent()
                    || CommonSpecies.all().stream()
                            .anyMatch(common -> common.id().equals(name)
                                    || names.apply(common.name()).equalsIgnoreCase(name));
        }
    }
}
