package balancetutor.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs every JMH class of this package, and then times the launcher from start to exit. */
public final class Benchmarks {
    private static final int RUNS = 5;

    private Benchmarks() {}

    /** The first argument is the launcher, and the second a folder for the generated plants. */
    public static void main(String[] arguments) throws RunnerException, IOException, InterruptedException {
        new Runner(new OptionsBuilder()
                        .include(Pattern.quote(Benchmarks.class.getPackageName() + "."))
                        .shouldFailOnError(true)
                        .build())
                .run();

        Path folder = Files.createDirectories(Path.of(arguments[1]));
        List<String> lessons = new ArrayList<>(List.of("paracetamol"));
        for (String plant : List.of("mills", "washers")) {
            for (int units : List.of(100, 1000)) {
                lessons.add(Files.writeString(folder.resolve(plant + "-" + units + ".json"), Plants.named(plant, units))
                        .toString());
            }
        }
        // The first run builds the launcher's jar. The rest take turns, so that a busy moment slows them all alike.
        seconds(arguments[0], lessons.get(0));
        double[][] times = new double[lessons.size()][RUNS];
        for (int run = 0; run < RUNS; run++) {
            for (int i = 0; i < times.length; i++) {
                times[i][run] = seconds(arguments[0], lessons.get(i));
            }
        }
        System.out.printf("%nWhole process, solve --json, %d runs%n", RUNS);
        for (int i = 0; i < times.length; i++) {
            Arrays.sort(times[i]);
            System.out.printf(
                    Locale.ROOT,
                    "%-20s median %.2f s (%.2f to %.2f)%n",
                    Path.of(lessons.get(i)).getFileName(),
                    times[i][RUNS / 2],
                    times[i][0],
                    times[i][RUNS - 1]);
        }
    }

    private static double seconds(String launcher, String lesson) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(launcher, "solve", lesson, "--json")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(lesson + " was not solved");
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
