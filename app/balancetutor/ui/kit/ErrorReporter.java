package balancetutor.ui.kit;

/** The way to the window's calm message and its log, for a failure that an executor or a fallback would swallow. */
public final class ErrorReporter {
    private ErrorReporter() {}

    /** As if nothing had caught it, but the thread goes on. */
    public static void report(Throwable failure) {
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
    }

    public static Runnable reporting(Runnable work) {
        return () -> {
            try {
                work.run();
            } catch (RuntimeException | Error failure) {
                report(failure);
            }
        };
    }
}
