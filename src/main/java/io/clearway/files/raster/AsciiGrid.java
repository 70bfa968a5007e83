package io.clearway.files.raster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberInput;
import io.clearway.input.Allowance;
import io.clearway.input.BadInputException;
import io.clearway.input.TextFile;
import io.clearway.input.Words;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Esri's ASCII grid: a header of names and values, then the cells row by row from the top. */
final class AsciiGrid implements Raster {
    private static final Pattern START = Pattern.compile("(?i)\\s*(ncols|nrows)\\s+\\d");
    private static final Pattern KEY =
            Pattern.compile("(?i)ncols|nrows|[xy]ll(corner|center)|cellsize|d[xy]|nodata(_value)?");
    private static final Pattern NO_NUMBER = Pattern.compile("(?i)[+-]?(nan(\\(ind\\))?|inf|1\\.#(qnan|ind|inf)0*)");
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2},\\d{3}");
    private static final int HEAD_BYTES = 200;
    private static final int LONGEST_WORD = 400;

    private final byte[] text;
    private final Map<String, Double> header = new HashMap<>();
    private final AuxFile aux;
    private final Grid grid;
    private final int firstCell;
    private int position;

    AsciiGrid(byte[] content, @Nullable String crs, AuxFile aux, Allowance allowance) {
        this.aux = aux;
        Charset charset = TextFile.charsetOf(content);
        if (!charset.equals(UTF_8)) {
            allowance.holdText(content.length);
        }
        text = charset.equals(UTF_8) ? content : new String(content, charset).getBytes(UTF_8);
        // A byte-order mark is beyond ASCII.
        while (text[position] < 0) {
            position++;
        }
        int endOfHeader = position;
        for (String key = word(); KEY.matcher(key).matches(); key = word()) {
            if (header.put(key.toLowerCase(Locale.ROOT).replace("_value", ""), number(word())) != null) {
                throw new BadInputException("Its header gives " + key + " twice. Export it again.");
            }
            endOfHeader = position;
        }
        firstCell = endOfHeader;
        int rows = count("nrows");
        double width = required(header.containsKey("dx") ? "dx" : "cellsize");
        double height = required(header.containsKey("dy") ? "dy" : "cellsize");
        if (width <= 0 || height <= 0) {
            throw new BadInputException("Its cellsize is not above 0. Export it again.");
        }
        grid = new Grid(
                count("ncols"),
                rows,
                new AffineTransformation(width, 0, corner("x", width), 0, -height, corner("y", height) + rows * height),
                crs);
    }

    static boolean begins(byte[] content) {
        String head = new String(content, 0, Math.min(content.length, HEAD_BYTES), TextFile.charsetOf(content));
        return START.matcher(TextFile.withoutByteOrderMark(head)).lookingAt();
    }

    @Override
    public Grid grid() {
        return grid;
    }

    /** Counts the cells outside the window too: one too few or too many would shift all that follow. */
    @Override
    public void read(Window window, Cells cells) {
        // Writers print the no-data value of 32-bit cells with more digits in one place than in another.
        float noData = header.getOrDefault(
                        "nodata", aux.number(0, "NoDataValue").orElse(Double.NaN))
                .floatValue();
        double scale = aux.number(0, "Scale").orElse(1.0);
        double offset = aux.number(0, "Offset").orElse(0.0);
        boolean commaIsDecimal = false;
        String doubtful = "";
        position = firstCell;
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                String word = word();
                if (word.isEmpty()) {
                    throw miscounted("ends in row " + (row + 1));
                }
                if (!commaIsDecimal && word.indexOf(',') >= 0) {
                    commaIsDecimal = !LIKE_THOUSANDS.matcher(word).matches();
                    doubtful = commaIsDecimal ? "" : word;
                }
                double value = window.contains(column, row) ? number(word) : Double.NaN;
                if (Double.isFinite(value * scale + offset) && (float) value != noData) {
                    cells.accept(column, row, value * scale + offset);
                }
            }
        }
        if (!word().isEmpty()) {
            throw miscounted("has more");
        }
        if (!doubtful.isEmpty()) {
            throw new BadInputException("The comma in " + Words.quote(doubtful)
                    + " could mark decimals or thousands. Export it with decimal points.");
        }
    }

    private BadInputException miscounted(String finding) {
        return new BadInputException("This ASCII grid is damaged or cut short: its header gives " + grid.columns()
                + " by " + grid.rows() + " cells, but it " + finding + ". Download or export it again.");
    }

    private double corner(String axis, double cellSize) {
        Double middle = header.get(axis + "llcenter");
        return middle == null ? required(axis + "llcorner") : middle - cellSize / 2;
    }

    private int count(String key) {
        double count = required(key);
        if (count != (int) count) {
            throw new BadInputException("Its " + key + " is not a possible number of cells. Export it again.");
        }
        return (int) count;
    }

    private double required(String key) {
        Double value = header.get(key);
        if (value == null) {
            throw new BadInputException("Its header has no " + key + ". Export it again as an Esri ASCII grid.");
        }
        return value;
    }

    /** Empty at the end of the text. */
    private String word() {
        while (position < text.length && isSpace(text[position])) {
            position++;
        }
        int start = position;
        while (position < text.length && !isSpace(text[position])) {
            position++;
        }
        if (position - start > LONGEST_WORD) {
            throw notANumber(new String(text, start, LONGEST_WORD, ISO_8859_1));
        }
        return new String(text, start, position - start, ISO_8859_1);
    }

    /** DOS programs end a file with the character 26. */
    private static boolean isSpace(byte character) {
        return character == ' ' || (character >= '\t' && character <= '\r') || character == 26;
    }

    private double number(String word) {
        try {
            return NumberInput.parseDouble(word.replace(',', '.'), true);
        } catch (NumberFormatException e) {
            if (NO_NUMBER.matcher(word).matches()) {
                return Double.NaN;
            }
            throw notANumber(word);
        }
    }

    private BadInputException notANumber(String word) {
        long line =
                1 + IntStream.range(0, position).filter(at -> text[at] == '\n').count();
        return new BadInputException("In line " + line + ", " + Words.quote(word)
                + " is not a number. Correct it, or export the grid again.");
    }
}
