package balancetutor.dynamics.closed;

import balancetutor.dynamics.Runs;
import balancetutor.dynamics.Simulation;

/** Small lessons in time, in moles, litres and minutes, one for each kind of balance that can or cannot be integrated by hand. */
public enum HandCase {
    WASHOUT(
            "A W",
            "T vessel",
            "1 >T W; 2 T> A W",
            "'V[T]': 100, 'q[1]': 5",
            "'duration': 60, 'carrier': 'W', 'initial': {'C[T,A]': 2}"),
    FED(
            "A W",
            "T vessel",
            "1 >T A W; 2 T> A W",
            "'V[T]': 100, 'q[1]': 5, 'C[1,A]': 3",
            "'duration': 600, 'carrier': 'W', 'initial': {'C[T,A]': 0.5}"),
    TORRICELLI(
            "A W",
            "T vessel",
            "2 T> A W",
            "'q[2]': '2*sqrt(V[T])'",
            "'duration': 30, 'carrier': 'W', 'initial': {'V[T]': 400, 'C[T,A]': 1}"),
    LEVEL(
            "W",
            "T vessel",
            "2 T> W",
            "'q[2]': 'hole*sqrt(2*g*h)'",
            "'duration': 30, 'carrier': 'W', 'initial': {'V[T]': 400}, 'define': [{'id': 'h', 'expression': 'V[T]/area'}]",
            "'parameters': {'hole': 2, 'g': 8, 'area': 16}",
            "'find': [{'id': 'empty', 'expression': 'h', 'at': 'zeroTime'}]"),
    WEIR(
            "W",
            "T vessel",
            "2 T> W",
            "'q[2]': '0.1*ramp(V[T] - 50)^1.5'",
            "'duration': 30, 'carrier': 'W', 'initial': {'V[T]': 150}"),
    ZERO_ORDER("A B", "T vessel A -> B @ 0.4", "", "'V[T]': 10", "'duration': 20, 'initial': {'C[T,A]': 1}"),
    HALF_ORDER(
            "A B", "T vessel A -> B @ 0.5*sqrt(C[T,A])", "", "'V[T]': 10", "'duration': 20, 'initial': {'C[T,A]': 4}"),
    THIRD_ORDER(
            "A B", "T vessel 2 A -> B @ 0.25*C[T,A]^3", "", "'V[T]': 10", "'duration': 20, 'initial': {'C[T,A]': 2}"),
    REVERSIBLE(
            "A B",
            "T vessel A <=> B @ 0.3*C[T,A] - 0.1*C[T,B]",
            "",
            "'V[T]': 10",
            "'duration': 20, 'initial': {'C[T,A]': 2}"),
    UNEQUAL(
            "A B D",
            "T vessel A + B -> D @ 0.5*C[T,A]*C[T,B]",
            "",
            "'V[T]': 10",
            "'duration': 10, 'initial': {'C[T,A]': 1, 'C[T,B]': 2}"),
    EQUAL(
            "A B D",
            "T vessel A + B -> D @ 0.5*C[T,A]*C[T,B]",
            "",
            "'V[T]': 10",
            "'duration': 10, 'initial': {'C[T,A]': 2, 'C[T,B]': 2}"),
    SATURATION(
            "A B",
            "T vessel A -> B @ 0.5*C[T,A]/(2 + C[T,A])",
            "",
            "'V[T]': 10",
            "'duration': 200, 'initial': {'C[T,A]': 4}"),
    EQUAL_RATES(
            "A B D",
            "T vessel A -> B @ 0.2*C[T,A] & B -> D @ 0.2*C[T,B]",
            "",
            "'V[T]': 10",
            "'duration': 30, 'initial': {'C[T,A]': 1}",
            "'find': [{'id': 'most', 'expression': 'C[T,B]', 'at': 'peak'}]"),
    TWO_TANKS(
            "A W",
            "T vessel; U vessel",
            "1 >T A W; 2 T>U A W; 3 U> A W",
            "'V[T]': 100, 'V[U]': 50, 'q[1]': 10, 'C[1,A]': 1",
            "'duration': 60, 'carrier': 'W', 'initial': {'C[T,A]': 0, 'C[U,A]': 0}"),
    THREE_TANKS(
            "A W",
            "T vessel; U vessel; X vessel",
            "1 >T W; 2 T>U A W; 3 U>X A W; 4 X> A W",
            "'V[T]': 100, 'V[U]': 100, 'V[X]': 100, 'q[1]': 10",
            "'duration': 60, 'carrier': 'W', 'initial': {'C[T,A]': 1, 'C[U,A]': 0, 'C[X,A]': 0}"),
    FILLING(
            "A W",
            "T vessel",
            "1 >T A W; 2 T> A W",
            "'q[1]': 6, 'q[2]': 4, 'C[1,A]': 1",
            "'duration': 50, 'carrier': 'W', 'initial': {'V[T]': 100, 'C[T,A]': 0}"),
    SEMIBATCH(
            "A B W",
            "T vessel A -> B @ 0.1*C[T,A]",
            "1 >T A W",
            "'q[1]': 2, 'C[1,A]': 1",
            "'duration': 50, 'carrier': 'W', 'initial': {'V[T]': 100}"),
    FROM_EMPTY(
            "A W",
            "T vessel",
            "1 >T A W",
            "'q[1]': 5, 'C[1,A]': 0.1",
            "'duration': 20, 'carrier': 'W', 'initial': {'V[T]': 0}"),
    RUNS_DRY(
            "A W",
            "T vessel",
            "1 >T W; 2 T> A W",
            "'q[1]': 5, 'q[2]': 10",
            "'duration': 50, 'carrier': 'W', 'initial': {'V[T]': 100, 'C[T,A]': 2}"),
    PULSE(
            "A W",
            "T vessel",
            "1 >T A W; 2 T> A W",
            "'q[1]': 10, 'q[2]': 10, 'C[1,A]': '2*step(10 - t)'",
            "'duration': 40, 'carrier': 'W', 'initial': {'V[T]': 100}",
            "'find': [{'id': 'late', 'expression': 'C[T,A]', 'at': '20 min'}]"),
    LATE_DOSE(
            "A W",
            "T vessel",
            "1 >T A W",
            "'q[1]': 2, 'C[1,A]': 'step(t - 10)'",
            "'duration': 40, 'carrier': 'W', 'initial': {'V[T]': 100}"),
    SINE(
            "A W",
            "T vessel",
            "1 >T A W; 2 T> A W",
            "'V[T]': 10, 'q[1]': 10, 'C[1,A]': '1 + sin(t)'",
            "'duration': 20, 'carrier': 'W', 'initial': {'C[T,A]': 0}"),
    RISING_FEED(
            "A W",
            "T vessel",
            "1 >T A W; 2 T> A W",
            "'V[T]': 20, 'q[1]': 10, 'C[1,A]': '0.5*t'",
            "'duration': 20, 'carrier': 'W', 'initial': {'C[T,A]': 0}"),
    FADING(
            "A B",
            "T vessel A -> B @ 0.4*exp(-0.1*t)*C[T,A]",
            "",
            "'V[T]': 10",
            "'duration': 30, 'initial': {'C[T,A]': 1}"),
    TUBE(
            "A B D",
            "P pfr A -> B @ 0.3*C[P,A] & B -> D @ 0.1*C[P,B]",
            "1 >P A; 2 P> A B D",
            "'V[P]': 50, 'q[1]': 10, 'C[1,A]': 2",
            "",
            "'find': [{'id': 'out', 'expression': 'C[2,B]'}]"),
    CYLINDER(
            "A B",
            "T vessel",
            "1 >T A",
            "'V[T]': 100, 'T[T]': 300, 'n[1]': 2",
            "'duration': 10, 'fluid': 'ideal-gas', 'initial': {'N[T,B]': 5}"),
    BLOWDOWN(
            "A",
            "T vessel",
            "2 T> A",
            "'V[T]': 100, 'T[T]': '25 °C', 'q[2]': 5",
            "'duration': 60, 'fluid': 'ideal-gas', 'initial': {'P[T]': '5 bar', 'y[T,A]': 1}",
            "'find': [{'id': 'left', 'expression': 'P[T]'}]"),
    FED_TORRICELLI(
            "W",
            "T vessel",
            "1 >T W; 2 T> W",
            "'q[1]': 10, 'q[2]': '2*sqrt(V[T])'",
            "'duration': 30, 'carrier': 'W', 'initial': {'V[T]': 400}"),
    BLIP(
            "A W",
            "T vessel",
            "1 >T A W; 2 T> A W",
            "'V[T]': 10, 'q[1]': 1, 'C[1,A]': '100*exp(-((t - 6.11)/0.01)^2)'",
            "'duration': 20, 'carrier': 'W', 'initial': {'C[T,A]': 1}");

    private final String species;
    private final String units;
    private final String streams;
    private final String given;
    private final String time;
    private final String keys;

    HandCase(String species, String units, String streams, String given, String time, String... keys) {
        this.species = species;
        this.units = units;
        this.streams = streams;
        this.given = given;
        this.time = time;
        this.keys = String.join(", ", keys);
    }

    public Simulation run() {
        return keys.isEmpty()
                ? Runs.of(species, units, streams, given, time)
                : Runs.of(species, units, streams, given, time, keys);
    }
}
