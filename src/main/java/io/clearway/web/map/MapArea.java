package io.clearway.web.map;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import io.clearway.input.BadInputException;
import io.clearway.plan.LaneUse;
import io.clearway.plan.store.PlanStore;
import io.clearway.plan.store.StoredPlan;
import io.clearway.roads.Segment;
import io.clearway.roads.store.Area;
import io.clearway.roads.store.AreaStore;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.Settings;
import io.clearway.web.parts.Parts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** The map, with what floats over it: the hint while the planner draws, and the card of a clicked road. */
public final class MapArea extends Div {
    private final Area area;
    private final Ground ground;
    private final PlanStore plans;
    private final PlanningMap map;
    private final Div floating = new Div();
    private Scenario scenario = new Scenario("", List.of(), Settings.DEFAULTS);
    private Consumer<Segment> roadEditor = segment -> {};
    private BiConsumer<Segment, RoadDecision> roadDecider = (segment, decision) -> {};
    private @Nullable StoredPlan plan;
    private @Nullable Drawing drawing;
    private boolean editable;
    private String future = "";
    private @Nullable HazardContent heldHazard;

    private record Drawing(
            Shape shape, @Nullable Geometry original, BiConsumer<Geometry, String> finished, Runnable abandoned) {}

    public MapArea(Area area, AreaStore areas, PlanStore plans) {
        this.area = area;
        ground = new Ground(areas, area.id());
        this.plans = plans;
        map = new PlanningMap(area);
        addClassName("map-area");
        add(map, floating);
        map.onDrawn(this::finishDrawing);
        map.onDrawingCancelled(this::cancelDrawing);
        map.onRoadPicked(this::showRoad);
    }

    public Area area() {
        return area;
    }

    public Ground ground() {
        return ground;
    }

    /** Until this is called, marks cannot be dragged and a road's card offers no edit. */
    public void allowEditing() {
        editable = true;
        map.allowDragging();
    }

    public void setScenario(Scenario shown) {
        scenario = shown;
        map.setScenario(shown);
        showFuture(future);
    }

    /** Shows another future in place of the hazard that is planned against, until something else is picked. */
    public void showFuture(String name) {
        future = name;
        map.setHazard(heldHazard == null ? HazardContent.of(scenario, name) : heldHazard);
    }

    /** Shows a hazard as a plan knew it, whatever is edited or picked, until {@link #releaseHazard}. */
    public void holdHazard(Scenario planned, String futureName) {
        heldHazard = HazardContent.of(planned, futureName);
        showFuture(future);
    }

    public void releaseHazard() {
        heldHazard = null;
        showFuture(future);
    }

    public void setPlan(@Nullable StoredPlan shown) {
        plan = shown;
        map.setPlan(shown, area.drivingSide());
        clearPick();
    }

    public void onFeaturePicked(IntConsumer index) {
        map.onFeaturePicked(index);
    }

    /** Until {@link #stopPickingZones}, a click on the map toggles a zone. These features are marked as picked. */
    public void pickZones(List<Integer> indexes) {
        map.setPickedZones(indexes);
    }

    public void stopPickingZones() {
        map.setPickedZones(null);
    }

    public void onZoneToggled(IntConsumer index) {
        map.onZoneToggled(index);
    }

    public void onFeatureMoved(BiConsumer<Integer, Point> listener) {
        map.onFeatureMoved((index, position) -> listener.accept(index, Shapes.FACTORY.createPoint(position)));
    }

    /** Gives the imported segment whose card the planner has asked to edit. */
    public void onRoadToEdit(Consumer<Segment> editor) {
        roadEditor = editor;
    }

    /** Gives the imported segment that the planner has opened or closed on its card. */
    public void onRoadDecided(BiConsumer<Segment, RoadDecision> decider) {
        roadDecider = decider;
    }

    public void onUndoKeys(Runnable undo, Runnable redo) {
        map.onUndoKeys(undo, redo);
    }

    public void onCorridorPicked(IntConsumer id) {
        map.onCorridorPicked(id);
    }

    public void onSectorPicked(IntConsumer id) {
        map.onSectorPicked(id);
    }

    public void frame(Scenario framed) {
        map.moveTo(MapContent.extent(framed, plan, area), false);
    }

    public void flyTo(Geometry place) {
        if (!place.isEmpty()) {
            highlight(place);
            map.moveTo(place.getEnvelopeInternal(), true);
        }
    }

    /** Flies there without marking it. */
    public void flyOver(Geometry place) {
        map.moveTo(place.getEnvelopeInternal(), true);
    }

    public void highlight(Geometry place) {
        highlight(place, "");
    }

    /** Marks a place over the hazards of a future. */
    public void highlight(Geometry place, String ofFuture) {
        pick(new Shapes().add(place, Map.of()), ofFuture);
    }

    public void clearPick() {
        pick(new Shapes(), "");
    }

    private void pick(Shapes marked, String ofFuture) {
        map.setHighlight(marked);
        showFuture(ofFuture);
        if (drawing == null) {
            floating.removeAll();
        }
    }

    /** {@code finished} gets the geometry, and the name of the site or road under a point, which may be empty. */
    public void draw(Shape shape, String hint, BiConsumer<Geometry, String> finished, Runnable abandoned) {
        String keys = "Arrows move the map under the cross, Shift faster. Space clicks, Backspace takes a point back"
                + (shape == Shape.LINE || shape == Shape.POLYGON ? ", Enter finishes." : ".");
        start(new Drawing(shape, null, finished, abandoned), hint, keys);
    }

    /** Puts handles on a line or an area. */
    public void reshape(Geometry original, Consumer<Geometry> finished, Runnable abandoned) {
        Shape shape = Shape.of(original);
        boolean round = shape == Shape.CIRCLE || shape == Shape.KEYHOLE;
        start(
                new Drawing(shape, original, (reshaped, name) -> finished.accept(reshaped), abandoned),
                round
                        ? "Drag the centre or the edge."
                        : "Drag a point, or a small dot to add one. Double-click a point to remove it.",
                "Arrows move the yellow point, Shift faster. Space goes to the next, "
                        + (round ? "" : "A adds one, Delete removes it, ") + "Enter finishes.");
        map.moveTo(original.getEnvelopeInternal(), false);
    }

    private void start(Drawing started, String hint, String keys) {
        endDrawing();
        drawing = started;
        map.startDrawing(started.shape(), started.original());
        Div bar = Parts.row(new Div(new Span(hint), Parts.styled("keys", new Span(keys))));
        if (started.original() != null || started.shape() == Shape.LINE || started.shape() == Shape.POLYGON) {
            bar.add(Parts.smallButton("Finish", map::finishDrawing));
        }
        bar.add(Parts.smallButton("Cancel", this::cancelDrawing));
        bar.getElement().setAttribute("role", "status");
        floating.add(Parts.styled("drawing-hint", bar));
    }

    private void finishDrawing(List<Coordinate[]> paths, String name) {
        endDrawing().ifPresent(ended -> {
            try {
                ended.finished().accept(ended.shape().through(paths, ended.original()), name);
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
        map.stopDrawing();
        clearPick();
        return ended;
    }

    private void showRoad(int useNumber, int segmentId) {
        if (drawing != null) {
            // The click was made before the browser had heard that a drawing begins.
            return;
        }
        clearPick();
        Optional<LaneUse> use = Optional.ofNullable(plan).flatMap(shown -> plans.lane(shown.id(), useNumber));
        Optional<Segment> imported =
                ground.segment(use.map(lanes -> lanes.segment().id()).orElse(segmentId));
        // A crossover that the planner has placed is in the plan alone.
        imported.or(() -> use.map(LaneUse::segment)).ifPresent(segment -> {
            highlight(segment.line());
            var editing = new RoadCard.Editing(() -> roadEditor.accept(segment), decision -> {
                roadDecider.accept(segment, decision);
                showRoad(useNumber, segmentId);
            });
            List<String> rules = imported.isPresent() ? RoadRules.of(segment, ground) : List.of();
            var card = new RoadCard(
                    segment,
                    scenario,
                    use.orElse(null),
                    area,
                    rules,
                    editable && imported.isPresent() ? editing : null,
                    () -> {
                        clearPick();
                        map.focus();
                    });
            floating.add(card);
            card.getElement().callJsFunction("focus");
        });
    }
}
