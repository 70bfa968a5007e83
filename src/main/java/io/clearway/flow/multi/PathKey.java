package io.clearway.flow.multi;

import io.clearway.flow.model.Route;
import java.util.Arrays;

/** Equal for routes that differ only in their amounts. */
record PathKey(Route route) {
    @Override
    public boolean equals(Object other) {
        return other instanceof PathKey key
                && route.commodity() == key.route.commodity()
                && Arrays.equals(route.arcs(), key.route.arcs())
                && Arrays.equals(route.enters(), key.route.enters());
    }

    @Override
    public int hashCode() {
        return 1_000_003 * Arrays.hashCode(route.arcs()) + Arrays.hashCode(route.enters()) + route.commodity();
    }
}
