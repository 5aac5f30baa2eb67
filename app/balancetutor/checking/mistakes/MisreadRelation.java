package balancetutor.checking.mistakes;

import balancetutor.process.Misreading;
import java.util.List;

/** A slip that one kind of relation knows of, and that has no name of its own: an excess without its 1, for example. */
final class MisreadRelation implements Mistake {
    @Override
    public String code() {
        return Mistakes.OTHER;
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        return context.misreadings(right, Misreading.Fault.OTHER, Mutation::ofNumber);
    }
}
