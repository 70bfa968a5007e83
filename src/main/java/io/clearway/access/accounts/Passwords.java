package io.clearway.access.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.clearway.access.Secrets;
import io.clearway.input.BadInputException;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.DelegatingPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.util.function.SingletonSupplier;

/** The rules for usernames and passwords, and the hashing. The same text counts alike from every keyboard. */
public final class Passwords {
    public static final int SHORTEST = 12;
    static final Passwords STRONG = new Passwords(12);

    /** All that bcrypt reads. */
    private static final int MOST_BYTES = 72;

    private static final int FEWEST_DIFFERENT = 5;

    private final PasswordEncoder encoder;
    private final SingletonSupplier<String> decoy;

    Passwords(int cost) {
        encoder = new DelegatingPasswordEncoder("bcrypt", Map.of("bcrypt", new BCryptPasswordEncoder(cost)));
        decoy = SingletonSupplier.of(() -> encoder.encode(Secrets.typable()));
    }

    /** Empty if the text cannot be a username. */
    static String username(String typed) {
        String username = normal(typed).strip().toLowerCase(Locale.ROOT);
        return username.matches("[\\p{L}\\p{M}\\p{N}.@_+-]{1,100}") ? username : "";
    }

    static String newUsername(String typed) {
        String username = username(typed);
        if (username.isEmpty()) {
            throw new BadInputException("Give a username of up to 100 letters, digits and . @ _ + -, without spaces.");
        }
        return username;
    }

    String hash(String typed, String username) {
        String password = normal(typed);
        if (password.codePoints().count() < SHORTEST) {
            throw new BadInputException(
                    "The password is too short. Use at least " + SHORTEST + " characters; a few words do well.");
        }
        if (password.getBytes(UTF_8).length > MOST_BYTES) {
            throw new BadInputException("The password is too long. Use at most " + MOST_BYTES
                    + " characters; those outside English count as two or more.");
        }
        if (password.codePoints().distinct().count() < FEWEST_DIFFERENT || password.equalsIgnoreCase(username)) {
            throw new BadInputException("The password is too easy to guess. Use a few unrelated words.");
        }
        return encoder.encode(password);
    }

    /** Takes as long without a hash as with one, so that the time does not tell which accounts exist. */
    boolean matches(String typed, @Nullable String hash) {
        String password = normal(typed);
        String unmatched = decoy.obtain();
        return password.getBytes(UTF_8).length <= MOST_BYTES
                && encoder.matches(password, hash == null ? unmatched : hash);
    }

    private static String normal(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
    }
}
