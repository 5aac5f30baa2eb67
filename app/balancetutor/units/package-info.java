/**
 * Units of measure. One table and one parser serve lessons, number fields and equations; {@link
 * balancetutor.units.LessonUnits} says which units a lesson is solved in, and which its learners see.
 */
@NullMarked
package balancetutor.units;

import org.jspecify.annotations.NullMarked;
