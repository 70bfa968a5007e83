package io.clearway.files.address;

import io.clearway.scenario.Feature;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;

/** A shelter that has an address and no position yet. A null {@code capacity} means no limit. */
public record AddressedShelter(
        String name, String address, @Nullable Integer capacity) {
    public Feature.Shelter at(Point point, boolean isItsBuilding) {
        return new Feature.Shelter(name, point, capacity, isItsBuilding ? null : address);
    }
}
