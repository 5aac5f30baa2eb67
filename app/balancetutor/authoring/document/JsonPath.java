package balancetutor.authoring.document;

import java.util.List;

/**
 * A place in a lesson's JSON, as the keys and list positions that lead to it, such as {@code streams}, 2, {@code from}.
 */
public record JsonPath(List<Object> steps) {
    public static JsonPath of(Object... steps) {
        return new JsonPath(List.of(steps));
    }

    public JsonPath then(Object step) {
        Object[] longer = steps.toArray(new Object[steps.size() + 1]);
        longer[steps.size()] = step;
        return of(longer);
    }

    /** The first {@code count} steps, or all if there are fewer. */
    public JsonPath first(int count) {
        return new JsonPath(steps.subList(0, Math.min(count, steps.size())));
    }

    public JsonPath parent() {
        return first(steps.size() - 1);
    }

    public Object last() {
        return steps.get(steps.size() - 1);
    }

    /** The top-level key; empty for the lesson itself. */
    public String section() {
        return steps.isEmpty() ? "" : steps.get(0).toString();
    }
}
