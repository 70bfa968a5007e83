package io.clearway.keeping.file;

/** The entries of the archive, and how large each may be when it is unpacked. */
enum Part {
    MANIFEST("clearway.json", 1),
    SCENARIO("scenario.geojson", 200),
    ROADS("roads.json", 400);

    final String fileName;
    final int mostMegabytes;

    Part(String fileName, int mostMegabytes) {
        this.fileName = fileName;
        this.mostMegabytes = mostMegabytes;
    }

    long mostBytes() {
        return (long) mostMegabytes << 20;
    }
}
