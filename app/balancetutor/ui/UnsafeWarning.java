package balancetutor.ui;

import java.lang.reflect.Field;

/**
 * From Java 24 on, the first use of {@code sun.misc.Unsafe} prints four lines of warning, and JavaFX 21 draws with it. The
 * flag that turns them off cannot be put in a jar's manifest, and stops Java 17 from starting.
 */
final class UnsafeWarning {
    private UnsafeWarning() {}

    static void markAsGiven() {
        if (Runtime.version().feature() < 24) {
            return;
        }
        try {
            Field given = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            given.setAccessible(true);
            given.setBoolean(null, true);
        } catch (ReflectiveOperationException | RuntimeException ignored) {
            // A Java that keeps this elsewhere prints its warning, and works as well.
        }
    }
}
