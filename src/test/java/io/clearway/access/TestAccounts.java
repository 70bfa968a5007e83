package io.clearway.access;

import io.clearway.access.Caller.Person;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.bcrypt.BCrypt;

/** Puts accounts straight into a database, with a hash that is quick to check. The name is the username too. */
public final class TestAccounts {
    public static final String PASSWORD = "a password for tests";
    private static final String HASH = "{bcrypt}" + BCrypt.hashpw(PASSWORD, BCrypt.gensalt(4));

    private TestAccounts() {}

    public static Person person(DataSource database, String username) {
        return insert(database, username, false);
    }

    public static Person administrator(DataSource database, String username) {
        return insert(database, username, true);
    }

    /** For the header {@code Authorization: Bearer}. */
    public static String token(DataSource database, Person person) {
        String secret = "cw_" + Secrets.random(40);
        JdbcClient.create(database)
                .sql("insert into api_token (account_id, name, digest) values (?, 'Test', ?)")
                .params(person.account(), Secrets.digest(secret))
                .update();
        return secret;
    }

    private static Person insert(DataSource database, String username, boolean administrator) {
        long id = JdbcClient.create(database)
                .sql("insert into account (name, username, password_hash, administrator) values (?, ?, ?, ?)"
                        + " returning id")
                .params(username, username, HASH, administrator)
                .query(Long.class)
                .single();
        return new Person(id, username);
    }
}
