package balancetutor.benchmarks;

import java.io.IOException;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;

/** An X server of the benchmark's own, whose picture can be read, so that a program is timed by what it shows. */
final class Display implements AutoCloseable {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 720;
    private static final int STRIDE = 4;
    private static final int GLANCE_MILLIS = 10;
    private static final int STILL_MILLIS = 1000;
    private static final int IDLE_MILLIS = 40;
    private static final int PATIENCE_MILLIS = 180_000;

    private final Process server;
    private final String name;
    private final MappedByteBuffer pixels;

    Display(Path folder) throws IOException {
        server = new ProcessBuilder(
                        "Xvfb",
                        "-displayfd",
                        "1",
                        "-screen",
                        "0",
                        WIDTH + "x" + HEIGHT + "x24",
                        "-nolisten",
                        "tcp",
                        "-noreset",
                        "-fbdir",
                        folder.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        name = ":" + server.inputReader().readLine();
        try (FileChannel file = FileChannel.open(folder.resolve("Xvfb_screen0"))) {
            int bytes = 4 * WIDTH * HEIGHT;
            pixels = file.map(FileChannel.MapMode.READ_ONLY, file.size() - bytes, bytes);
        }
    }

    String name() {
        return name;
    }

    /** Waits until a process shows something and has gone idle, and says when it first looked as it does then. */
    Samples.Timing finalPicture(ProcessHandle process, long start) throws InterruptedException {
        int[] last = new int[WIDTH / STRIDE * (HEIGHT / STRIDE)];
        int[] now = last.clone();
        Samples.Timing changed = new Samples.Timing(0, 0);
        Samples.Timing checked = changed;
        while (true) {
            for (int i = 0; i < now.length; i++) {
                now[i] = pixels.getInt(4 * STRIDE * (i / (WIDTH / STRIDE) * WIDTH + i % (WIDTH / STRIDE)));
            }
            double millis = (System.nanoTime() - start) / 1e6;
            if (!Arrays.equals(now, last)) {
                changed = new Samples.Timing(millis, Samples.Timing.processorMillis(process));
                checked = changed;
                last = now.clone();
            } else if (millis > checked.millis() + STILL_MILLIS) {
                // On a busy machine a half-built screen also stands still, but its process does not.
                double worked = Samples.Timing.processorMillis(process);
                if (worked - checked.processorMillis() <= IDLE_MILLIS && hasText(now)) {
                    return changed;
                }
                checked = new Samples.Timing(millis, worked);
            }
            if (millis > PATIENCE_MILLIS) {
                throw new IllegalStateException("The window never came to rest");
            }
            Thread.sleep(GLANCE_MILLIS);
        }
    }

    /** An empty window has a colour or two; smoothed letters have many. */
    private static boolean hasText(int[] picture) {
        return Arrays.stream(picture).distinct().count() > 8;
    }

    @Override
    public void close() {
        server.destroy();
    }
}
