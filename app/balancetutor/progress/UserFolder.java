package balancetutor.progress;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The folder for all that the product stores for one user. It may not exist yet, or be read-only. */
public record UserFolder(Path folder) {
    public static final String VARIABLE = "BALANCE_TUTOR_HOME";

    public static UserFolder ofUser() {
        return of(System.getenv(), System.getProperty("os.name", ""), Path.of(System.getProperty("user.home", ".")));
    }

    /** The platform's place for a user's data, unless {@value #VARIABLE} names another. */
    static UserFolder of(Map<String, String> environment, String system, Path user) {
        Function<String, Optional<Path>> named = name -> Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
        Path usual;
        if (system.startsWith("Windows")) {
            usual = named.apply("APPDATA")
                    .orElse(user.resolve("AppData").resolve("Roaming"))
                    .resolve("Balance Tutor");
        } else if (system.startsWith("Mac")) {
            usual = user.resolve("Library/Application Support/Balance Tutor");
        } else {
            usual = named.apply("XDG_DATA_HOME")
                    .orElse(user.resolve(".local/share"))
                    .resolve("balance-tutor");
        }
        return new UserFolder(named.apply(VARIABLE).orElse(usual));
    }

    public Path resolve(String name) {
        return folder.resolve(name);
    }
}
