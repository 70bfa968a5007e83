package io.clearway.roads.osm.file;

/** Its message gives the cause and the remedy, and continues a sentence that begins with the file's name. */
final class UnusableFileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnusableFileException(String predicate) {
        super(predicate);
    }

    UnusableFileException(String predicate, Throwable cause) {
        super(predicate, cause);
    }

    static UnusableFileException notOsm(String what) {
        return new UnusableFileException(
                "is " + what + ". Choose an OpenStreetMap extract: .osm.pbf, .osm, .osm.gz or .osm.bz2.");
    }
}
