package io.clearway.report.pdf.layout;

import org.jspecify.annotations.Nullable;

/**
 * A piece of a page that is never broken, as wide as the text.
 *
 * @param stretch how much it may grow where its page has room left
 * @param keep whether it belongs on one page with the next strip
 * @param header what to put above it if it is the first on a page
 */
public record Strip(
        double height,
        double stretch,
        boolean keep,
        Painter painter,
        @Nullable Strip header) {
    public static Strip of(double height, Painter painter) {
        return new Strip(height, 0, false, painter, null);
    }

    public Strip kept(boolean withNext) {
        return new Strip(height, stretch, withNext, painter, header);
    }

    public Strip growingTo(double most) {
        return new Strip(height, most - height, keep, painter, header);
    }

    Strip under(Strip repeated) {
        return new Strip(height, stretch, keep, painter, repeated);
    }
}
