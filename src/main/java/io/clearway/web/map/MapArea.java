package io.clearway.web.map;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import io.clearway.input.BadInputException;
import io.clearway.plan.LaneUse;
import io.clearway.plan.store.PlanStore;
import io.clearway.plan.store.StoredPlan;
import io.clearway.roads.DrivingSide;
import io.clearway.roads.store.Area;
import io.clearway.roads.store.AreaStore;
import io.clearway.scenario.Scenario;
import io.clearway.web.parts.Parts;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The map, with what floats over it: the hint while the planner draws, and the card of a clicked road. */
public final class MapArea extends Div {
    private final Area area;
    private final DrivingSide side;
    private final AreaStore areas;
    private final PlanStore plans;
    private final PlanningMap map;
    private final Div floating = new Div();
    private @Nullable StoredPlan plan;
    private @Nullable Drawing drawing;

    private record Drawing(Shape shape, BiConsumer<Geometry, String> finished, Runnable abandoned) {}

    public MapArea(Area area, DrivingSide side, AreaStore areas, PlanStore plans) {
        this.area = area;
        this.side = side;
        this.areas = areas;
        this.plans = plans;
        map = new PlanningMap(TileController.areaTiles(area), area.fictional());
        addClassName("map-area");
        add(map, floating);
        map.onDrawn(this::finishDrawing);
        map.onDrawingCancelled(this::cancelDrawing);
        map.onRoadPicked(this::showRoad);
    }

    public void setScenario(Scenario scenario) {
        map.setScenario(scenario);
    }

    public void setPlan(@Nullable StoredPlan shown) {
        plan = shown;
        map.setPlan(shown, side);
        clearPick();
    }

    public void onFeaturePicked(IntConsumer index) {
        map.onFeaturePicked(index);
    }

    public void onCorridorPicked(IntConsumer id) {
        map.onCorridorPicked(id);
    }

    /** Shows all of the scenario and the plan's corridors at once; for an empty one, the whole area. */
    public void frame(Scenario scenario) {
        var box = new Envelope();
        scenario.features()
                .forEach(feature -> box.expandToInclude(feature.geometry().getEnvelopeInternal()));
        if (plan != null) {
            plan.plan()
                    .corridors()
                    .forEach(corridor ->
                            box.expandToInclude(Shapes.line(corridor.line()).getEnvelopeInternal()));
        }
        map.moveTo(box.getArea() > 0 ? box : area.bounds().envelope(), false);
    }

    public void flyTo(Geometry place) {
        if (!place.isEmpty()) {
            highlight(place);
            map.moveTo(place.getEnvelopeInternal(), true);
        }
    }

    public void highlight(Geometry place) {
        clearPick();
        map.setHighlight(new Shapes().add(place, Map.of()));
    }

    public void clearPick() {
        map.setHighlight(new Shapes());
        if (drawing == null) {
            floating.removeAll();
        }
    }

    /** {@code finished} gets the geometry, and the name of the site or road under a point, which may be empty. */
    public void draw(Shape shape, String hint, BiConsumer<Geometry, String> finished, Runnable abandoned) {
        endDrawing();
        drawing = new Drawing(shape, finished, abandoned);
        map.setDrawing(shape);
        Div bar = Parts.row(new Span(hint), Parts.smallButton("Cancel", this::cancelDrawing));
        bar.getElement().setAttribute("role", "status");
        floating.add(Parts.styled("drawing-hint", bar));
    }

    private void finishDrawing(Coordinate[] positions, String name) {
        endDrawing().ifPresent(ended -> {
            try {
                ended.finished().accept(ended.shape().through(positions), name);
            } catch (BadInputException refused) {
                refused.problems().forEach(Parts::toast);
                ended.abandoned().run();
            }
        });
    }

    private void cancelDrawing() {
        endDrawing().ifPresent(ended -> ended.abandoned().run());
    }

    private Optional<Drawing> endDrawing() {
        Optional<Drawing> ended = Optional.ofNullable(drawing);
        drawing = null;
        map.setDrawing(null);
        clearPick();
        return ended;
    }

    private void showRoad(int useNumber, int segmentId) {
        clearPick();
        Optional<LaneUse> use = Optional.ofNullable(plan).flatMap(shown -> plans.lane(shown.id(), useNumber));
        use.map(LaneUse::segment).or(() -> areas.segment(area.id(), segmentId)).ifPresent(segment -> {
            highlight(segment.line());
            floating.add(new RoadCard(segment, use.orElse(null), area, side, this::clearPick));
        });
    }
}
