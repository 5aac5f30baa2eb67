package balancetutor.tutor;

import balancetutor.message.Phrase;
import java.util.List;

/**
 * What the tutor would do next: three hints (where to look, the principle, the step itself), and the actions that do
 * it.
 *
 * @param theory the id of the page that explains the principle
 */
public record TutorMove(Phrase where, Phrase principle, Phrase step, String theory, List<Action> actions) {
    public List<Phrase> hints() {
        return List.of(where, principle, step);
    }
}
