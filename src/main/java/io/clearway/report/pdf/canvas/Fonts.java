package io.clearway.report.pdf.canvas;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * The fonts of one document: DejaVu Sans Condensed, and for each character that it lacks, the first font of a shelf
 * that has it. Any text can be measured and drawn; what cannot be printed rightly ends up in {@link #warnings}.
 */
public final class Fonts {
    /** Spaces, but not the one in a road number such as "B 36", nor the one in "(2 lanes". */
    private static final Pattern BREAK = Pattern.compile("(?!(?<=\\b(?:[A-Z]{1,2}|Route)) \\d{1,4}\\b)(?<!\\(\\d) +");

    private static final String BUNDLED = "/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed";
    private static final int REPLACEMENT = 0xFFFD;
    private static final String ELLIPSIS = "…";

    /** Characters that one face draws, from left to right. */
    record Run(Face face, String text) {}

    private final PDDocument document;
    private final FontShelf shelf;
    private final Face regular;
    private final Face bold;
    private final Map<Path, Optional<Face>> opened = new LinkedHashMap<>();
    private final Map<Integer, Optional<Face>> fallbacks = new HashMap<>();
    private final SortedSet<String> missing = new TreeSet<>();
    private final SortedSet<String> unshaped = new TreeSet<>();

    public Fonts(PDDocument document, FontShelf shelf) throws IOException {
        this.document = document;
        this.shelf = shelf;
        regular = bundled("");
        bold = bundled("-Bold");
    }

    /** In points. */
    public double width(String text, Style style) {
        String visual = Shaping.visual(Shaping.clean(text));
        double width = 0;
        for (int i = 0; i < visual.length(); i = visual.offsetByCodePoints(i, 1)) {
            int c = visual.codePointAt(i);
            Optional<Face> face = faceOf(c, style);
            width += face.isPresent() ? face.get().advance(c) : regular.advance(REPLACEMENT);
        }
        return width * style.size();
    }

    /** At least one line. A word that is wider than a line is broken between letters. */
    public List<String> wrap(String text, Style style, double width) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        double used = 0;
        double space = width(" ", style);
        for (String word : BREAK.split(Shaping.clean(text).strip(), -1)) {
            double wide = width(word, style);
            String gap = line.isEmpty() ? "" : " ";
            for (String piece : wide <= width ? List.of(word) : Shaping.letters(word)) {
                double more = wide <= width ? wide : width(piece, style);
                if (!line.isEmpty() && used + gap.length() * space + more > width) {
                    lines.add(line.toString());
                    line.setLength(0);
                    used = 0;
                    gap = "";
                }
                line.append(gap).append(piece);
                used += gap.length() * space + more;
                gap = "";
            }
        }
        lines.add(line.toString());
        return lines;
    }

    /** The text, or as much of it as fits with an ellipsis. Only for text that stands in full elsewhere. */
    public String shorten(String text, Style style, double width) {
        if (width(text, style) <= width) {
            return text;
        }
        StringBuilder kept = new StringBuilder();
        double used = width(ELLIPSIS, style);
        for (String letter : Shaping.letters(Shaping.clean(text))) {
            used += width(letter, style);
            if (used > width) {
                break;
            }
            kept.append(letter);
        }
        return kept.toString().stripTrailing() + ELLIPSIS;
    }

    /** Sentences on what has been drawn so far. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!missing.isEmpty()) {
            warnings.add("No font was found for some characters (" + String.join(", ", missing) + "), which print as "
                    + Character.toString(REPLACEMENT) + ". Install a TrueType font that has them, or name one in"
                    + " CLEARWAY_FONTS, and print again.");
        }
        if (!unshaped.isEmpty()) {
            warnings.add("Names in " + String.join(", ", unshaped) + " script are printed letter by letter, so their"
                    + " letters may be joined or placed wrongly. Have someone who reads the script check them.");
        }
        return warnings;
    }

    List<Run> runs(String text, Style style) {
        List<Run> runs = new ArrayList<>();
        StringBuilder run = new StringBuilder();
        Face current = regular;
        for (int c : Shaping.visual(Shaping.clean(text)).codePoints().toArray()) {
            Optional<Face> found = faceOf(c, style);
            if (found.isEmpty()) {
                missing.add(script(c));
            } else if (c > Byte.MAX_VALUE && Shaping.isBeyondUs(c)) {
                unshaped.add(script(c));
            }
            Face face = found.orElse(regular);
            if (!face.equals(current) && !run.isEmpty()) {
                runs.add(new Run(current, run.toString()));
                run.setLength(0);
            }
            current = face;
            run.appendCodePoint(found.isPresent() ? c : REPLACEMENT);
        }
        runs.add(new Run(current, run.toString()));
        return runs;
    }

    private static String script(int codePoint) {
        return switch (Character.UnicodeScript.of(codePoint)) {
            case COMMON, INHERITED, UNKNOWN -> "symbols or emoji";
            case HAN -> "Chinese characters";
            default -> {
                String name = Character.UnicodeScript.of(codePoint).name().replace('_', ' ');
                yield name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
            }
        };
    }

    private Optional<Face> faceOf(int codePoint, Style style) {
        if (style.bold() && bold.has(codePoint)) {
            return Optional.of(bold);
        }
        return regular.has(codePoint) ? Optional.of(regular) : fallbacks.computeIfAbsent(codePoint, this::search);
    }

    private Optional<Face> search(int codePoint) {
        for (Path file : shelf.covering(codePoint)) {
            Optional<Face> face = opened.computeIfAbsent(file, this::embeddable);
            if (face.isPresent() && face.get().has(codePoint)) {
                return face;
            }
        }
        return Optional.empty();
    }

    private Optional<Face> embeddable(Path file) {
        try {
            return Optional.of(new Face(document, FontShelf.open(file)));
        } catch (IOException forbiddenOrBroken) {
            return Optional.empty();
        }
    }

    private Face bundled(String weight) throws IOException {
        try (InputStream in = Objects.requireNonNull(Fonts.class.getResourceAsStream(BUNDLED + weight + ".ttf"))) {
            return new Face(document, new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes())));
        }
    }
}
