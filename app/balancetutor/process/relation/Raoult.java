package balancetutor.process.relation;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.process.RelationRule;
import balancetutor.process.RuleContext;
import balancetutor.process.Stream;
import balancetutor.process.Volatility;
import balancetutor.process.entry.Field;
import balancetutor.process.entry.FieldKind;
import balancetutor.process.entry.RelationEntry;
import balancetutor.process.entry.RelationType;
import balancetutor.thermo.Phase;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A vapour and an ideal liquid at equilibrium: y P = x p* for each species in both, at one temperature and pressure. */
public record Raoult(String vapour, String liquid) implements PhaseRule {
    // No species can have these ids.
    private static final String TEMPERATURE = "(T)";
    private static final String PRESSURE = "(P)";
    private static final String BUBBLE = "(bubble)";
    private static final String DEW = "(dew)";

    private static final Field VAPOUR = Field.of("vapour", FieldKind.STREAM);
    private static final Field LIQUID = Field.of("liquid", FieldKind.STREAM);

    public static final RelationType TYPE =
            new RelationType("raoult", Raoult::read, VAPOUR, LIQUID).withConditions(any -> false);

    private static @Nullable RelationRule read(RelationEntry entry) {
        Stream vapour = PhaseFields.stream(entry, VAPOUR, Phase.GAS);
        Stream liquid = PhaseFields.stream(entry, LIQUID, Phase.LIQUID);
        if (vapour == null || liquid == null) {
            return null;
        }
        List<String> shared = vapour.species().stream().filter(liquid::carries).toList();
        Raoult rule = new Raoult(vapour.id(), liquid.id());
        if (vapour.equals(liquid)) {
            entry.get(LIQUID).refuse(entry.say("same-stream", "stream", liquid.id()));
        } else if (shared.isEmpty()) {
            entry.get(LIQUID)
                    .refuse(entry.fill(TYPE.say("fault.nothing-shared"), "vapour", vapour.id(), "liquid", liquid.id()));
        } else if (rule.volatiles(entry.flowsheet()).isEmpty()) {
            PhaseFields.lackPressure(entry, shared);
        }
        return rule;
    }

    /** The species in both streams that have a vapour pressure. */
    public List<String> volatiles(Flowsheet flowsheet) {
        return Volatility.of(flowsheet.stream(vapour), flowsheet).stream()
                .filter(flowsheet.stream(liquid)::carries)
                .toList();
    }

    /** Those that follow this law, and not Henry's. */
    public List<String> species(Problem problem) {
        List<String> species = new ArrayList<>(volatiles(problem.flowsheet()));
        for (Relation relation : problem.relations()) {
            if (relation.rule() instanceof Henry henry && henry.streams().equals(streams())) {
                species.remove(henry.species());
            }
        }
        return species;
    }

    @Override
    public Map<String, Equation> equations(RuleContext context) {
        Map<String, Equation> equations = new LinkedHashMap<>();
        for (String species : species(context.problem())) {
            equations.put(
                    species,
                    new Equation(
                            PhaseFields.partialPressure(context, vapour, species),
                            PhaseFields.fraction(context, liquid, species)
                                    .times(Quantity.VAPOUR_PRESSURE.at(vapour, species))));
        }
        equations.put(TEMPERATURE, new Equation(Quantity.TEMPERATURE.at(liquid), Quantity.TEMPERATURE.at(vapour)));
        equations.put(PRESSURE, new Equation(Quantity.PRESSURE.at(liquid), Quantity.PRESSURE.at(vapour)));
        return equations;
    }

    /** The liquid is at its bubble point if all of the vapour comes from it, and the vapour likewise at its dew point. */
    @Override
    public Map<String, Equation> consequences(RuleContext context) {
        List<String> ideal = species(context.problem());
        Map<String, Equation> sums = new LinkedHashMap<>();
        if (ideal.size() > 1
                && ideal.containsAll(context.flowsheet().stream(vapour).species())) {
            sums.put(BUBBLE, PhaseFields.bubblePoint(context, liquid, ideal, vapour));
        }
        if (ideal.size() > 1
                && ideal.containsAll(context.flowsheet().stream(liquid).species())) {
            sums.put(DEW, PhaseFields.dewPoint(context, vapour, ideal));
        }
        return sums;
    }

    @Override
    public List<String> streams() {
        return List.of(vapour, liquid);
    }

    @Override
    public Set<Symbol> symbols() {
        return PhaseFields.conditions(streams());
    }

    @Override
    public Phrase name(String subject, RuleContext context) {
        return about("name", subject, context);
    }

    @Override
    public Phrase principle(String subject, RuleContext context) {
        return about("principle", subject, context);
    }

    private Phrase about(String part, String subject, RuleContext context) {
        Phrase phrase = switch (subject) {
            case BUBBLE -> BubblePoint.TYPE.say(part).withStream("stream", liquid);
            case DEW -> DewPoint.TYPE.say(part).withStream("stream", vapour);
            case TEMPERATURE -> TYPE.say(part + "-temperature");
            case PRESSURE -> TYPE.say(part + "-pressure");
            case WHOLE -> TYPE.say(part);
            default -> TYPE.say(part + "-species").with("species", context.species(subject));
        };
        return phrase.withStream("vapour", vapour).withStream("liquid", liquid);
    }
}
