package io.clearway.report.pdf.canvas;

/** How text is set. The size is in points and the colour is 0xRRGGBB. */
public record Style(double size, boolean bold, int colour) {
    public static final int INK = 0x1a1f26;

    public static Style regular(double size) {
        return new Style(size, false, INK);
    }

    public static Style bold(double size) {
        return new Style(size, true, INK);
    }

    public Style in(int other) {
        return new Style(size, bold, other);
    }

    /** The height of a capital letter above the baseline. */
    public double capHeight() {
        return 0.73 * size;
    }

    /** From one baseline to the next. */
    public double leading() {
        return 1.36 * size;
    }
}
