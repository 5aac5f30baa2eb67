/**
 * The ways in which one typed equation may be meant: x for y, temperatures in °C, a small term neglected. {@link
 * balancetutor.checking.readings.Readings} lists them with their costs.
 */
@NullMarked
package balancetutor.checking.readings;

import org.jspecify.annotations.NullMarked;
