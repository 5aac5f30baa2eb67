/** What only a learner's own problem needs: a start, and a working that follows its edits. */
@NullMarked
package balancetutor.authoring.own;

import org.jspecify.annotations.NullMarked;
