package io.clearway.web.map;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import elemental.json.JsonArray;
import elemental.json.JsonObject;
import io.clearway.plan.store.StoredPlan;
import io.clearway.roads.DrivingSide;
import io.clearway.roads.store.Area;
import io.clearway.scenario.Feature;
import io.clearway.scenario.Scenario;
import io.clearway.web.parts.Parts;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The server's half of frontend/src/map/planning-map.ts: its properties and events, with types. */
@Tag("clearway-map")
@JsModule("context://app/clearway.js")
final class PlanningMap extends Component {
    private int moves;
    private int drawings;
    /** Rises whenever an index may have come to mean another feature, as when someone else deletes one. */
    private int numbering;

    private List<String> featureNames = List.of();
    private List<Feature.Population> population = List.of();

    private HazardContent hazard = HazardContent.NONE;

    PlanningMap(Area area) {
        getElement().setPropertyMap("area", MapContent.of(area, TileAddresses.PLANNER));
    }

    void allowDragging() {
        getElement().setProperty("editable", true);
    }

    void setScenario(Scenario scenario) {
        getElement().setPropertyMap("scenario", MapContent.of(scenario));
        List<String> names = scenario.features().stream()
                .map(feature -> (feature instanceof Feature.InactiveZone ? Feature.Zone.class : feature.getClass())
                                .getSimpleName()
                        + feature.name())
                .toList();
        if (!names.equals(featureNames)) {
            featureNames = names;
            getElement().setProperty("numbering", ++numbering);
        }
        List<Feature.Population> layer = scenario.all(Feature.Population.class);
        if (!layer.equals(population)) {
            setOrClear("population", layer.isEmpty() ? null : MapContent.ofPopulation(layer));
        }
        population = layer;
    }

    void setHazard(HazardContent shown) {
        if (!shown.equals(hazard)) {
            setOrClear("hazard", shown.json());
        }
        hazard = shown;
    }

    void setPlan(@Nullable StoredPlan plan, DrivingSide side) {
        setOrClear("plan", plan == null ? null : MapContent.of(plan, side, TileAddresses.PLANNER));
    }

    void setHighlight(Shapes shapes) {
        getElement().setPropertyMap("highlight", shapes.geoJson());
    }

    /** Starts a new shape, or with {@code original} puts handles on that one. */
    void startDrawing(Shape shape, @Nullable Geometry original) {
        Map<String, Object> drawing = new HashMap<>(Map.of(
                "shape",
                shape.name().toLowerCase(Locale.ROOT),
                "sectorDegrees",
                Keyhole.sectorDegreesOf(original),
                "count",
                ++drawings));
        if (original != null) {
            drawing.put(
                    "paths",
                    Shape.handles(original).stream().map(Shapes::positions).toList());
        }
        setOrClear("drawing", drawing);
    }

    void finishDrawing() {
        getElement().callJsFunction("finishDrawing");
    }

    void stopDrawing() {
        setOrClear("drawing", null);
    }

    void focus() {
        getElement().executeJs("this.map?.getCanvas().focus()");
    }

    void moveTo(Envelope box, boolean animate) {
        getElement().setPropertyMap("camera", MapContent.camera(box, animate, ++moves));
    }

    /** Gives the paths of handles, and the name of the site or road under a point, which may be empty. */
    void onDrawn(BiConsumer<List<Coordinate[]>, String> listener) {
        on(
                "drawn",
                detail -> listener.accept(
                        arrays(detail.getArray("paths"))
                                .map(path -> arrays(path)
                                        .map(PlanningMap::coordinate)
                                        .toArray(Coordinate[]::new))
                                .toList(),
                        detail.getString("name")));
    }

    void onFeatureMoved(BiConsumer<Integer, Coordinate> listener) {
        on("feature-moved", detail -> {
            if (isCurrent(detail)) {
                listener.accept((int) detail.getNumber("index"), coordinate(detail.getArray("position")));
            } else {
                Parts.toast("Not moved: the scenario changed while you were dragging. Drag it again.");
            }
        });
    }

    private boolean isCurrent(JsonObject detail) {
        return (int) detail.getNumber("numbering") == numbering;
    }

    void onUndoKeys(Runnable undo, Runnable redo) {
        on("undo", detail -> undo.run());
        on("redo", detail -> redo.run());
    }

    void onDrawingCancelled(Runnable listener) {
        on("drawing-cancelled", detail -> listener.run());
    }

    void setPickedZones(@Nullable List<Integer> indexes) {
        setOrClear("picking", indexes == null ? null : Map.of("picked", indexes));
    }

    void onZoneToggled(IntConsumer index) {
        onFeature("zone-toggled", index);
    }

    void onFeaturePicked(IntConsumer index) {
        onFeature("feature-picked", index);
    }

    private void onFeature(String type, IntConsumer index) {
        on(type, detail -> {
            if (isCurrent(detail)) {
                index.accept((int) detail.getNumber("index"));
            }
        });
    }

    void onCorridorPicked(IntConsumer id) {
        on("corridor-picked", detail -> id.accept((int) detail.getNumber("id")));
    }

    void onSectorPicked(IntConsumer id) {
        on("sector-picked", detail -> id.accept((int) detail.getNumber("id")));
    }

    /** Gives the plan's lane use and the imported segment under the click; each is -1 where there is none. */
    void onRoadPicked(BiConsumer<Integer, Integer> listener) {
        on("road-picked", detail -> listener.accept((int) detail.getNumber("use"), (int) detail.getNumber("segment")));
    }

    private static Stream<JsonArray> arrays(JsonArray outer) {
        return IntStream.range(0, outer.length()).mapToObj(outer::getArray);
    }

    /** To seven decimals, which is about a centimetre. */
    private static Coordinate coordinate(JsonArray pair) {
        return new Coordinate(Math.rint(pair.getNumber(0) * 1e7) / 1e7, Math.rint(pair.getNumber(1) * 1e7) / 1e7);
    }

    private void on(String type, Consumer<JsonObject> listener) {
        getElement()
                .addEventListener(
                        type, event -> listener.accept(event.getEventData().getObject("event.detail")))
                .addEventData("event.detail");
    }

    private void setOrClear(String property, @Nullable Map<String, Object> value) {
        if (value == null) {
            getElement().setProperty(property, null);
        } else {
            getElement().setPropertyMap(property, value);
        }
    }
}
