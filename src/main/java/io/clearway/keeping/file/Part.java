package io.clearway.keeping.file;

/** The entries of the archive. */
enum Part {
    MANIFEST("clearway.json"),
    SCENARIO("scenario.geojson"),
    ROADS("roads.json");

    final String fileName;

    Part(String fileName) {
        this.fileName = fileName;
    }
}
