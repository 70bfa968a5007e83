package io.clearway.access.accounts;

import io.clearway.input.BadInputException;
import io.clearway.input.Words;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Which newcomers from an OpenID provider need not wait for an administrator. */
public final class Admission {
    private static final String EVERYONE = "everyone";

    private static final String TENANT = "tenant:";
    private static final String RULE =
            EVERYONE + "|@[a-z0-9.-]+|" + TENANT + "[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}";
    /** Entra puts every personal Microsoft account in this tenant. */
    private static final String PERSONAL_ACCOUNTS = TENANT + "9188040d-6c67-4c5b-b112-36a304b66dad";

    private final List<String> rules;

    /** The setting is empty, {@code everyone}, or a list of e-mail domains ({@code @example.org}) and {@code tenant:ID}. */
    public Admission(String setting) {
        rules = Stream.of(setting.toLowerCase(Locale.ROOT).split("[,\\s]+", -1))
                .filter(rule -> !rule.isEmpty())
                .toList();
        if (!rules.stream().allMatch(rule -> rule.matches(RULE) && !rule.equals(PERSONAL_ACCOUNTS))) {
            throw new BadInputException("CLEARWAY_OIDC_ADMIT is " + Words.quote(setting)
                    + ". Use everyone, e-mail domains such as @example.org, or tenant: and the ID of your own Entra tenant."
                    + " Or leave it empty.");
        }
    }

    boolean admits(Identity identity) {
        String email = identity.email().toLowerCase(Locale.ROOT);
        return rules.stream()
                .anyMatch(rule -> rule.equals(EVERYONE)
                        || rule.equals(TENANT + identity.tenant())
                        || (rule.startsWith("@") && identity.emailVerified() && email.endsWith(rule)));
    }
}
