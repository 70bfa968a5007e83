package io.clearway.files.format;

import static io.clearway.files.format.Outlines.SHAPES;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.clearway.files.ask.Interview;
import io.clearway.input.Allowance;
import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import io.clearway.input.TextFile;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** A Shapefile's shapes (.shp), table (.dbf), coordinate system (.prj) and encoding (.cpg). */
final class Shapefile {
    private static final int SHP_HEADER = 100;
    private static final int BOUNDING_BOX = 32;
    private static final int DBF_BLOCK = 32;
    private static final int DBF_NAME = 11;
    private static final int LONGEST_SIDE_FILE = 1 << 16;

    private record Field(int nameAt, boolean numeric, int offset, int length) {}

    private Shapefile() {}

    static Layer read(String shpName, Map<String, byte[]> entries, Interview interview, Allowance allowance) {
        String base = shpName.substring(0, shpName.length() - "shp".length());
        byte[] dbf = entries.get(base + "dbf");
        if (dbf == null) {
            throw new BadInputException(
                    "The zip file lacks " + base + "dbf. Zip the Shapefile again, with all of its files.");
        }
        try {
            ByteBuffer table = ByteBuffer.wrap(dbf).order(ByteOrder.LITTLE_ENDIAN);
            int start = Short.toUnsignedInt(table.getShort(8));
            int width = Short.toUnsignedInt(table.getShort(10));
            List<Field> fields = fields(dbf, start);
            int count = table.getInt(4);
            if (fields.stream().anyMatch(field -> field.offset() + field.length() > width)
                    || start + (long) count * width > dbf.length) {
                throw new IllegalArgumentException("The .dbf is shorter than it says");
            }
            allowance.spend(Ceiling.FEATURES, count);
            allowance.spend(Ceiling.CELLS, (long) count * fields.size());
            List<ByteBuffer> records =
                    records(entries.getOrDefault(shpName, new byte[0]), entries.get(base + "shx"), count);
            if (records.size() != count) {
                throw new IllegalArgumentException("The .shp and the .dbf differ in length");
            }
            byte[] texts = texts(dbf, fields, start, width, count, allowance);
            Charset charset = Encodings.of(texts, text(entries, base + "cpg"), interview);
            List<Row> rows = new ArrayList<>();
            for (int i = 0; i < records.size(); i++) {
                int at = start + i * width;
                if (dbf[at] != '*') {
                    List<Object> cells = fields.stream()
                            .map(field -> value(dbf, at, field, charset))
                            .toList();
                    allowance.spend(Ceiling.VERTICES, vertices(records.get(i)));
                    rows.add(row("feature " + (i + 1), cells, records.get(i)));
                }
            }
            List<String> columns = fields.stream()
                    .map(field -> new String(dbf, field.nameAt(), length(dbf, field.nameAt(), DBF_NAME), charset))
                    .toList();
            return new Layer(
                    Formats.stem(shpName),
                    columns,
                    rows,
                    text(entries, base + "prj").orElse(null));
        } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
            throw Formats.damaged("Shapefile", e);
        }
    }

    private static Optional<String> text(Map<String, byte[]> entries, String name) {
        return Optional.ofNullable(entries.get(name))
                .map(bytes -> TextFile.withoutByteOrderMark(new String(
                                bytes, 0, Math.min(bytes.length, LONGEST_SIDE_FILE), TextFile.charsetOf(bytes)))
                        .trim())
                .filter(text -> !text.isEmpty());
    }

    private static List<Field> fields(byte[] dbf, int end) {
        List<Field> fields = new ArrayList<>();
        int offset = 1;
        for (int at = DBF_BLOCK; at + DBF_BLOCK <= end && dbf[at] != '\r'; at += DBF_BLOCK) {
            int length = Byte.toUnsignedInt(dbf[at + 16]);
            fields.add(new Field(at, dbf[at + DBF_NAME] == 'N' || dbf[at + DBF_NAME] == 'F', offset, length));
            offset += length;
        }
        return fields;
    }

    /** The table's text, for finding its encoding. A full field may end in half a character, so it has no say. */
    private static byte[] texts(byte[] dbf, List<Field> fields, int start, int width, int count, Allowance allowance) {
        var whole = new ByteArrayOutputStream();
        var full = new ByteArrayOutputStream();
        whole.writeBytes(new byte[] {' ', ' '});
        for (Field field : fields) {
            for (int i = -1; i < count; i++) {
                int at = i < 0 ? field.nameAt() : start + i * width + field.offset();
                int room = i < 0 ? DBF_NAME - 1 : field.length();
                int length = length(dbf, at, room);
                ByteArrayOutputStream into = length == room ? full : whole;
                allowance.holdText(length + 1L);
                into.write(dbf, at, length);
                into.write('\n');
            }
        }
        if (whole.toString(ISO_8859_1).chars().allMatch(c -> c < 128)) {
            whole.writeBytes(full.toByteArray());
        }
        return whole.toByteArray();
    }

    /** Without the padding. */
    private static int length(byte[] dbf, int at, int room) {
        int length = 0;
        while (length < room && dbf[at + length] != 0) {
            length++;
        }
        while (length > 0 && dbf[at + length - 1] == ' ') {
            length--;
        }
        return length;
    }

    private static Object value(byte[] dbf, int record, Field field, Charset charset) {
        int at = record + field.offset();
        String text = new String(dbf, at, length(dbf, at, field.length()), charset).strip();
        if (field.numeric() && text.matches("[-+]?\\d*[.,]?\\d+([eE][-+]?\\d{1,3})?")) {
            return new BigDecimal(text.replace(',', '.'));
        }
        return field.numeric() && text.matches("\\**") ? "" : text;
    }

    /** An edited file has gaps and stale records, which only its index (.shx) steps over. */
    private static List<ByteBuffer> records(byte[] shp, byte @Nullable [] shx, int expected) {
        ByteBuffer file = ByteBuffer.wrap(shp);
        List<ByteBuffer> records = new ArrayList<>();
        int next = SHP_HEADER;
        while (shx == null ? next + 8 <= shp.length : SHP_HEADER + 8 * records.size() + 8 <= shx.length) {
            int at = shx == null ? next : 2 * ByteBuffer.wrap(shx).getInt(SHP_HEADER + 8 * records.size());
            int length = 2 * file.getInt(at + 4);
            records.add(file.slice(at + 8, length).order(ByteOrder.LITTLE_ENDIAN));
            next = at + 8 + length;
            if (records.size() > expected) {
                break;
            }
        }
        return records;
    }

    /** As many as it declares and has room for. */
    private static int vertices(ByteBuffer record) {
        int room = record.limit() / (2 * Double.BYTES);
        int countAt = Integer.BYTES + BOUNDING_BOX + (record.getInt(0) % 10 == 8 ? 0 : Integer.BYTES);
        return record.limit() < countAt + Integer.BYTES ? 1 : Math.min(room, record.getInt(countAt));
    }

    private static Row row(String place, List<Object> cells, ByteBuffer record) {
        try {
            return new Row(place, cells, shape(record), null);
        } catch (BadInputException fault) {
            return new Row(place, cells, SHAPES.createPoint(), fault.getMessage());
        }
    }

    /** Types with heights or measures add 10 or 20, and begin like the flat ones. */
    private static Geometry shape(ByteBuffer record) {
        int type = record.getInt();
        return switch (type) {
            case 0 -> SHAPES.createPoint();
            case 1, 11, 21 -> SHAPES.createPoint(corners(record, 1).get(0));
            case 8, 18, 28 -> {
                record.position(record.position() + BOUNDING_BOX);
                yield SHAPES.createMultiPointFromCoords(
                        corners(record, record.getInt()).toArray(Coordinate[]::new));
            }
            case 3, 13, 23 ->
                SHAPES.buildGeometry(parts(record).stream().map(Outlines::line).toList());
            case 5, 15, 25 ->
                Outlines.nested(parts(record).stream().map(Outlines::ring).toList());
            default -> throw new BadInputException("It is a 3D surface. Export the layer as polygons.");
        };
    }

    private static List<List<Coordinate>> parts(ByteBuffer record) {
        record.position(record.position() + BOUNDING_BOX);
        int partCount = record.getInt();
        int cornerCount = record.getInt();
        if (partCount > record.remaining() / Integer.BYTES) {
            throw new IllegalArgumentException("A shape is shorter than it says");
        }
        Ceiling.RINGS.check(partCount);
        List<Integer> starts = new ArrayList<>();
        for (int i = 0; i < partCount; i++) {
            starts.add(record.getInt());
        }
        starts.add(cornerCount);
        List<Coordinate> corners = corners(record, cornerCount);
        List<List<Coordinate>> parts = new ArrayList<>();
        for (int i = 0; i < partCount; i++) {
            parts.add(corners.subList(starts.get(i), starts.get(i + 1)));
        }
        return parts;
    }

    private static List<Coordinate> corners(ByteBuffer record, int count) {
        List<Coordinate> corners = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            corners.add(new Coordinate(record.getDouble(), record.getDouble()));
        }
        return corners;
    }
}
