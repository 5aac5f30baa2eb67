package balancetutor;

import balancetutor.cli.BalanceTutor;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** Starts the command line. It must not extend JavaFX's {@code Application}, or every command would load JavaFX. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(new BalanceTutor(writer(FileDescriptor.out), writer(FileDescriptor.err), lesson -> false)
                .run(arguments));
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8), 1 << 16));
    }
}
