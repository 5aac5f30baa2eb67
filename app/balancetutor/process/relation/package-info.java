/** The kinds of relation, one class each. {@code content/data/relations.txt} lists those that authors can write. */
@NullMarked
package balancetutor.process.relation;

import org.jspecify.annotations.NullMarked;
