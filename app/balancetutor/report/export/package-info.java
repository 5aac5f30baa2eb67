/** Turns a lesson into files: handouts, spreadsheets, pictures, variants for a class and Moodle questions. */
@NullMarked
package balancetutor.report.export;

import org.jspecify.annotations.NullMarked;
