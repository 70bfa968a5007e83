package io.clearway.jobs.queue;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Listens to one of PostgreSQL's channels on a thread and a connection of its own, and outlasts the database. */
public final class Notices implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Notices.class);
    private static final int WAIT_MILLISECONDS = 200;
    private static final int ANSWER_SECONDS = 10;

    private final DataSource database;
    private final String channel;
    private final Consumer<String> heard;
    private final Duration interval;
    private final Runnable round;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread thread;
    private boolean away;

    /** {@code round} runs after every interval, and on connecting: it must make up for notices that were missed. */
    public Notices(DataSource database, String channel, Consumer<String> heard, Duration interval, Runnable round) {
        this.database = database;
        this.channel = channel;
        this.heard = heard;
        this.interval = interval;
        this.round = round;
        thread = new Thread(this::run, channel);
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    private void run() {
        try {
            do {
                listenUntilLost();
            } while (!closed.await(1, TimeUnit.SECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void listenUntilLost() {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("listen " + channel);
            away = false;
            try {
                listen(connection);
            } finally {
                // On a broken connection this fails, which tells a pool to drop it.
                statement.execute("unlisten *");
            }
        } catch (SQLException lost) {
            if (!away && closed.getCount() > 0) {
                LOG.warn("The database does not answer. Jobs go on when it is back: {}", lost.getMessage());
            }
            away = true;
        }
    }

    private void listen(Connection connection) throws SQLException {
        PGConnection postgres = connection.unwrap(PGConnection.class);
        long nextRound = System.nanoTime();
        while (closed.getCount() > 0) {
            if (System.nanoTime() - nextRound >= 0) {
                if (!connection.isValid(ANSWER_SECONDS)) {
                    throw new SQLException("The connection is broken");
                }
                nextRound = System.nanoTime() + interval.toNanos();
                survive(round);
            }
            PGNotification[] notices = postgres.getNotifications(WAIT_MILLISECONDS);
            if (notices != null) {
                Arrays.stream(notices)
                        .map(PGNotification::getParameter)
                        .distinct()
                        .forEach(notice -> survive(() -> heard.accept(notice)));
            }
        }
    }

    /** A solve on another thread may have filled the heap for a moment. */
    private void survive(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.warn("Could not follow the jobs, and will try again: {}", e.toString());
        }
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            thread.join(TimeUnit.SECONDS.toMillis(2));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
