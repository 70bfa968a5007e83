package io.clearway.files.raster;

import io.clearway.input.BadInputException;
import io.clearway.input.NumberText;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The .aux.xml in which GDAL and ArcGIS keep what a raster's own format has no room for. Empty without one. */
record AuxFile(String xml) {
    private static final Pattern SYSTEM = Pattern.compile("<(?:SRS|WKT)\\b[^<>]{0,200}>([^<]+)<");

    /** The band's {@code NoDataValue}, {@code Scale} or {@code Offset}. Bands count from 0. */
    Optional<Double> number(int band, String tag) {
        int start = xml.indexOf("<PAMRasterBand band=\"" + (band + 1) + "\"");
        int end = xml.indexOf("</PAMRasterBand>", start);
        Matcher element = Pattern.compile("<" + tag + "\\b[^<>]{0,200}>([^<]{1,60})<")
                .matcher(start < 0 || end < 0 ? "" : xml.substring(start, end));
        if (!element.find() || element.group(1).matches("(?i)[+-]?(nan|inf)")) {
            return Optional.empty();
        }
        if (!NumberText.isNumber(element.group(1))) {
            throw new BadInputException("The " + tag + " in its .aux.xml is not a number. Export it again.");
        }
        return Optional.of(NumberText.parse(element.group(1), true));
    }

    /** As WKT. */
    Optional<String> crs() {
        return SYSTEM.matcher(xml)
                .results()
                .findFirst()
                .map(found -> found.group(1).replace("&quot;", "\""));
    }
}
