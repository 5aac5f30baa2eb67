package balancetutor.thermo;

/** The critical temperature and pressure of a substance, and Pitzer's acentric factor. */
public record Critical(double kelvin, double pascal, double acentric) {}
