package io.clearway.web.editor.fields;

import com.vaadin.flow.component.html.Div;
import io.clearway.scenario.Units;
import io.clearway.web.forms.MeasureField;
import io.clearway.web.forms.MeasureField.Unit;
import io.clearway.web.map.Keyhole;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;

/** A feature's place, with fields for its figures while it is a circle or a keyhole. */
public final class OutlineFields extends Div {
    private static final double LEAST_METRES = 10;
    private static final double MOST_METRES = 200_000;

    private final MeasureField ring;
    private final MeasureField reach;
    private final MeasureField wind = new MeasureField("Wind from", Unit.DEGREES, 0, 360);
    private final MeasureField width = new MeasureField("Sector's width", Unit.DEGREES, 5, 270);
    private Geometry drawn;

    public OutlineFields(Geometry place, Units units) {
        drawn = place;
        ring = new MeasureField("Radius", Unit.distance(units), LEAST_METRES, MOST_METRES);
        reach = new MeasureField("Downwind to", Unit.distance(units), LEAST_METRES, MOST_METRES);
        wind.setHelperText("0 north, 90 east");
        width.setHelperText("Three sectors: 67.5");
        addClassNames("form", "four", "wide");
        add(ring, reach, wind, width);
        show(place);
    }

    public void show(Geometry place) {
        drawn = place;
        Optional<Keyhole> round = Keyhole.recognise(place);
        setVisible(round.isPresent());
        round.ifPresent(figures -> {
            ring.show(figures.ringMetres());
            reach.show(figures.reachMetres());
            wind.show(opposite(figures.downwindDegrees()));
            width.show(figures.sectorDegrees());
            List.of(reach, wind, width).forEach(field -> field.setVisible(figures.hasSector()));
        });
    }

    /** Runs once the planner has left a field. */
    public void onRetyped(Runnable listener) {
        fields().forEach(field -> field.addBlurListener(left -> listener.run()));
    }

    /** As typed; as drawn while the figures make no outline. */
    public Geometry preview() {
        boolean complete = fields().stream().allMatch(field -> field.measureOrNull() != null);
        return complete && (!reach.isVisible() || reach.measure() > ring.measure()) ? place() : drawn;
    }

    /** As typed. Every field must have passed its check. */
    public Geometry place() {
        return Keyhole.recognise(drawn)
                .filter(round -> fields().stream().anyMatch(MeasureField::isRetyped))
                .<Geometry>map(round -> new Keyhole(
                                round.centre(),
                                ring.measure(),
                                reach.measure(),
                                round.hasSector() ? opposite(wind.measure()) : 0,
                                width.measure())
                        .outline())
                .orElse(drawn);
    }

    private List<MeasureField> fields() {
        return List.of(ring, reach, wind, width);
    }

    private static double opposite(double degrees) {
        return (degrees + 180) % 360;
    }
}
