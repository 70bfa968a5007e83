package io.clearway.report.crews;

/** What a driver does at a junction. */
enum Turn {
    STRAIGHT("go straight on", "going straight on"),
    BEAR_LEFT("bear left", "bearing left"),
    BEAR_RIGHT("bear right", "bearing right"),
    LEFT("turn left", "turning left"),
    RIGHT("turn right", "turning right"),
    SHARP_LEFT("turn sharp left", "turning sharp left"),
    SHARP_RIGHT("turn sharp right", "turning sharp right");

    final String order;
    final String doing;

    Turn(String order, String doing) {
        this.order = order;
        this.doing = doing;
    }

    /** Both arms belong to one junction. */
    static Turn between(Arm from, Arm onto) {
        double degrees = degrees(from, onto);
        boolean right = degrees > 0;
        if (Math.abs(degrees) < 25) {
            return STRAIGHT;
        }
        if (Math.abs(degrees) < 50) {
            return right ? BEAR_RIGHT : BEAR_LEFT;
        }
        if (Math.abs(degrees) < 135) {
            return right ? RIGHT : LEFT;
        }
        return right ? SHARP_RIGHT : SHARP_LEFT;
    }

    /** From -180 to 180; a right turn is positive. */
    static double degrees(Arm from, Arm onto) {
        return Math.toDegrees(Math.IEEEremainder(onto.bearing() - from.bearing() - Math.PI, 2 * Math.PI));
    }

    boolean isAhead() {
        return this == STRAIGHT || this == BEAR_LEFT || this == BEAR_RIGHT;
    }
}
