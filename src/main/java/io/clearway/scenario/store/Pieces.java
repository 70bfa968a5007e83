package io.clearway.scenario.store;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Stores the texts of a scenario's revisions so that what they have in common is stored once. Whether a text is cut
 * after a line depends on that line alone, so an edit leaves the pieces before and after it as they were.
 */
final class Pieces {
    /** The text of the row named {@code revision}. */
    static final String TEXT = """
            (select string_agg(content, '' order by place)
             from unnest(revision.pieces) with ordinality as wanted(digest, place)
             join scenario_piece piece on piece.scenario_id = revision.scenario_id and piece.digest = wanted.digest)""";

    private static final int MEAN_CHARS = 1 << 14;

    private Pieces() {}

    /** Gives the digests of the text's pieces, in order. */
    static String[] store(JdbcClient jdbc, long scenario, String text) {
        List<String> pieces = cut(text);
        String[] digests = pieces.stream().map(Pieces::digest).toArray(String[]::new);
        Set<String> stored = new HashSet<>(
                jdbc.sql("select digest::text from scenario_piece where scenario_id = ? and digest = any(?::uuid[])")
                        .params(scenario, digests)
                        .query(String.class)
                        .list());
        for (int index = 0; index < digests.length; index++) {
            if (stored.add(digests[index])) {
                jdbc.sql("insert into scenario_piece values (?, ?::uuid, ?)")
                        .params(scenario, digests[index], pieces.get(index))
                        .update();
            }
        }
        return digests;
    }

    private static List<String> cut(String text) {
        List<String> pieces = new ArrayList<>();
        var piece = new StringBuilder();
        for (String line : text.split("(?<=\n)", -1)) {
            piece.append(line);
            // The multiplication spreads the hashes of lines that differ in a digit or two.
            if (Math.floorMod((line.hashCode() * 0x9E3779B9) >>> 8, MEAN_CHARS) < line.length()) {
                pieces.add(piece.toString());
                piece.setLength(0);
            }
        }
        pieces.add(piece.toString());
        return pieces;
    }

    private static String digest(String piece) {
        try {
            var hash = ByteBuffer.wrap(
                    MessageDigest.getInstance("SHA-256").digest(piece.getBytes(StandardCharsets.UTF_8)));
            return new UUID(hash.getLong(), hash.getLong()).toString();
        } catch (NoSuchAlgorithmException everyJavaHasIt) {
            throw new IllegalStateException(everyJavaHasIt);
        }
    }
}
