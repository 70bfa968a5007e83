package io.clearway.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the commands on tiny inputs, so that the launcher can archive the classes they load and start them faster. */
final class Rehearsal {
    private static final String INSTANCE = """
            {"horizon": 8, "commodities": [{"source": "a", "sink": "b", "demand": 10}],
             "roads": [{"from": "a", "to": "b", "transit": 2, "forward": 2, "backward": 1}]}
            """;
    private static final String ROADS = """
            <?xml version="1.0" encoding="UTF-8"?>
            <osm version="0.6">
            <node id="1" lat="0" lon="0"/><node id="2" lat="0" lon="0.001"/><node id="3" lat="0" lon="0.02"/>
            <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/><tag k="lanes" v="8"/></way>
            <way id="2"><nd ref="2"/><nd ref="3"/><tag k="highway" v="primary"/><tag k="lanes" v="4"/></way>
            </osm>
            """;
    private static final String SCENARIO = """
            {"type": "FeatureCollection", "settings": {"departures": "immediate"}, "features": [
             {"properties": {"role": "zone", "name": "A", "people": 2000}, "geometry": {"type": "Polygon",
              "coordinates": [[[-0.001, -0.001], [0.0011, -0.001], [0.0011, 0.001], [-0.001, 0.001]]]}},
             {"properties": {"role": "station", "name": "C"}, "geometry": {"type": "Point", "coordinates": [0.02, 0]}},
             {"properties": {"role": "exit", "name": "B"}, "geometry": {"type": "Point", "coordinates": [0.02, 0]}}]}
            """;

    private Rehearsal() {}

    /** Takes a scratch folder. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        String instance =
                Files.writeString(folder.resolve("flow.json"), INSTANCE).toString();
        String roads = Files.writeString(folder.resolve("roads.osm"), ROADS).toString();
        String scenario =
                Files.writeString(folder.resolve("scenario.geojson"), SCENARIO).toString();
        var nowhere = new PrintWriter(Writer.nullWriter());
        for (String problem : new String[] {"msmcf", "mdmcf", "eamct"}) {
            Clearway.run(nowhere, nowhere, "solve", instance, "--problem", problem, "--json");
        }
        Clearway.run(nowhere, nowhere, "plan", "--osm", roads, "--scenario", scenario, "--out", folder + "/plan");
        System.exit(0);
    }
}
