/** JSON as people write it, read into a tree that remembers where each key and value stood. */
@NullMarked
package balancetutor.lesson.json;

import org.jspecify.annotations.NullMarked;
