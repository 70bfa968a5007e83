package io.clearway.files.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.clearway.input.BadInputException;
import io.clearway.input.TextFile;
import io.clearway.input.Words;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The formats that Clearway knows by their content and does not read, each with what the planner can do about it. */
final class OtherFormats {
    private record Format(Pattern mark, String name, String remedy) {
        BadInputException refusal() {
            return new BadInputException("This is " + name + ", which Clearway does not read. " + remedy);
        }
    }

    private static final String EXPORT = "Open it in QGIS or ArcGIS, and export the layer as a GeoPackage or GeoJSON.";
    private static final String EXPORT_RASTER = "Open it in QGIS or ArcGIS, and export one band as a GeoTIFF.";
    private static final String EXPORT_DATA =
            "It says how to show data that is kept elsewhere. Open it, and export the layer as a GeoPackage or GeoJSON.";
    private static final String SAVE = "Open it in a spreadsheet program, and save it as .xlsx or CSV.";
    private static final String UNPACK = "Unpack it, and use the file inside or put its files into a zip file.";
    private static final String ASK =
            "Ask its author for the data as a GIS file, or copy its table into a spreadsheet.";
    private static final String DRAW = "Ask its author for the data as a GIS file, or draw the shapes on the map.";
    private static final String ZIP_SHAPEFILE = "Put the .shp, .dbf and .prj files into one zip file, and use that.";
    private static final String OSM = "Import it as an area for its roads. For its places, export them as GeoJSON.";
    private static final String CAD =
            "Open it in QGIS, set its coordinate system, and export the layer as a GeoPackage.";
    private static final int HEAD_BYTES = 4_000;

    /** By the first bytes. */
    private static final List<Format> BINARY = List.of(
            format("fgb\\x03fgb", "a FlatGeobuf file", EXPORT),
            format("PAR1[\\x00-\\x1F&&[^\t\r\n]]", "a GeoParquet or Parquet file", EXPORT),
            format("ARROW1\\x00", "an Arrow or Feather file", EXPORT),
            format("\\x00\\x00'\n", "only one part of a Shapefile", ZIP_SHAPEFILE),
            format(
                    "[\\x03\\x30\\x83\\x8B].[\\x01-\\x0C][\\x01-\\x1F]...\\x00",
                    "only the table (.dbf) of a Shapefile",
                    ZIP_SHAPEFILE),
            format(
                    "[\\x03\\x04]\\x00\\x00\\x00.{8}\\x05\\x00\\x00\\x00",
                    "one table of an Esri File Geodatabase", EXPORT),
            format(".{4}Standard (Jet|ACE) DB", "an Access database or personal geodatabase", EXPORT),
            format("AC10\\d\\d\\x00", "an AutoCAD drawing (DWG)", CAD),
            format("AutoCAD Binary DXF", "a CAD drawing (DXF)", CAD),
            format("[\\x08\\xC8]\\x09\\xFE\\x02", "a MicroStation drawing (DGN)", CAD),
            format("PMTiles\\x03", "a set of map tiles (PMTiles)", DRAW),
            format("\\x00\\x00\\x00.\n\tOSMHeader", "OpenStreetMap data", OSM),
            format("CDF[\\x01\\x02\\x05]", "a NetCDF file", EXPORT_RASTER),
            format("\\x89HDF|\\x0E\\x03\\x13\\x01", "a NetCDF or HDF file", EXPORT_RASTER),
            format("GRIB.{3}[\\x01\\x02]", "a GRIB file", EXPORT_RASTER),
            format("EHFA_HEADER_TAG", "an Erdas Imagine raster", EXPORT_RASTER),
            format("\\x00\\x00\\x00\\x0CjP  ", "a JPEG 2000 raster", EXPORT_RASTER),
            format("DS(AA\\s+\\d|BB|RB)", "a Surfer grid", EXPORT_RASTER),
            format("LASF.{0,20}\\x00", "a point cloud (LAS)", DRAW),
            format(
                    "\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a|RIFF.{4}WEBP|BM.{4}\\x00{4}|.{4}ftyp(heic|avif)",
                    "a picture", DRAW),
            format("\\s*%PDF", "a PDF document", ASK),
            format("\\{\\\\rtf", "a text document (RTF)", ASK),
            format("\\x09[\\x00\\x02\\x04\\x08][\\x04-\\x10]\\x00", "a workbook of Excel 95 or older", SAVE),
            format("7z\\xBC\\xAF", "a 7z archive (or an ArcGIS package)", UNPACK),
            format("Rar!\\x1A", "a RAR archive", UNPACK),
            format("\\x1F\\x8B", "a gzip archive", UNPACK),
            format("BZh\\d1AY&SY", "a bzip2 archive", UNPACK),
            format("\\xFD7zXZ|\\x28\\xB5\\x2F\\xFD", "an xz or Zstandard archive", UNPACK),
            format(".{257}ustar[\\x00 ]", "a tar archive", UNPACK));

    /** By the start of the text, after any XML declaration and comments. */
    private static final List<Format> TEXT = List.of(
            format(
                    "(?i)<(!doctype html|html|head|body|table|meta|div|script)[\\s>]|MIME-Version:",
                    "a web page (HTML)",
                    "If it came from a download link, open the link in a browser and save the data file itself. If it"
                            + " shows a table, open it in a spreadsheet program and save it as .xlsx."),
            format(
                    "<(\\w+:)?((Service)?ExceptionReport|Error)[\\s>]",
                    "a server's error message",
                    "Download the data again."),
            format("<(\\w+:)?W[FM][ST]\\w*Capabilities", "the description of a map service", EXPORT),
            format("<gpx[\\s>]", "a GPX file", EXPORT),
            format("<osm[\\s>]", "OpenStreetMap data", OSM),
            format("<(\\w+:)?Workbook[\\s>]", "an XML spreadsheet of Excel 2003", SAVE),
            format("<(!DOCTYPE qgis|qgis|qlr)", "a QGIS project or layer file", EXPORT_DATA),
            format("<(VRTDataset|OGRVRTDataSource)", "a GDAL virtual file (VRT)", EXPORT_DATA),
            format("<(!DOCTYPE )?svg[\\s>]", "a picture (SVG)", DRAW),
            format("<(rss|feed)[\\s>]", "a news feed (GeoRSS)", EXPORT),
            format("<(\\w+:)?alert[\\s>]", "an alert message (CAP)", DRAW),
            format("<(?!(\\w+:)?kml)(\\w+:FeatureCollection|[^>]*opengis\\.net/gml)", "a GML file", EXPORT),
            format("(999\\R[^\\r\\n]*\\R\\s*)?0 *\\R\\s*SECTION", "a CAD drawing (DXF)", CAD),
            format("(?i)!table\\s|version\\s+\\d+\\s+charset\\s", "a MapInfo file (TAB or MIF)", EXPORT),
            format(
                    "(PROJCS|GEOGCS|PROJCRS|GEOGCRS)\\[",
                    "only the coordinate system (.prj) of a Shapefile",
                    ZIP_SHAPEFILE),
            format("north:\\s*[-\\d]", "a GRASS ASCII grid", EXPORT_RASTER),
            format("ID;P", "a SYLK spreadsheet", SAVE),
            format("version https://git-lfs", "a Git LFS pointer", "Download the file that it stands for."),
            format(
                    "\\{.*\"type\"\\s*:\\s*\"CIM(Layer|Map)Document\"",
                    "an ArcGIS layer or map file (.lyrx, .mapx)",
                    EXPORT_DATA),
            format("\\{.{0,200}\"osm3s\"\\s*:", "OpenStreetMap data", OSM),
            format(
                    "\\{\\s*\"currentVersion\"\\s*:",
                    "the description of an ArcGIS service",
                    "Download the features from the layer's address with /query?where=1=1&outFields=*&f=geojson after it."));

    private static final Pattern PROLOGUE = Pattern.compile("(?s)(?:\\s++|<\\?.*?\\?>|<!--.*?-->){0,50}+");

    /** By the name of an entry: these are zip files, whatever they are called. */
    private static final List<Format> PACKAGES = List.of(
            format("(?i)xl/workbook\\.bin$", "a binary Excel workbook (.xlsb)", SAVE),
            format("(?i)word/document", "a Word document", ASK),
            format("(?i)ppt/presentation", "a PowerPoint presentation", ASK),
            format(
                    "(?i)(.*/)?Index(/Document\\.iwa|\\.zip)$",
                    "an Apple Numbers or Pages document",
                    "Export it from Numbers to Excel or CSV."),
            format("(?i)content\\.xml$", "an OpenDocument text, drawing or presentation", ASK),
            format("(?i)GISProject\\.(xml|json)$", "an ArcGIS project", EXPORT_DATA),
            format(
                    "(?i)clearway\\.json$",
                    "a whole scenario (.clearway)",
                    "Import it from the list of scenarios instead."));

    /** By the name of an entry, in a zip file that holds nothing that Clearway reads. */
    private static final List<Format> FOLDERS = List.of(
            format("(?i).*\\.gdbtable$", "an Esri File Geodatabase", EXPORT),
            format("(?i)(.*/)?hdr\\.adf$", "an Esri binary grid", EXPORT_RASTER),
            format("(?i).*\\.(bil|flt)$", "a binary raster (BIL or FLT)", EXPORT_RASTER));

    /** By the name of a stream in a compound file. */
    private static final List<Format> OFFICE_STREAMS = List.of(
            format("(?i)Book$", "a workbook of Excel 95 or older", SAVE),
            format("WordDocument", "a Word document", ASK),
            format("PowerPoint", "a PowerPoint presentation", ASK),
            format("__substg", "an Outlook message", "Save its attachment, and use that."),
            format("Mx Document|Layer$", "an ArcMap document or layer file (.mxd, .lyr)", EXPORT_DATA),
            format("Dgn~", "a MicroStation drawing (DGN)", CAD));

    /** By the name of a table, in an SQLite database that has no features as a GeoPackage has them. */
    private static final List<Format> DATABASES = List.of(
            format("gpkg_tile_matrix", "a GeoPackage without features, such as one of rasters", EXPORT_RASTER),
            format("GDB_", "an Esri mobile geodatabase", EXPORT),
            format("geometry_columns", "a SpatiaLite database", EXPORT),
            format("tiles$", "a set of map tiles (MBTiles)", DRAW));

    private OtherFormats() {}

    private static Format format(String mark, String name, String remedy) {
        return new Format(Pattern.compile(mark, Pattern.DOTALL), name, remedy);
    }

    static Optional<BadInputException> ofContent(byte[] content) {
        int length = Math.min(content.length, HEAD_BYTES);
        String text = TextFile.withoutByteOrderMark(new String(content, 0, length, TextFile.charsetOf(content)));
        return first(BINARY, List.of(new String(content, 0, length, ISO_8859_1)))
                .or(() -> first(TEXT, List.of(PROLOGUE.matcher(text).replaceFirst(""))));
    }

    static Optional<BadInputException> ofPackage(Collection<String> entryNames) {
        return first(PACKAGES, entryNames);
    }

    /** For a zip file that holds nothing that Clearway reads. A PDF beside the data is the last to be named. */
    static Optional<BadInputException> ofEntries(Map<String, byte[]> entries) {
        return first(FOLDERS, entries.keySet())
                .or(() -> entries.entrySet().stream()
                        .flatMap(entry ->
                                ofContent(entry.getValue())
                                        .map(refusal -> refusal.at(Words.quote(entry.getKey())))
                                        .stream())
                        .min(Comparator.comparing(
                                refusal -> !refusal.problems().get(0).contains("QGIS"))));
    }

    static BadInputException ofOfficeStreams(Collection<String> names) {
        return names.contains("EncryptedPackage")
                ? encrypted()
                : first(OFFICE_STREAMS, names).orElseGet(Formats::unknown);
    }

    static Optional<BadInputException> ofTables(Collection<String> names) {
        return first(DATABASES, names);
    }

    static BadInputException encrypted() {
        return new BadInputException(
                "This workbook or document is encrypted. Open it with its password, and save a copy without one.");
    }

    private static Optional<BadInputException> first(List<Format> formats, Collection<String> texts) {
        return formats.stream()
                .filter(format -> texts.stream()
                        .anyMatch(text -> format.mark().matcher(text).lookingAt()))
                .findFirst()
                .map(Format::refusal);
    }
}
