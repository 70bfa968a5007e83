package io.clearway.report.pdf.canvas;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/** The TrueType files to fall back on. No folder is listed and no file is read until a character needs it. */
public final class FontShelf {
    /** Reading every installed font takes seconds, so what each file covers is kept while the program runs. */
    private static final Map<Path, BitSet> COVERED = new ConcurrentHashMap<>();

    private static final Pattern VARIANT = Pattern.compile("bold|italic|oblique|light|thin|black|mono|serif");
    private static final int LAST_CODE_POINT = 0x2FFFF;

    private final List<Path> places;
    private @Nullable List<Path> files;

    /** @param places font files and folders of them, the preferred ones first */
    public FontShelf(List<Path> places) {
        this.places = places;
    }

    /** What CLEARWAY_FONTS names, then the usual folders of Linux, macOS and Windows. */
    public static FontShelf installed() {
        String home = System.getProperty("user.home");
        return new FontShelf(Stream.concat(
                        Arrays.stream(Objects.requireNonNullElse(System.getenv("CLEARWAY_FONTS"), "")
                                .split(File.pathSeparator, -1)),
                        Stream.of(
                                home + "/.fonts",
                                home + "/.local/share/fonts",
                                "/usr/local/share/fonts",
                                "/usr/share/fonts",
                                home + "/Library/Fonts",
                                "/Library/Fonts",
                                "/System/Library/Fonts",
                                "C:\\Windows\\Fonts"))
                .filter(place -> !place.isBlank())
                .map(Path::of)
                .toList());
    }

    /** The files that have the character, the best first. */
    Iterable<Path> covering(int codePoint) {
        if (files == null) {
            files = places.stream().flatMap(place -> list(place).stream()).toList();
        }
        List<Path> all = files;
        return () -> all.stream()
                .filter(file ->
                        COVERED.computeIfAbsent(file, FontShelf::coverage).get(codePoint))
                .iterator();
    }

    /** Of a collection, the first font. It is held in memory, so there is nothing to close. */
    static TrueTypeFont open(Path file) throws IOException {
        if (name(file).endsWith(".ttf")) {
            return new TTFParser().parse(new RandomAccessReadBuffer(Files.readAllBytes(file)));
        }
        List<TrueTypeFont> fonts = new ArrayList<>();
        try (var in = Files.newInputStream(file)) {
            new TrueTypeCollection(in).processAllFonts(fonts::add);
        }
        return fonts.get(0);
    }

    private static List<Path> list(Path place) {
        try (Stream<Path> found = Files.walk(place, FileVisitOption.FOLLOW_LINKS)) {
            return found.filter(
                            file -> name(file).endsWith(".ttf") || name(file).endsWith(".ttc"))
                    .sorted(Comparator.comparing(
                                    (Path file) -> VARIANT.matcher(name(file)).find())
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
        } catch (IOException | UncheckedIOException absent) {
            return List.of();
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    private static BitSet coverage(Path file) {
        BitSet covered = new BitSet();
        try (TrueTypeFont font = open(file)) {
            // PDFBox embeds TrueType outlines only: no PostScript outlines and no coloured bitmaps.
            if (font.getTableMap().containsKey("glyf")
                    && !font.getTableMap().containsKey("COLR")
                    && !font.getTableMap().containsKey("sbix")) {
                CmapLookup glyphs = font.getUnicodeCmapLookup();
                for (int codePoint = 0; codePoint <= LAST_CODE_POINT; codePoint++) {
                    covered.set(codePoint, glyphs.getGlyphId(codePoint) > 0);
                }
            }
        } catch (IOException | RuntimeException broken) {
            covered.clear();
        }
        return covered;
    }
}
