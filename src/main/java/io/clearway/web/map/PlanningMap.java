package io.clearway.web.map;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import elemental.json.JsonArray;
import elemental.json.JsonObject;
import io.clearway.plan.store.StoredPlan;
import io.clearway.roads.DrivingSide;
import io.clearway.scenario.Scenario;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The server's half of frontend/src/map/planning-map.ts: its properties and events, with types. */
@Tag("clearway-map")
@JsModule("context://app/clearway.js")
final class PlanningMap extends Component {
    private int moves;

    PlanningMap(String tiles, boolean fictional) {
        getElement().setPropertyMap("area", Map.of("tiles", tiles, "fictional", fictional));
    }

    void setScenario(Scenario scenario) {
        getElement().setPropertyMap("scenario", MapContent.of(scenario));
    }

    void setPlan(@Nullable StoredPlan plan, DrivingSide side) {
        setOrClear("plan", plan == null ? null : MapContent.of(plan, side));
    }

    void setHighlight(Shapes shapes) {
        getElement().setPropertyMap("highlight", shapes.geoJson());
    }

    void setDrawing(@Nullable Shape shape) {
        setOrClear(
                "drawing", shape == null ? null : Map.of("shape", shape.name().toLowerCase(Locale.ROOT)));
    }

    void moveTo(Envelope box, boolean animate) {
        var bounds = List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
        // Only changed properties are sent, and the count makes a second flight to the same place a change.
        getElement().setPropertyMap("camera", Map.of("bounds", bounds, "animate", animate, "move", ++moves));
    }

    /** Gives the positions, and the name of the site or road under a point, which may be empty. */
    void onDrawn(BiConsumer<Coordinate[], String> listener) {
        on("drawn", detail -> {
            JsonArray pairs = detail.getArray("positions");
            var positions = new Coordinate[pairs.length()];
            for (int i = 0; i < positions.length; i++) {
                JsonArray pair = pairs.getArray(i);
                positions[i] = new Coordinate(pair.getNumber(0), pair.getNumber(1));
            }
            listener.accept(positions, detail.getString("name"));
        });
    }

    void onDrawingCancelled(Runnable listener) {
        on("drawing-cancelled", detail -> listener.run());
    }

    void onFeaturePicked(IntConsumer index) {
        on("feature-picked", detail -> index.accept((int) detail.getNumber("index")));
    }

    void onCorridorPicked(IntConsumer id) {
        on("corridor-picked", detail -> id.accept((int) detail.getNumber("id")));
    }

    /** Gives the plan's lane use and the imported segment under the click; each is -1 where there is none. */
    void onRoadPicked(BiConsumer<Integer, Integer> listener) {
        on("road-picked", detail -> listener.accept((int) detail.getNumber("use"), (int) detail.getNumber("segment")));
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
