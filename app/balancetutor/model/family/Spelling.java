package balancetutor.model.family;

import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way to write a quantity's letter, such as ξ for an extent.
 *
 * @param doubt of two readings of the same text, the one with less is meant
 */
public record Spelling(String text, Quantity quantity, int doubt) {
    // Written out because a record's own methods take a short-lived command long to set up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Spelling that
                && text.equals(that.text)
                && quantity == that.quantity
                && doubt == that.doubt;
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /**
     * One for each of the texts, which spaces part. A text longer than the quantity's own letter is the less likely: ΔHR is
     * sooner ΔH of reaction R than a letter with no id.
     */
    public static List<Spelling> of(Quantity quantity, String texts) {
        List<Spelling> spellings = new ArrayList<>();
        for (String text : texts.split(" ", -1)) {
            spellings.add(new Spelling(
                    text, quantity, text.length() > quantity.letter().length() ? 1 : 0));
        }
        return spellings;
    }
}
