package balancetutor.checking.mistakes;

import balancetutor.process.Misreading;
import java.util.List;

/** A slip that one kind of relation knows of: an excess on the wrong base, or an analysis on a dry basis taken for a wet one. */
record MisreadRelation(String code, Misreading.Fault fault) implements Mistake {
    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        return context.misreadings(right, fault, Mutation::ofNumber);
    }
}
