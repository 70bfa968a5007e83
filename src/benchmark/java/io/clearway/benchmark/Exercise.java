package io.clearway.benchmark;

import io.clearway.roads.Extract;
import io.clearway.roads.osm.OsmImport;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.ScenarioGeoJson;
import java.nio.file.Path;

/** The scenarios on real roads. */
enum Exercise {
    MARYSVILLE("marysville-flood", "yuba-county-ca"),
    HARRISBURG("harrisburg-rail-spill", "harrisburg-pa"),
    MALTA("malta-gas-terminal", "malta"),
    MANNHEIM("mannheim-chemical-plant", "rhein-neckar");

    final String title;
    final String area;

    Exercise(String title, String area) {
        this.title = title;
        this.area = area;
    }

    Path scenarioFile(Path shared) {
        return shared.resolve("scenarios/" + title + ".geojson");
    }

    Path osmFile(Path shared) {
        return shared.resolve("data/osm/" + area + ".osm.pbf");
    }

    Scenario scenario(Path shared) {
        return ScenarioGeoJson.read(scenarioFile(shared));
    }

    Extract extract(Path shared) {
        return OsmImport.read(osmFile(shared));
    }
}
