package balancetutor.algebra;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A name with indices, such as {@code x[2,N]}. One with no indices is a plain name. */
public final class Symbol implements Expr {
    private final String name;
    private final List<String> indices;
    // Symbols key nearly every map, so this is no record: the hash and the usual two indices are kept at hand.
    private final int hash;
    private final int count;
    private final String first;
    private final String second;

    public Symbol(String name, List<String> indices) {
        this.name = name;
        this.indices = indices;
        count = indices.size();
        first = count > 0 ? indices.get(0) : "";
        second = count > 1 ? indices.get(1) : "";
        int sum = name.hashCode();
        for (int i = 0; i < count; i++) {
            sum = sum * 1_000_003 + index(i).hashCode();
        }
        hash = sum;
    }

    public static Symbol of(String name, String... indices) {
        return new Symbol(name, List.of(indices));
    }

    public String name() {
        return name;
    }

    public List<String> indices() {
        return indices;
    }

    public int indexCount() {
        return count;
    }

    public String index(int position) {
        if (position > 1 || position >= count) {
            return indices.get(position);
        }
        return position == 0 ? first : second;
    }

    /** The same symbol of another stream or unit: {@code x[3,N]} for {@code x[2,N]}. */
    public Symbol withFirstIndex(String first) {
        List<String> moved = new ArrayList<>(indices);
        moved.set(0, first);
        return new Symbol(name, List.copyOf(moved));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Symbol that
                        && hash == that.hash
                        && count == that.count
                        && name.equals(that.name)
                        && first.equals(that.first)
                        && second.equals(that.second)
                        && (count < 3 || indices.equals(that.indices)));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return count == 0 ? name : appendTo(new StringBuilder()).toString();
    }

    StringBuilder appendTo(StringBuilder text) {
        text.append(name);
        for (int i = 0; i < count; i++) {
            text.append(i == 0 ? '[' : ',').append(index(i));
        }
        return count == 0 ? text : text.append(']');
    }
}
