package balancetutor.algebra;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A name with indices, such as {@code x[2,N]}. One with no indices is a plain name. */
public record Symbol(String name, List<String> indices) implements Expr {
    public static Symbol of(String name, String... indices) {
        return new Symbol(name, List.of(indices));
    }

    public String index(int position) {
        return indices.get(position);
    }

    // Written out because symbols key nearly every map, and a record's generated methods start slowly.
    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Symbol that) || !name.equals(that.name) || indices.size() != that.indices.size()) {
            return false;
        }
        for (int i = 0; i < indices.size(); i++) {
            if (!indices.get(i).equals(that.indices.get(i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = name.hashCode();
        for (int i = 0; i < indices.size(); i++) {
            hash = hash * 1_000_003 + indices.get(i).hashCode();
        }
        return hash;
    }

    @Override
    public String toString() {
        return indices.isEmpty() ? name : name + "[" + String.join(",", indices) + "]";
    }
}
