package io.clearway.database;

import io.clearway.input.BadInputException;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** The way into one database. */
public record Login(String url, String user, String password) {
    public Login {
        if (!url.startsWith("jdbc:postgresql:")) {
            throw new BadInputException("The database's address must look like jdbc:postgresql://HOST/DATABASE.");
        }
    }

    /** Opens a new connection for each use. */
    public DataSource connect() {
        return new DriverManagerDataSource(url, user.isEmpty() ? null : user, password.isEmpty() ? null : password);
    }

    @Override
    public String toString() {
        return user + " at " + url.replaceFirst("\\?.*", "");
    }
}
