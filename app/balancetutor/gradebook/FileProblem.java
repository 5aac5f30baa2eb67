package balancetutor.gradebook;

import balancetutor.assignments.AssignmentReader;
import balancetutor.assignments.HandInFault;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;

/** A file that was not marked, or whose mark needs a look. */
public record FileProblem(String file, HandInFault fault, Phrase cause) {
    /** Whether the file only lacks the instructor's copy of the assignment with this title. */
    public boolean needs(String title) {
        return fault == HandInFault.UNKNOWN_ASSIGNMENT
                && new Mention.Text(AssignmentReader.quoted(title))
                        .equals(cause.mentions().get("title"));
    }
}
