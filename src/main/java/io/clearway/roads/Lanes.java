package io.clearway.roads;

/**
 * A segment's through lanes for cars. {@code forward} runs from the segment's first junction to its second. A
 * {@code shared} lane serves either direction, one at a time; a segment with shared lanes has no others.
 */
public record Lanes(int forward, int backward, int shared, Basis basis) {
    public int total() {
        return forward + backward + shared;
    }

    public boolean oneWay() {
        return backward == 0 && shared == 0;
    }
}
