/** How a relation is written in a lesson: its type, its fields, and what a type may ask while they are read. */
@NullMarked
package balancetutor.process.entry;

import org.jspecify.annotations.NullMarked;
