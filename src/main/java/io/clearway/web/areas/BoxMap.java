package io.clearway.web.areas;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import elemental.json.JsonArray;
import io.clearway.roads.Bounds;
import io.clearway.roads.download.Place;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;

/** The server's half of frontend/src/areas/box-map.ts. */
@Tag("clearway-box-map")
@JsModule("context://app/clearway.js")
final class BoxMap extends Component {
    private int changes;

    BoxMap(Consumer<Bounds> drawn) {
        getElement()
                .addEventListener("box-drawn", event -> {
                    JsonArray sides = event.getEventData().getArray("event.detail");
                    drawn.accept(
                            new Bounds(sides.getNumber(0), sides.getNumber(1), sides.getNumber(2), sides.getNumber(3)));
                })
                .addEventData("event.detail");
    }

    /** Also brings the box into view. */
    void show(Bounds box) {
        var sides = List.of(box.west(), box.south(), box.east(), box.north());
        // The planner may have redrawn the box since, so the same sides must count as a change.
        getElement().setPropertyMap("box", Map.of("sides", sides, "change", ++changes));
    }

    void clearBox() {
        getElement().setProperty("box", null);
    }

    void show(Place place) {
        Coordinate centre = place.bounds().envelope().centre();
        getElement()
                .setPropertyMap(
                        "place",
                        Map.of(
                                "name",
                                place.name(),
                                "centre",
                                List.of(centre.x, centre.y),
                                "outline",
                                place.outline()));
    }
}
