package io.clearway.access.accounts;

import io.clearway.access.Caller.Person;
import java.io.Serializable;

/** What a session remembers. It holds until the account is disabled or gets another password. */
public record SignIn(long account, String name, int generation) implements Serializable {
    public Person person() {
        return new Person(account, name);
    }
}
