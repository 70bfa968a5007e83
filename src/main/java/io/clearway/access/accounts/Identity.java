package io.clearway.access.accounts;

/**
 * What an OpenID provider says of someone. Only the issuer and the subject say who it is.
 *
 * @param name may be empty
 * @param email may be empty
 * @param tenant the Microsoft Entra tenant of which they are a member; empty for its guests, and at other providers
 */
public record Identity(
        String issuer, String subject, String name, String email, boolean emailVerified, String tenant) {}
