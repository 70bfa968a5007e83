package io.clearway.access.accounts;

import io.clearway.access.Shares.Colleague;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Someone who signs in, with a password or through a provider.
 *
 * @param issuer the OpenID provider; null for an account with a password
 * @param scenarios how many it owns
 */
public record Account(
        long id,
        String name,
        String handle,
        @Nullable String issuer,
        boolean administrator,
        Status status,
        @Nullable Instant signedInAt,
        int scenarios) {
    public enum Status {
        ACTIVE,
        /** Known to a provider, and not yet let in. */
        WAITING,
        DISABLED
    }

    public boolean hasPassword() {
        return issuer == null;
    }

    public String label() {
        return new Colleague(id, name, handle).label();
    }
}
