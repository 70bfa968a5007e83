package io.clearway.files.hazard;

import io.clearway.files.ask.Interview;
import io.clearway.files.raster.NoData;
import io.clearway.files.raster.Raster;
import io.clearway.files.raster.Window;
import io.clearway.input.Allowance;
import io.clearway.input.Ceiling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The numbers in a window of an arrival-time raster, without those that stand for "never reached". */
final class CellValues {

    /** A fire's origin is 0 too, but is a small part of its cells. */
    private static final double DOUBTFUL_SHARE_OF_ZEROS = 0.1;

    /** NaN where the cell is never reached. */
    private final float[] values;

    CellValues(Raster raster, Window window, Interview interview, Allowance allowance) {
        Ceiling.RASTER_CELLS.check(window.cells());
        // Each cell's value and band, and the bands of coarser cells.
        allowance.hold(window.cells() * (Float.BYTES + 2));
        float[] read = new float[(int) window.cells()];
        Arrays.fill(read, Float.NaN);
        raster.read(
                window,
                (column, row, value) ->
                        read[(row - window.top()) * window.columns() + column - window.left()] = roundedDown(value));
        values = read;
        var noData = new NoData(interview, "never reached", "time");
        noData.settle(suspects(), "the hazard never reaches");
        for (int cell = 0; cell < values.length; cell++) {
            values[cell] = noData.marks(values[cell]) ? Float.NaN : values[cell];
        }
    }

    private static float roundedDown(double value) {
        float nearest = (float) value;
        return Math.max(-Float.MAX_VALUE, nearest > value ? Math.nextDown(nearest) : nearest);
    }

    float at(int cell) {
        return values[cell];
    }

    DoubleStream reached() {
        return IntStream.range(0, values.length).mapToDouble(this::at).filter(value -> !Double.isNaN(value));
    }

    private List<Float> suspects() {
        DoubleSummaryStatistics all = reached().summaryStatistics();
        long zeros = reached().filter(value -> value == 0).count();
        List<Float> suspects = new ArrayList<>();
        if (all.getMin() < 0) {
            suspects.add((float) all.getMin());
        }
        // Where every cell has a value, something else than no-data must mark those that are spared.
        if (zeros > all.getCount() * DOUBTFUL_SHARE_OF_ZEROS / (all.getCount() == values.length ? 10 : 1)) {
            suspects.add(0f);
        }
        if (NoData.isUsualMark(all.getMax())) {
            suspects.add((float) all.getMax());
        }
        return suspects;
    }
}
