package io.clearway.access.accounts;

import io.clearway.access.Caller.Person;
import java.io.Serializable;

/** What a session remembers. It holds until the account is disabled or gets another password. */
public record SignIn(long account, String name, int generation) implements Serializable {
    public static final String ENDED = "You have been signed out. Sign in again.";

    public Person person() {
        return new Person(account, name);
    }
}
