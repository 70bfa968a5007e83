package io.clearway.report.pdf.layout;

import io.clearway.report.pdf.canvas.Style;

/** The printed plan's few styles. Hierarchy comes from size and weight, so that it survives a black and white copy. */
public final class Theme {
    public static final int ACCENT = 0x17365D;
    public static final int GREY = 0x525A66;
    public static final int RULE = 0xB9BFC7;
    static final int TINT = 0xF0F2F5;

    public static final Style TITLE = Style.bold(19).in(ACCENT);
    public static final Style HEADING = Style.bold(12).in(ACCENT);
    public static final Style LEAD = Style.bold(13.5);

    public static final Style BODY = Style.regular(9.5);
    public static final Style CELL = Style.regular(8.5);
    public static final Style STRONG = Style.bold(8.5);
    public static final Style NOTE = Style.regular(8).in(GREY);
    public static final Style LABEL = Style.bold(7.5).in(GREY);

    private Theme() {}
}
