package balancetutor.process;

/**
 * A stated relation between the variables, such as a conversion. Its {@code id} is unique in the problem, and its
 * {@code text} is the author's wording, or empty.
 */
public record Relation(String id, String text, RelationRule rule) {}
