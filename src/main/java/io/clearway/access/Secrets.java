package io.clearway.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;

/** Makes text that cannot be guessed, and the digests under which such text is stored. */
public final class Secrets {
    /** Five bits each. Without i, l, o and u they can be read from paper, and mail programs leave them in a link. */
    private static final String SYMBOLS = "0123456789abcdefghjkmnpqrstvwxyz";

    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    public static String random(int symbols) {
        var text = new StringBuilder();
        RANDOM.ints(symbols, 0, SYMBOLS.length()).forEach(index -> text.append(SYMBOLS.charAt(index)));
        return text.toString();
    }

    /** Eighty bits for a person to type, in four groups. */
    public static String typable() {
        return String.join("-", random(4), random(4), random(4), random(4));
    }

    public static String digest(String text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
