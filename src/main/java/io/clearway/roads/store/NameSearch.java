package io.clearway.roads.store;

import io.clearway.input.SearchKey;
import io.clearway.roads.Extract;
import io.clearway.roads.MapFeature;
import io.clearway.roads.Site;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.locationtech.jts.geom.Geometry;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Finds an area's streets, road numbers, places, waters and sites by name. */
public final class NameSearch {
    private static final int MOST_HITS = 20;
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}\\p{M}]+");

    /** Pieces of one name that lie more than 0.005 degrees apart, some 500 m, are namesakes and are listed apart. */
    private static final String QUERY = """
            WITH wanted AS (
                SELECT name, row_number() OVER (ORDER BY strpos(search_key, :whole) <> 1, strpos(search_key, :whole) = 0,
                                                         length(search_key), name) AS rank
                FROM area_name
                WHERE area_id = :area AND search_key LIKE ALL (string_to_array(:patterns, ' '))
                ORDER BY rank LIMIT :most),
            road AS NOT MATERIALIZED (
                SELECT *, CASE access WHEN 'emergency' THEN 'emergency road' WHEN 'closed' THEN 'closed road' END AS shut
                FROM segment),
            piece AS (
                SELECT name, coalesce(shut, 'street') AS kind, line AS shape FROM road
                WHERE area_id = :area AND name IN (SELECT name FROM wanted)
                UNION ALL
                SELECT ref, coalesce(shut, 'road'), line FROM road
                WHERE area_id = :area AND ref <> name AND ref IN (SELECT name FROM wanted)
                UNION ALL
                SELECT name, kind, point FROM site WHERE area_id = :area AND name IN (SELECT name FROM wanted)
                UNION ALL
                SELECT name, kind || CASE layer WHEN 'builtup' THEN ' area' ELSE '' END, shape FROM map_feature
                WHERE area_id = :area AND name IN (SELECT name FROM wanted)),
            hit AS (
                SELECT rank, name, kind, ST_CollectionExtract(ST_Collect(shape)) AS shape
                FROM (SELECT *, ST_ClusterDBSCAN(shape, 0.005, 1) OVER (PARTITION BY name, kind) AS part FROM piece) p
                JOIN wanted USING (name)
                GROUP BY rank, name, kind, part
                ORDER BY rank, count(*) DESC, kind, part LIMIT :most),
            place AS MATERIALIZED (SELECT name, shape FROM map_feature WHERE area_id = :area AND layer = 'places')
            SELECT name, replace(kind, '_', ' '), ST_AsBinary(shape),
                   coalesce((SELECT place.name FROM place WHERE place.name <> hit.name
                             ORDER BY ST_DistanceSphere(place.shape, ST_Centroid(ST_Envelope(hit.shape))) LIMIT 1), '')
            FROM hit ORDER BY rank, ST_Dimension(shape), ST_NumGeometries(shape) DESC, kind, ST_XMin(shape)
            """;

    /**
     * One thing of that name.
     *
     * @param kind such as "street", "village" or "fire station"
     * @param near the nearest named place, which tells namesakes apart; empty if the area has none
     */
    public record Hit(String name, String kind, String near, Geometry shape) {}

    private final JdbcClient sql;

    public NameSearch(DataSource database) {
        sql = JdbcClient.create(database);
    }

    /** The names that hold every typed word. Those that begin with the text come first, the shortest leading. */
    public List<Hit> find(long area, String typed) {
        String whole = SearchKey.of(typed);
        if (whole.isEmpty()) {
            return List.of();
        }
        // A key has only letters and digits, so none of LIKE's special characters.
        List<String> patterns = WORD_BREAK
                .splitAsStream(typed)
                .map(word -> "%" + SearchKey.of(word) + "%")
                .toList();
        return sql.sql(QUERY)
                .params(Map.of("area", area, "whole", whole, "patterns", String.join(" ", patterns), "most", MOST_HITS))
                .query((row, index) -> new Hit(
                        row.getString(1), row.getString(2), row.getString(4), CopyRows.geometry(row.getBytes(3))))
                .list();
    }

    /** The keys are made here, because what PostgreSQL knows of letters depends on its locale. */
    static void index(Connection connection, long area, Extract extract) throws SQLException {
        List<String> names = Stream.of(
                        extract.network().segments().stream().flatMap(road -> Stream.of(road.name(), road.ref())),
                        extract.sites().stream().map(Site::name),
                        extract.features().stream().map(MapFeature::name))
                .flatMap(Function.identity())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        CopyRows.into(connection, "area_name (area_id, name, search_key)", names.size(), index ->
                new Object[] {area, names.get(index), SearchKey.of(names.get(index))});
    }
}
