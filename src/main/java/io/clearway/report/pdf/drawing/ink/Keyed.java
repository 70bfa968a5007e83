package io.clearway.report.pdf.drawing.ink;

import java.io.IOException;
import org.locationtech.jts.geom.Coordinate;

/** Something that a legend explains. */
public interface Keyed {
    double SAMPLE_WIDTH = 18;

    String meaning();

    /** Draws an example, at most {@link #SAMPLE_WIDTH} wide and 11 points high. */
    void sample(Pen pen, Coordinate centre) throws IOException;
}
