package balancetutor.dynamics;

import balancetutor.algebra.Symbol;
import balancetutor.process.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The typical size of each state, which sets the integrator's tolerance for it and what counts as round-off. */
final class StateScales {
    /** The volume that an empty tank starts with. */
    static final double DROP = 1e-12;

    /** A state's error is judged against itself down to this share of its size at the start. */
    private static final double FLOOR = 1e-4;
    /** For a kind of state that neither has nor gains anything at the start. */
    private static final double UNKNOWN = 1e-3;

    private final double[] usual;
    private final double[] own;
    private final double[] reached;

    StateScales(List<Symbol> states, double[] start, double[] slopes, double span) {
        int count = states.size();
        double[] held = new double[count];
        double[] gained = new double[count];
        for (int i = 0; i < count; i++) {
            held[i] = Quantity.VOLUME.names(states.get(i)) && start[i] == DROP ? 0 : Math.abs(start[i]);
            gained[i] = Double.isFinite(slopes[i]) ? Math.abs(slopes[i]) * span : 0;
        }
        usual = new double[count];
        own = new double[count];
        for (int i = 0; i < count; i++) {
            String name = states.get(i).name();
            int[] kind = IntStream.range(0, count)
                    .filter(j -> states.get(j).name().equals(name))
                    .toArray();
            usual[i] = positive(kind, j -> held[j])
                    .max()
                    .orElse(positive(kind, j -> gained[j]).max().orElse(UNKNOWN));
            // What starts from nothing may stay as small as the faintest trace beside it.
            double faintest =
                    positive(kind, j -> held[j] > 0 ? held[j] : gained[j]).min().orElse(UNKNOWN);
            double gain = gained[i] > 0 ? gained[i] : faintest;
            own[i] = Math.max(1e-20 * usual[i], held[i] > 0 ? held[i] : Math.min(usual[i], gain));
        }
        reached = own.clone();
    }

    private static DoubleStream positive(int[] states, IntToDoubleFunction size) {
        return Arrays.stream(states).mapToDouble(size).filter(each -> each > 0);
    }

    double[] floors() {
        return Arrays.stream(own).map(size -> FLOOR * size).toArray();
    }

    /** The largest that any of the state's kind is at the start, or becomes at its first rate. */
    double usual(int state) {
        return usual[state];
    }

    /** The largest that the state itself has been. */
    double reached(int state) {
        return reached[state];
    }

    void note(double[] states) {
        Arrays.setAll(reached, i -> states[i] > reached[i] && Double.isFinite(states[i]) ? states[i] : reached[i]);
    }
}
