/** What each family of symbols gives a lesson: definitions, spellings and known numbers. */
@NullMarked
package balancetutor.model.family;

import org.jspecify.annotations.NullMarked;
