package io.clearway.report.pdf.drawing.label;

import io.clearway.report.pdf.drawing.ink.Symbol;
import org.locationtech.jts.geom.Coordinate;

/**
 * A symbol for a place.
 *
 * @param text on the symbol, or empty
 * @param caption beside it, or empty
 * @param aside whether it always stands off its place, so as to hide nothing there
 */
public record Marker(Symbol symbol, Coordinate place, String text, String caption, boolean aside) {
    public static Marker named(Symbol symbol, Coordinate place, String caption) {
        return new Marker(symbol, place, "", caption, false);
    }

    public static Marker numbered(Symbol symbol, Coordinate place, String text) {
        return new Marker(symbol, place, text, "", true);
    }

    public Marker at(Coordinate other) {
        return new Marker(symbol, other, text, caption, aside);
    }
}
