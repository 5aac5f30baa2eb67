package balancetutor.tutor.stages.steady;

import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.Composition;
import balancetutor.model.Definitions;
import balancetutor.model.EquationNames;
import balancetutor.model.SignConvention;
import balancetutor.notation.UnreadableException;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.SymbolFamily;
import balancetutor.thermo.Species;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.TutorMove;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Stage 2: listing the variables of each stream and reaction, and marking the known ones. */
public final class VariablesWork implements StageWork {
    /** After listing this many streams the learner has shown the pattern, and may have the rest listed. */
    private static final int STREAMS_TO_SHOW = 2;

    private final AttemptContext context;
    private final StatedVariables givens;
    private final boolean settled;
    private final Map<Symbol, Listed> listed = new LinkedHashMap<>();

    /** A stream, a reaction or a unit with heat or work, and the variables that it should have. */
    public record Owner(boolean isStream, String id, List<Symbol> variables) {
        public boolean isUnit() {
            return Quantity.unitOf(variables.get(0)) != null;
        }

        public boolean owns(Symbol symbol) {
            String owner;
            if (isStream) {
                owner = Quantity.streamOf(symbol);
            } else if (isUnit()) {
                owner = Quantity.unitOf(symbol);
            } else {
                owner = Quantity.reactionOf(symbol);
            }
            return id.equals(owner);
        }

        public Phrase name() {
            if (isUnit()) {
                return Phrase.of("variables.unit").withVolume("id", id);
            }
            return isStream
                    ? Phrase.of("variables.stream").withStream("id", id)
                    : Phrase.of("variables.reaction").with("id", id);
        }
    }

    /** A variable on the list; {@code faulty} if it should not be there, or not be marked known. */
    public record Listed(Symbol variable, boolean known, boolean faulty) {}

    /** @param settled whether the data table has settled the streams' variables, so that only the others are asked for */
    public VariablesWork(AttemptContext context, boolean settled) {
        this.context = context;
        this.settled = settled;
        givens = new StatedVariables(context);
        settleStreams();
    }

    public boolean areStreamsSettled() {
        return settled;
    }

    private void settleStreams() {
        if (settled) {
            listed.keySet().removeIf(variable -> Quantity.streamOf(variable) != null);
            owners().stream()
                    .filter(Owner::isStream)
                    .flatMap(owner -> owner.variables().stream())
                    .forEach(variable -> listed.put(
                            variable,
                            new Listed(variable, givens.value(variable).isPresent(), false)));
        }
    }

    /** Whether the learner has any say about it. */
    public boolean isAsked(Owner owner) {
        return !(settled && owner.isStream());
    }

    private boolean isAsked(Symbol variable) {
        return listed.containsKey(variable) && !(settled && Quantity.streamOf(variable) != null);
    }

    public List<Owner> owners() {
        Definitions definitions = context.formulation().definitions();
        List<Owner> owners = new ArrayList<>();
        for (Stream stream : context.flowsheet().streams()) {
            List<Symbol> variables =
                    stream.isPure() ? context.formulation().kept(stream) : definitions.variables(stream);
            variables.addAll(stream.isPure() ? List.of() : definitions.conditions(stream));
            if (context.method().countsUnknowns()) {
                variables.retainAll(context.formulation().kept(stream));
            }
            owners.add(new Owner(true, stream.id(), variables));
        }
        context.flowsheet()
                .reactions()
                .forEach(reaction -> owners.add(new Owner(false, reaction.id(), definitions.variables(reaction))));
        context.flowsheet().units().stream()
                .filter(unit -> !unit.variables().isEmpty())
                .forEach(unit -> owners.add(new Owner(false, unit.id(), unit.variables())));
        return owners;
    }

    public List<Listed> listed(Owner owner) {
        return listed.values().stream()
                .filter(each -> owner.owns(each.variable()))
                .sorted(Comparator.comparingInt(
                        each -> Math.floorMod(owner.variables().indexOf(each.variable()), Integer.MAX_VALUE)))
                .toList();
    }

    public Optional<Listed> listed(Symbol variable) {
        return Optional.ofNullable(listed.get(variable));
    }

    /** What a learner might think that the owner has: the right variables among those of every other species. */
    public List<Symbol> candidates(Owner owner) {
        Definitions definitions = context.formulation().definitions();
        List<Symbol> conditions =
                owner.variables().stream().filter(Quantity::mayBeCondition).toList();
        List<Symbol> candidates = new ArrayList<>(owner.variables().stream()
                .filter(variable -> variable.indices().size() == 1 && !conditions.contains(variable))
                .toList());
        if (owner.isStream() || (context.hasGenerations() && !owner.isUnit())) {
            for (Species species : context.flowsheet().species()) {
                candidates.add(
                        owner.isStream()
                                ? definitions.part(context.flowsheet().stream(owner.id()), species.id())
                                : Quantity.GENERATION.at(owner.id(), species.id()));
            }
        }
        candidates.addAll(conditions);
        candidates.removeAll(listed.keySet());
        return candidates;
    }

    public boolean isListed(Owner owner) {
        return listed.keySet().containsAll(owner.variables());
    }

    public boolean isDone(Owner owner) {
        return isListed(owner)
                && listed(owner).stream()
                        .noneMatch(each -> each.faulty()
                                || (!each.known()
                                        && givens.value(each.variable()).isPresent()));
    }

    public boolean mayListOtherStreams() {
        List<Owner> streams = owners().stream().filter(Owner::isStream).toList();
        long done = streams.stream().filter(this::isListed).count();
        return !context.isTest() && done >= STREAMS_TO_SHOW && done < streams.size();
    }

    @Override
    public Feedback judge(Action action) {
        if (action instanceof Action.ListVariables list) {
            return judgeList(list.text());
        } else if (action instanceof Action.MarkKnown mark && isAsked(mark.variable())) {
            return judgeMark(mark.variable(), mark.known());
        } else if (action instanceof Action.ChooseComposition choice
                && !context.method().countsUnknowns()) {
            return Feedback.neutral(Phrase.of(
                    choice.composition() == Composition.FRACTIONS
                            ? "variables.chose-fractions"
                            : "variables.chose-flows"));
        } else if (action instanceof Action.ChooseSigns choice) {
            return Feedback.neutral(describe(choice.signs()));
        } else if (action instanceof Action.Unlist unlist && isAsked(unlist.variable())) {
            return Feedback.neutral(Phrase.of("variables.unlisted").with("symbol", unlist.variable()));
        }
        return action instanceof Action.ListOtherStreams && mayListOtherStreams()
                ? Feedback.neutral(Phrase.of("variables.listed-others"))
                : StageWork.notNow();
    }

    static Phrase describe(SignConvention signs) {
        return Phrase.of(signs == SignConvention.SIGNED ? "variables.chose-signed" : "variables.chose-magnitudes");
    }

    private Feedback judgeList(String text) {
        List<Symbol> symbols;
        try {
            symbols = context.notation().symbols(text);
        } catch (UnreadableException e) {
            return Feedback.refused(e.phrase());
        }
        Optional<Feedback> fault =
                symbols.stream().flatMap(symbol -> fault(symbol).stream()).min(Comparator.comparing(Feedback::outcome));
        if (fault.isPresent()) {
            return fault.get();
        } else if (listed.keySet().containsAll(symbols)) {
            return Feedback.refused(Phrase.of("variables.listed-already"));
        }
        return Feedback.right(
                symbols.size() == 1
                        ? Phrase.of("variables.listed-one")
                                .with("symbol", symbols.get(0))
                                .with("name", EquationNames.of(symbols.get(0), context.flowsheet()))
                        : Phrase.of("variables.listed").withAll("symbols", symbols, Mention.OfExpr::new));
    }

    /** Why the symbol is not a variable. A real quantity that is just not among the chosen variables costs no marks. */
    private Optional<Feedback> fault(Symbol symbol) {
        if (owners().stream().anyMatch(owner -> owner.variables().contains(symbol))) {
            return Optional.empty();
        }
        String species = Quantity.speciesOf(symbol);
        String stream = Quantity.streamOf(symbol);
        Problem problem = context.problem();
        Function<String, Phrase> say = key -> Phrase.of("variables." + key).with("symbol", symbol);
        if (Quantity.isConstant(symbol)) {
            return Optional.of(
                    Feedback.refused(say.apply(SymbolFamily.MATERIAL.lacks(symbol) ? "looked-up" : "constant")));
        } else if (SymbolFamily.MATERIAL.lacks(symbol)) {
            return Optional.of(Feedback.neutral(say.apply("from-conditions")));
        } else if (species != null
                && context.formulation().definitions().of(symbol).isNumber(0)) {
            Phrase phrase =
                    say.apply(stream != null ? "absent" : "not-reacting").with("species", context.species(species));
            return Optional.of(Feedback.wrong(
                    "absent-species",
                    stream != null ? phrase.withStream("stream", stream) : phrase.with("reaction", symbol.index(0))));
        } else if (stream == null) {
            return Optional.of(Feedback.neutral(say.apply(problem.usesExtents() ? "use-extents" : "use-generations")));
        } else if (!problem.flow().names(symbol) && !problem.fraction().names(symbol)) {
            return Optional.of(Feedback.neutral(say.apply(problem.isByMass() ? "use-mass" : "use-moles")));
        }
        String kind;
        if (context.composition() == Composition.FRACTIONS) {
            kind = "use-fractions";
        } else if (Quantity.isFraction(symbol)) {
            kind = "use-flows";
        } else {
            kind = "same-as-total";
        }
        return Optional.of(Feedback.neutral(say.apply(kind)));
    }

    private Feedback judgeMark(Symbol variable, boolean known) {
        Phrase about = Phrase.of("variables.unmarked").with("symbol", variable);
        if (!known) {
            return Feedback.neutral(about);
        }
        return switch (fault(variable).isPresent() ? StatedVariables.Standing.UNKNOWN : givens.of(variable)) {
            case GIVEN ->
                Feedback.right(Phrase.of("variables.known")
                        .with("symbol", variable)
                        .with(
                                "value",
                                context.amount(
                                        variable,
                                        context.signed(
                                                variable, givens.value(variable).orElseThrow()))));
            case FOLLOWS -> Feedback.right(Phrase.of("variables.follows").with("symbol", variable));
            case UNKNOWN ->
                Feedback.wrong(
                        "assumed-datum",
                        givens.relationOn(variable)
                                .map(relation -> Phrase.of("variables.relation-not-value")
                                        .with("relation", EquationNames.of(relation, context.model())))
                                .orElse(Phrase.of("variables.not-known"))
                                .with("symbol", variable));
        };
    }

    @Override
    public void apply(Action action, Feedback feedback) {
        if (action instanceof Action.ListVariables list) {
            add(list.text());
        } else if (action instanceof Action.MarkKnown mark) {
            listed.put(
                    mark.variable(),
                    new Listed(
                            mark.variable(),
                            mark.known(),
                            feedback.outcome() == Outcome.WRONG
                                    || fault(mark.variable()).isPresent()));
        } else if (action instanceof Action.Unlist unlist) {
            listed.remove(unlist.variable());
        } else if (action instanceof Action.ChooseSigns choice) {
            context.choose(choice.signs());
        } else if (action instanceof Action.ChooseComposition choice) {
            change(choice.composition());
            settleStreams();
        } else {
            owners().stream()
                    .filter(Owner::isStream)
                    .forEach(owner -> owner.variables()
                            .forEach(variable -> listed.putIfAbsent(variable, new Listed(variable, false, false))));
        }
    }

    private void add(String text) {
        try {
            for (Symbol symbol : context.notation().symbols(text)) {
                boolean faulty = fault(symbol).isPresent();
                if (!faulty
                        || (context.isTest()
                                && !Quantity.isConstant(symbol)
                                && !(settled && Quantity.streamOf(symbol) != null))) {
                    listed.putIfAbsent(symbol, new Listed(symbol, false, faulty));
                }
            }
        } catch (UnreadableException e) {
            // Only a stored entry that a later notation refuses gets here, and the stage's own end is stored too.
            return;
        }
    }

    /** Turns the listed fractions into species flows, or back, so that changing one's mind loses little. */
    private void change(Composition composition) {
        Definitions before = context.formulation().definitions();
        context.choose(composition);
        for (Listed old : List.copyOf(listed.values())) {
            Symbol variable = old.variable();
            Stream stream = Quantity.streamOf(variable) == null ? null : context.flowsheet().stream(variable.index(0));
            if (stream != null
                    && variable.indices().size() == 2
                    && variable.equals(before.part(stream, variable.index(1)))) {
                Symbol part = context.formulation().definitions().part(stream, variable.index(1));
                listed.remove(variable);
                if (fault(part).isEmpty()) {
                    listed.put(part, part.equals(variable) ? old : new Listed(part, false, false));
                }
            }
        }
    }

    @Override
    public boolean isComplete() {
        return owners().stream().allMatch(this::isDone);
    }

    @Override
    public TutorMove next(String where) {
        List<Owner> open = owners().stream().filter(each -> !isDone(each)).toList();
        Owner owner = open.stream()
                .filter(each -> each.isStream() && each.id().equals(where))
                .findFirst()
                .orElse(open.get(0));
        List<Action> actions = new ArrayList<>();
        List<Symbol> missing = owner.variables().stream()
                .filter(variable -> !listed.containsKey(variable))
                .toList();
        if (!missing.isEmpty()) {
            actions.add(new Action.ListVariables(
                    missing.stream().map(Symbol::toString).collect(Collectors.joining(" "))));
        }
        listed(owner).stream()
                .filter(Listed::faulty)
                .forEach(each -> actions.add(
                        owner.variables().contains(each.variable())
                                ? new Action.MarkKnown(each.variable(), false)
                                : new Action.Unlist(each.variable())));
        List<Symbol> known = owner.variables().stream()
                .filter(variable -> givens.value(variable).isPresent())
                .toList();
        known.stream()
                .filter(variable -> !listed(variable).map(Listed::known).orElse(false))
                .forEach(variable -> actions.add(new Action.MarkKnown(variable, true)));
        Phrase step = Phrase.of("variables.hint-step")
                .with("owner", owner.name())
                .with("count", owner.variables().size())
                .withAll("symbols", owner.variables(), Mention.OfExpr::new)
                .then(Phrase.of(known.isEmpty() ? "variables.hint-none-known" : "variables.hint-known")
                        .withAll("symbols", known, Mention.OfExpr::new));
        String principle;
        if (missing.isEmpty()) {
            principle = "marking";
        } else if (owner.isUnit()) {
            principle = missing.stream().anyMatch(SymbolFamily.KINETICS::has) ? "volume" : "exchanges";
        } else if (!owner.isStream()) {
            principle = context.hasGenerations() ? "generations" : "extent";
        } else if (context.composition() == Composition.FRACTIONS) {
            principle = "fractions";
        } else {
            principle = "flows";
        }
        String ofOther = owner.isUnit() ? Stage.DATA.theory() : "generation";
        return new TutorMove(
                Phrase.of(missing.isEmpty() ? "variables.hint-where-known" : "variables.hint-where")
                        .with("owner", owner.name()),
                owner.isStream() && missing.stream().anyMatch(Quantity::mayBeCondition)
                        ? Phrase.of("variables.hint-" + principle).then(Phrase.of("variables.hint-conditions"))
                        : Phrase.of("variables.hint-" + principle),
                step,
                owner.isStream() ? "dependent-variables" : ofOther,
                actions);
    }

    @Override
    public TaskCount tally() {
        List<Owner> asked = owners().stream().filter(this::isAsked).toList();
        return new TaskCount((int) asked.stream().filter(this::isDone).count(), asked.size());
    }
}
