package io.clearway.report.pdf.drawing.label;

import static org.assertj.core.api.Assertions.assertThat;

import io.clearway.report.pdf.canvas.Box;
import io.clearway.report.pdf.canvas.FontShelf;
import io.clearway.report.pdf.canvas.Fonts;
import io.clearway.report.pdf.canvas.Style;
import io.clearway.report.pdf.drawing.ink.Course;
import io.clearway.report.pdf.drawing.ink.Pen;
import io.clearway.report.pdf.drawing.ink.Symbol;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.math.Vector2D;

class LetteringTest {
    private static final GeometryFactory SHAPES = new GeometryFactory();
    private static final Box FRAME = new Box(20, 30, 300, 220);
    private static final List<String> NAMES =
            List.of("Triq il-Ħaġar", "Philipp-Scheidemann-Straße", "Οδός Ερμού", "Невский", "A");

    private static PDDocument document;
    private static Fonts fonts;

    @BeforeContainer
    static void loadFonts() throws IOException {
        document = new PDDocument();
        fonts = new Fonts(document, FontShelf.installed());
    }

    @AfterContainer
    static void close() throws IOException {
        document.close();
    }

    @Property(tries = 25, seed = "8")
    void nothingCoversAnythingElseOrLeavesTheFrame(@ForAll long seed) {
        Random random = new Random(seed);
        Lettering lettering = new Lettering(fonts, FRAME);
        double spread = 5 + random.nextDouble(100);
        List<Marker> markers = IntStream.range(0, 15)
                .mapToObj(i -> random.nextBoolean()
                        ? Marker.named(Symbol.SHELTER, near(random, spread), NAMES.get(i % NAMES.size()) + " " + i)
                        : Marker.numbered(Symbol.CONTROL_POINT, near(random, spread), Integer.toString(i * i)))
                .toList();

        lettering.mark(markers);
        for (int i = 0; i < 40; i++) {
            String name = NAMES.get(random.nextInt(NAMES.size())) + " " + i;
            Style style = Style.regular(6 + random.nextInt(5));
            Course line = new Course(near(random, 170), near(random, 170), near(random, 170));
            switch (i % 8) {
                case 0 -> lettering.nameArea(name, style, near(random, 100), point -> point.x < FRAME.centreX());
                case 1 -> lettering.numberLine("B " + i, style, line);
                case 2 -> lettering.namePlace(name, style, line.start());
                default -> lettering.nameLine(name, style, line, 3, 0, 6);
            }
        }

        assertThat(lettering.pins()).map(Pins.Pin::marker).containsExactlyInAnyOrderElementsOf(markers);
        assertThat(lettering.words()).hasSizeGreaterThan(10);
        List<Geometry> shapes = inked(lettering);
        for (int i = 0; i < shapes.size(); i++) {
            Geometry shape = shapes.get(i);
            assertThat(new Envelope(FRAME.x(), FRAME.right(), FRAME.y(), FRAME.top())
                            .contains(shape.getEnvelopeInternal()))
                    .isTrue();
            assertThat(shapes.subList(0, i)).noneMatch(shape::intersects);
        }
    }

    @Example
    void aLoneMarkerStandsOnItsPlaceAndTwoAtOnePlaceBothMove() {
        Lettering lettering = new Lettering(fonts, FRAME);
        Coordinate shared = new Coordinate(200, 150);

        lettering.mark(List.of(
                Marker.named(Symbol.EXIT, new Coordinate(60, 60), "West"),
                Marker.named(Symbol.SHELTER, shared, "School"),
                Marker.named(Symbol.STATION, shared, "Fire station")));

        assertThat(lettering.pins())
                .map(pin -> pin.centre().equals(pin.marker().place()))
                .containsExactly(true, false, false);
        assertThat(lettering.words()).map(Inscription::text).containsExactly("West", "School", "Fire station");
    }

    @Example
    void markersWithoutRoomAreCounted() {
        Lettering lettering = new Lettering(fonts, new Box(0, 0, 60, 60));

        lettering.mark(IntStream.range(0, 30)
                .mapToObj(i -> Marker.numbered(Symbol.CONTROL_POINT, new Coordinate(30, 30), "" + i))
                .toList());

        assertThat(lettering.omittedMarkers())
                .isPositive()
                .isEqualTo(30 - lettering.pins().size());
    }

    @Example
    void aStreetsNameIsNeverUpsideDown() {
        Lettering lettering = new Lettering(fonts, FRAME);

        lettering.nameLine(
                "Mill Lane", Style.regular(7), new Course(new Coordinate(300, 200), new Coordinate(100, 100)), 3, 0);

        assertThat(lettering.words())
                .singleElement()
                .matches(name ->
                        name.direction().getX() > 0.8 && name.direction().getY() > 0.4);
    }

    private static Coordinate near(Random random, double spread) {
        return new Coordinate(
                FRAME.centreX() + random.nextDouble(-spread, spread),
                FRAME.centreY() + random.nextDouble(-spread, spread));
    }

    /** Rectangles from the fonts' own measures, not the rounded patches that the placing goes by. */
    private static List<Geometry> inked(Lettering lettering) {
        List<Geometry> shapes = new ArrayList<>();
        for (Inscription row : lettering.words()) {
            shapes.add(rectangle(
                    row.centre(),
                    row.direction(),
                    fonts.width(row.text(), row.style()) / 2,
                    row.style().size() / 2));
        }
        for (Pins.Pin pin : lettering.pins()) {
            Symbol symbol = pin.marker().symbol();
            shapes.add(rectangle(
                    pin.centre(),
                    Inscription.LEVEL,
                    symbol.halfWidth(pin.marker().text(), fonts),
                    symbol.radius()));
        }
        return shapes;
    }

    private static Geometry rectangle(Coordinate centre, Vector2D along, double x, double y) {
        return SHAPES.createPolygon(Pen.shape(centre, along, x, y, -x, y, -x, -y, x, -y, x, y));
    }
}
