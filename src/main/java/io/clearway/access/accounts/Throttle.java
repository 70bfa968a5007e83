package io.clearway.access.accounts;

import io.clearway.access.Secrets;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Limits password guesses in a quarter of an hour. An attempt is counted before its password is looked at, so
 * parallel guesses gain nothing. Usernames count whether or not they exist. The tightest limit is for one username
 * from one address, so that a single machine cannot lock somebody else out.
 */
final class Throttle {
    static final int PER_PAIR = 5;
    static final int PER_USERNAME = 20;
    static final int PER_ADDRESS = 50;

    private static final int NETWORK_BYTES = 8;

    /** As some proxies give it: 192.0.2.1:5000, or [2001:db8::1]:5000. */
    private static final Pattern WITH_PORT = Pattern.compile("\\[(.+)](?::\\d+)?|([^:]+):\\d+");

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;

    Throttle(DataSource database) {
        jdbc = JdbcClient.create(database);
        transaction = new TransactionTemplate(new JdbcTransactionManager(database));
    }

    private record Count(int attempts, int minutes) {}

    /** Counts the attempt, or throws {@link ThrottledException} and counts nothing. */
    void admit(String username, String address) {
        jdbc.sql("""
                delete from sign_in_count where digest in
                (select digest from sign_in_count where ends_at < clock_timestamp() for update skip locked)""").update();
        transaction.executeWithoutResult(status -> {
            count(addressKey(address), PER_ADDRESS);
            count(usernameKey(username), PER_USERNAME);
            count(usernameKey(username) + addressKey(address), PER_PAIR);
        });
    }

    /** Takes back an attempt whose password was right. */
    void succeeded(String username, String address) {
        String takeBack = "update sign_in_count set attempts = attempts - 1 where digest = ? and attempts > 0";
        jdbc.sql(takeBack).param(addressKey(address)).update();
        jdbc.sql(takeBack).param(usernameKey(username)).update();
        jdbc.sql("delete from sign_in_count where digest = ?")
                .param(usernameKey(username) + addressKey(address))
                .update();
    }

    void forget(String username) {
        jdbc.sql("delete from sign_in_count where starts_with(digest, ?)")
                .param(usernameKey(username))
                .update();
    }

    private void count(String key, int limit) {
        Count count = jdbc.sql("""
                        insert into sign_in_count values (?, 1, clock_timestamp() + interval '15 minutes')
                        on conflict (digest) do update set attempts = sign_in_count.attempts + 1
                        returning attempts, ceil(extract(epoch from ends_at - clock_timestamp()) / 60)::int as minutes""").param(key).query(Count.class).single();
        if (count.attempts() > limit) {
            throw new ThrottledException(Math.max(1, count.minutes()));
        }
    }

    /** A digest, because people type passwords into the wrong field. */
    private static String usernameKey(String username) {
        return Secrets.digest("username " + username);
    }

    private static String addressKey(String address) {
        return Secrets.digest("address " + network(address));
    }

    /** One IPv6 subscriber has a whole /64 network to send from. */
    private static String network(String given) {
        Matcher withPort = WITH_PORT.matcher(given);
        String address = withPort.matches() ? withPort.group(withPort.group(1) == null ? 2 : 1) : given;
        if (!address.contains(":")) {
            return address;
        }
        try {
            // In brackets it is parsed, and never looked up.
            InetAddress parsed = InetAddress.getByName("[" + address + "]");
            byte[] bytes = parsed.getAddress();
            return bytes.length > NETWORK_BYTES
                    ? HexFormat.of().formatHex(bytes, 0, NETWORK_BYTES)
                    : parsed.getHostAddress();
        } catch (UnknownHostException e) {
            return address;
        }
    }
}
