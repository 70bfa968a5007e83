package io.clearway.report.pdf.drawing.ink;

/** The screen's colours. On paper each comes with a weight, a dash or a shape that says the same in grey. */
public final class Colours {
    public static final int WHITE = 0xffffff;
    public static final int INK = 0x17233b;
    public static final int MUTED = 0x4f5868;
    public static final int RULE = 0x8d949f;
    public static final int REVERSED = 0xf0680f;
    public static final int REVERSED_DARK = 0x8a3600;
    public static final int EMERGENCY = 0x1663d6;
    public static final int EVACUATION = 0x44516b;
    public static final int DANGER = 0xc92a3e;
    public static final int DANGER_DARK = 0xa31b2d;
    public static final int BUS = 0x8a4b08;
    public static final int PROPOSED = 0xa3236f;
    public static final int SAFE = 0x0b7a6b;

    private Colours() {}
}
