package io.clearway.web.areas;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import io.clearway.input.BadInputException;
import io.clearway.input.Words;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Raster tiles that the planner can switch on under the roads. The browser fetches them.
 *
 * @param name the label of the switch
 * @param attribution plain text
 * @param deepestZoom the last zoom that the provider has tiles for
 */
public record OnlineMap(String tiles, String name, String attribution, int deepestZoom) {
    public OnlineMap {
        boolean hasPlace = Stream.of("{z}", "{x}", "{y}").allMatch(tiles::contains)
                || Stream.of("{quadkey}", "{bbox-epsg-3857}").anyMatch(tiles::contains);
        if (!tiles.matches("(?i)https?://\\S+") || !hasPlace || tiles.contains("{s}")) {
            throw new BadInputException("CLEARWAY_TILES_URL is " + Words.quote(tiles) + ", which is not a tile address."
                    + " Give one like https://tiles.example.org/{z}/{x}/{y}.png, with no {s}.");
        }
        if (attribution.isBlank()) {
            throw new BadInputException("The online map has no attribution. Set CLEARWAY_TILES_ATTRIBUTION to the"
                    + " credit that its provider asks for.");
        }
    }

    /** Add it to the element that holds the main map. */
    public Component newSwitch() {
        var control = new Switch();
        offerIn(control);
        return control;
    }

    void offerIn(Component element) {
        element.getElement()
                .setPropertyMap(
                        "online",
                        Map.of("tiles", tiles, "name", name, "attribution", attribution, "deepestZoom", deepestZoom));
    }

    /** The server's half of frontend/src/areas/online-map.ts. */
    @Tag("clearway-online-map")
    @JsModule("context://app/clearway.js")
    private static final class Switch extends Component {}
}
