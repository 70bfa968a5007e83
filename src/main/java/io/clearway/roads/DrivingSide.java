package io.clearway.roads;

public enum DrivingSide {
    RIGHT,
    LEFT
}
