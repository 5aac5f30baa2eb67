/** What every reader of a lesson's sections uses: keys, ids, values, texts and the list of errors. */
@NullMarked
package balancetutor.lesson.fields;

import org.jspecify.annotations.NullMarked;
