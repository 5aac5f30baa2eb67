package balancetutor.ui.kit;

/**
 * Reports a failure that an executor or a fallback would swallow, so that it is logged and shown like an uncaught one.
 */
public final class ErrorReporter {
    private ErrorReporter() {}

    /** Passes the failure to the handler of uncaught exceptions, without ending the thread. */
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
