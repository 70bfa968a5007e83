package io.clearway.web.areas;

import io.clearway.roads.download.Nominatim;
import io.clearway.roads.download.Overpass;
import java.util.Optional;
import org.springframework.core.env.PropertyResolver;

/** The online services that have an address. None is contacted until the planner asks for it. */
public record Online(Optional<Nominatim> places, Optional<Overpass> roads, Optional<OnlineMap> map) {
    public static Online from(PropertyResolver settings) {
        String contact = settings.getRequiredProperty("clearway.contact");
        var limits = Overpass.Limits.upTo(settings.getRequiredProperty("clearway.overpass.area", Double.class));
        return new Online(
                address(settings, "nominatim").map(address -> new Nominatim(address, contact)),
                address(settings, "overpass").map(address -> new Overpass(address, contact, limits)),
                address(settings, "tiles")
                        .map(address -> new OnlineMap(
                                address,
                                settings.getRequiredProperty("clearway.tiles.name"),
                                settings.getRequiredProperty("clearway.tiles.attribution"),
                                settings.getRequiredProperty("clearway.tiles.zoom", Integer.class))));
    }

    private static Optional<String> address(PropertyResolver settings, String service) {
        return Optional.of(settings.getRequiredProperty("clearway." + service + ".url")
                        .strip())
                .filter(address -> !address.isEmpty());
    }
}
