package io.clearway.access.accounts;

import io.clearway.input.BadInputException;
import io.clearway.input.Words;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Which newcomers from an OpenID provider need not wait for an administrator. */
public final class Admission {
    private static final String EVERYONE = "everyone";

    private final List<String> rules;

    /** The setting is empty, {@code everyone}, or e-mail domains such as {@code @example.org,@example.net}. */
    public Admission(String setting) {
        rules = Stream.of(setting.toLowerCase(Locale.ROOT).split("[,\\s]+", -1))
                .filter(rule -> !rule.isEmpty())
                .toList();
        if (!rules.stream().allMatch(rule -> rule.equals(EVERYONE) || rule.matches("@[a-z0-9.-]+"))) {
            throw new BadInputException("CLEARWAY_OIDC_ADMIT is " + Words.quote(setting)
                    + ". Use everyone, or e-mail domains such as @example.org, or leave it empty.");
        }
    }

    boolean admits(Identity identity) {
        String email = identity.email().toLowerCase(Locale.ROOT);
        return rules.stream()
                .anyMatch(rule -> rule.equals(EVERYONE) || (identity.emailVerified() && email.endsWith(rule)));
    }
}
