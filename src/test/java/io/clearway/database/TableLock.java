package io.clearway.database;

import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;

/** Holds work that comes to a table, however quick the machine, until the connection is rolled back or closed. */
public final class TableLock {
    private TableLock() {}

    public static Connection againstAll(DataSource database, String table) throws SQLException {
        return take(database, table, "access exclusive");
    }

    public static Connection againstWriters(DataSource database, String table) throws SQLException {
        return take(database, table, "share");
    }

    private static Connection take(DataSource database, String table, String mode) throws SQLException {
        Connection connection = database.getConnection();
        connection.setAutoCommit(false);
        connection.createStatement().execute("lock table " + table + " in " + mode + " mode");
        return connection;
    }
}
