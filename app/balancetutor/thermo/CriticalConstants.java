package balancetutor.thermo;

/** The critical temperature and pressure of a substance, and Pitzer's acentric factor. */
public record CriticalConstants(double kelvin, double pascal, double acentric) {}
