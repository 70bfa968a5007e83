package io.clearway.files.address;

import io.clearway.scenario.Feature;
import org.jspecify.annotations.Nullable;

/** A shelter that has an address and no position yet. A null {@code capacity} means no limit. */
public record AddressedShelter(
        String name, String address, @Nullable Integer capacity) {
    public Feature.Shelter at(Location location) {
        return new Feature.Shelter(name, location.point(), capacity, location.isBuilding() ? null : address);
    }
}
