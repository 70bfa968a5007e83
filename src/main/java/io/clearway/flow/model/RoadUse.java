package io.clearway.flow.model;

/**
 * What a flow asks of one road, in lanes.
 *
 * @param forward the peak load in that direction
 * @param reversed how far the peaks exceed the road's own lanes
 * @param saved the lanes that neither peak needs
 */
public record RoadUse(double forward, double backward, double reversed, double saved) {
    public static RoadUse of(Road road, double forward, double backward) {
        return new RoadUse(
                forward,
                backward,
                Math.max(0, forward - road.forward()) + Math.max(0, backward - road.backward()),
                Math.max(0, road.lanes() - forward - backward));
    }
}
