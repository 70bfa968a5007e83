package io.clearway.files.raster;

import io.clearway.input.Allowance;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/**
 * Adds up a raster's cells into at most so many blocks. Each cell starts as a block of its own; whenever there are too
 * many, the side of a block is doubled. The sum over all blocks is always that of the cells.
 */
public final class CellBlocks {
    /** Its {@code cells} are the smallest rectangle around those that are inhabited. */
    public record Block(Window cells, double sum) {
        Block plus(Block other) {
            int left = Math.min(cells.left(), other.cells.left());
            int top = Math.min(cells.top(), other.cells.top());
            int right = Math.max(cells.left() + cells.columns(), other.cells.left() + other.cells.columns());
            int bottom = Math.max(cells.top() + cells.rows(), other.cells.top() + other.cells.rows());
            return new Block(new Window(left, top, right - left, bottom - top), sum + other.sum);
        }
    }

    private static final int HEAP_BYTES_OF_BLOCK = 250;

    private final int mostBlocks;
    private final Allowance allowance;
    /** Row by row from the top. */
    private Map<Long, Block> blocks = new TreeMap<>();

    private int paidBlocks;
    private long side = 1;

    public CellBlocks(int mostBlocks, Allowance allowance) {
        this.mostBlocks = mostBlocks;
        this.allowance = allowance;
    }

    public void add(int column, int row, double value) {
        put(new Block(new Window(column, row, 1, 1), value));
        if (blocks.size() > paidBlocks) {
            paidBlocks++;
            allowance.hold(HEAP_BYTES_OF_BLOCK);
        }
        while (blocks.size() > mostBlocks) {
            Collection<Block> smaller = blocks.values();
            blocks = new TreeMap<>();
            side *= 2;
            smaller.forEach(this::put);
        }
    }

    private void put(Block block) {
        blocks.merge(
                ((block.cells().top() / side) << Integer.SIZE) + block.cells().left() / side, block, Block::plus);
    }

    /** In cells. */
    public long side() {
        return side;
    }

    public Collection<Block> blocks() {
        return blocks.values();
    }
}
