package io.clearway.files.format;

import static io.clearway.files.format.Outlines.SHAPES;

import io.clearway.input.Allowance;
import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import io.clearway.input.FullDisk;
import io.clearway.scenario.shape.Wkb;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.io.ParseException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;

/** The feature tables of a GeoPackage. Its views are not read, because they would run the file's own SQL. */
final class GeoPackage {
    private static final String TABLES = """
            SELECT g.table_name, g.column_name, s.organization, s.organization_coordsys_id, s.definition
            FROM gpkg_geometry_columns g
            JOIN sqlite_master m ON lower(m.name) = lower(g.table_name) AND m.type = 'table'
            LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id
            ORDER BY g.table_name""";

    /** The length of a shape's header, by the kind of envelope that its flags announce. */
    private static final int[] HEADER_BYTES = {8, 40, 56, 56, 72};

    private static final int HEAP_BYTES_OF_VALUE = 50;
    private static final int HEAP_BYTES_OF_SHAPE_BYTE = 4;

    private GeoPackage() {}

    static List<Layer> read(byte[] content, Allowance allowance) {
        try {
            Path copy = Files.createTempFile("clearway-", ".gpkg");
            try {
                return read(Files.write(copy, content), content.length, allowance);
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            if (FullDisk.isCauseOf(e)) {
                throw new BadInputException("A GeoPackage is read from a temporary copy. " + FullDisk.MESSAGE, e);
            }
            throw new UncheckedIOException(e);
        }
    }

    private static void refuseOtherDatabases(Statement statement) throws SQLException {
        List<String> names = new ArrayList<>();
        try (ResultSet tables = statement.executeQuery("SELECT substr(name, 1, 40) FROM sqlite_master LIMIT 10000")) {
            while (tables.next()) {
                names.add(String.valueOf(tables.getString(1)));
            }
        }
        if (names.contains("gpkg_geometry_columns")) {
            try (ResultSet features = statement.executeQuery("SELECT 1 FROM gpkg_geometry_columns")) {
                if (features.next()) {
                    return;
                }
            }
        }
        Formats.refuse(OtherFormats.ofTables(names));
    }

    private static List<Layer> read(Path file, int fileBytes, Allowance allowance) {
        var config = new SQLiteConfig();
        config.setReadOnly(true);
        List<Layer> layers = new ArrayList<>();
        try (Connection database = config.createConnection("jdbc:sqlite:" + file.toUri() + "?immutable=1");
                Statement statement = database.createStatement()) {
            // A generated column could make a value of any size.
            ((SQLiteConnection) database).setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, fileBytes);
            try (ResultSet views =
                    statement.executeQuery("SELECT 1 FROM sqlite_master WHERE type = 'view' AND lower(name) IN"
                            + " ('gpkg_geometry_columns', 'gpkg_spatial_ref_sys')")) {
                if (views.next()) {
                    throw new SQLException("A view stands in for a table of the standard");
                }
            }
            refuseOtherDatabases(statement);
            try (ResultSet tables = statement.executeQuery(TABLES)) {
                while (tables.next()) {
                    allowance.spend(Ceiling.FEATURES, 1);
                    layers.add(layer(
                            database,
                            tables.getString(1),
                            String.valueOf(tables.getString(2)),
                            crs(tables),
                            allowance));
                }
            }
        } catch (SQLException e) {
            throw new BadInputException(
                    "This is not a GeoPackage of features, or it is damaged. Export the layer again.", e);
        }
        return layers;
    }

    private static @Nullable String crs(ResultSet table) throws SQLException {
        String definition = table.getString(5);
        if ("EPSG".equalsIgnoreCase(table.getString(3))) {
            return "EPSG:" + table.getInt(4) + (definition != null && definition.contains("[") ? " " + definition : "");
        }
        return definition == null || definition.matches("(?is)undefined|LOCAL_CS.*") ? null : definition;
    }

    private static Layer layer(
            Connection database, String table, String shapeColumn, @Nullable String crs, Allowance allowance)
            throws SQLException {
        List<Layer.Item> items = new ArrayList<>();
        try (Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery("SELECT * FROM \"" + table.replace("\"", "\"\"") + "\"")) {
            while (rows.next()) {
                allowance.spend(Ceiling.FEATURES, 1);
                Map<String, Object> values = new LinkedHashMap<>();
                for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
                    String column = rows.getMetaData().getColumnName(i);
                    if (!column.equalsIgnoreCase(shapeColumn)) {
                        Object value = rows.getObject(i);
                        allowance.hold(HEAP_BYTES_OF_VALUE + (value instanceof String text ? 2L * text.length() : 0));
                        values.put(column, value instanceof Number || value instanceof String ? value : "");
                    }
                }
                byte[] blob = rows.getBytes(shapeColumn);
                allowance.hold(blob == null ? 0 : (long) HEAP_BYTES_OF_SHAPE_BYTE * blob.length);
                Layer.Item item = item("feature " + (items.size() + 1), values, blob);
                allowance.spend(
                        Ceiling.VERTICES,
                        item.shape() == null ? 0 : item.shape().getNumPoints());
                items.add(item);
            }
        }
        return Layer.of(table, items, crs, allowance);
    }

    private static Layer.Item item(String place, Map<String, Object> values, byte @Nullable [] blob) {
        if (blob == null) {
            return new Layer.Item(place, values, SHAPES.createPoint(), null);
        }
        try {
            byte[] wkb = Arrays.copyOfRange(blob, HEADER_BYTES[(blob[3] >> 1) & 7], blob.length);
            return new Layer.Item(place, values, Wkb.read(wkb, SHAPES), null);
        } catch (ParseException | IndexOutOfBoundsException | IllegalArgumentException e) {
            return new Layer.Item(
                    place,
                    values,
                    SHAPES.createPoint(),
                    "Its shape is curved or damaged. Export it as plain polygons.");
        }
    }
}
