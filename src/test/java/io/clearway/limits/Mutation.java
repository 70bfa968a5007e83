package io.clearway.limits;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A few seeded changes to a valid file, of the kinds that get past its first check. */
final class Mutation {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"<>\n]*\"|'[^'<>\n]*'|-?[\\d.]+|\\w+");
    private static final Pattern GROUP = Pattern.compile("\\[[^\\[\\]]*]|\\{[^{}]*}|\\([^()]*\\)|<[^<>]*>");
    private static final int[] COUNTS = {
        0, 1, 2, 3, -1, 255, 65_535, 0x7FF00000, 0x7FF80000, Integer.MAX_VALUE, Integer.MIN_VALUE
    };
    private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.]*");
    private static final List<String> NUMBERS = List.of(
            "0",
            "-0",
            "-1",
            "1",
            "2",
            "0.5",
            "90",
            "180",
            "-180",
            "1e308",
            "1e999",
            "1e-320",
            "NaN",
            "Infinity",
            "2147483648",
            "9223372036854775807");
    private static final List<String> WORDS = List.of(
            "",
            "1,200",
            "1.200,5",
            "1;2",
            "1|2",
            "٣",
            "null",
            "true",
            "[]",
            "{}",
            "[[]]",
            "[null]",
            "EMPTY",
            "\\u0000",
            "\\ud800",
            "&#0;",
            "\"",
            "yes",
            "no",
            "reversible",
            "zone",
            "closure",
            "population",
            "road",
            "Point",
            "LineString",
            "Polygon",
            "MultiPolygon",
            "GeometryCollection",
            "<script>",
            "=1+1");

    private final Random random;

    private final int changes;

    private Mutation(Random random, int changes) {
        this.random = random;
        this.changes = changes;
    }

    static Mutation seeded(long seed) {
        // Random gives neighbouring seeds the same first numbers.
        var random = new Random(new SplittableRandom(seed).nextLong());
        return new Mutation(random, random.nextBoolean() ? 1 : 2 + random.nextInt(3));
    }

    static Mutation none() {
        return new Mutation(new Random(0), 0);
    }

    byte[] of(byte[] valid) {
        byte[] bytes = valid.clone();
        boolean text = new String(valid, ISO_8859_1).indexOf(0) < 0;
        for (int left = changes; left > 0 && bytes.length > Integer.BYTES; left--) {
            bytes = text && random.nextInt(6) > 0 ? ofWords(new String(bytes, ISO_8859_1)) : ofBytes(bytes);
        }
        return bytes;
    }

    /** Changes one entry and packs the archive again, so that its checksums hold. */
    byte[] ofEntry(byte[] archive) throws IOException {
        Map<String, byte[]> entries = Containers.unzip(archive);
        entries.compute(pick(List.copyOf(entries.keySet())), (name, bytes) -> of(bytes));
        return Containers.zip(entries);
    }

    private byte[] ofWords(String text) {
        Pattern kind = pick(List.of(GROUP, TOKEN, TOKEN, NUMBER, NUMBER));
        List<MatchResult> found = kind.matcher(text).results().toList();
        if (found.isEmpty()) {
            return text.getBytes(ISO_8859_1);
        }
        MatchResult old = pick(found);
        String quote = old.group().matches("[\"'].*") && random.nextInt(4) > 0
                ? old.group().substring(0, 1)
                : "";
        String fresh = random.nextInt(3) == 0
                ? pick(found).group()
                : quote
                        + new String(
                                Containers.utf8(pick(kind == NUMBER || random.nextInt(4) == 0 ? NUMBERS : WORDS)),
                                ISO_8859_1)
                        + quote;
        return (text.substring(0, old.start()) + fresh + text.substring(old.end())).getBytes(ISO_8859_1);
    }

    private byte[] ofBytes(byte[] bytes) {
        int at = random.nextInt(bytes.length - Integer.BYTES + 1);
        ByteBuffer buffer =
                ByteBuffer.wrap(bytes).order(random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        return switch (random.nextInt(8)) {
            case 0 -> Arrays.copyOf(bytes, at);
            case 1, 2, 3 ->
                buffer.putInt(at, COUNTS[random.nextInt(COUNTS.length)]).array();
            case 4 ->
                buffer.put(at, (byte) (bytes[at] ^ (1 << random.nextInt(8)))).array();
            default -> buffer.put(at, (byte) random.nextInt()).array();
        };
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
