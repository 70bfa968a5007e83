package io.clearway.scenario.change;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which item of a later version each item of an earlier one became. Features have no ids, so an item is recognised by
 * being equal, or else by its kind and its name, its shape, or its place in the list.
 */
final class Pairing {
    static final int NONE = -1;

    final List<Item> before;
    final List<Item> after;
    private final int[] successor;
    private final int[] predecessor;

    Pairing(List<Item> before, List<Item> after) {
        this.before = before;
        this.after = after;
        successor = new int[before.size()];
        predecessor = new int[after.size()];
        Arrays.fill(successor, NONE);
        Arrays.fill(predecessor, NONE);
        pairBy(item -> item);
        pairBy(Item::subject);
        pairBy(item -> List.of(item.noun(), item.first().geometry()));
        int[] gapBefore = gaps(before.size(), index -> successor[index] == NONE ? NONE : index);
        int[] gapAfter = gaps(after.size(), index -> predecessor[index]);
        pair(
                index -> List.of(before.get(index).noun(), gapBefore[index]),
                index -> List.of(after.get(index).noun(), gapAfter[index]));
    }

    /** Null if it was deleted. */
    @Nullable
    Item fateOf(int earlier) {
        return successor[earlier] == NONE ? null : after.get(successor[earlier]);
    }

    /** {@link #NONE} if it was added. */
    int originOf(int later) {
        return predecessor[later];
    }

    List<Item> added() {
        return IntStream.range(0, after.size())
                .filter(index -> predecessor[index] == NONE)
                .mapToObj(after::get)
                .toList();
    }

    boolean reorders() {
        int[] kept = Arrays.stream(predecessor).filter(origin -> origin != NONE).toArray();
        return IntStream.range(1, kept.length).anyMatch(index -> kept[index] < kept[index - 1]);
    }

    /** For each place in a list, the nearest paired item above it, by its place in the earlier version. */
    private static int[] gaps(int size, IntFunction<Integer> origin) {
        int[] gaps = new int[size];
        int last = NONE;
        for (int index = 0; index < size; index++) {
            gaps[index] = last;
            last = origin.apply(index) == NONE ? last : origin.apply(index);
        }
        return gaps;
    }

    private void pairBy(Function<Item, Object> key) {
        pair(index -> key.apply(before.get(index)), index -> key.apply(after.get(index)));
    }

    private void pair(IntFunction<Object> earlierKey, IntFunction<Object> laterKey) {
        Map<Object, Queue<Integer>> waiting = new HashMap<>();
        for (int earlier = 0; earlier < before.size(); earlier++) {
            if (successor[earlier] == NONE) {
                waiting.computeIfAbsent(earlierKey.apply(earlier), key -> new ArrayDeque<>())
                        .add(earlier);
            }
        }
        for (int later = 0; later < after.size(); later++) {
            Queue<Integer> alike = predecessor[later] == NONE ? waiting.get(laterKey.apply(later)) : null;
            if (alike != null && !alike.isEmpty()) {
                predecessor[later] = alike.remove();
                successor[predecessor[later]] = later;
            }
        }
    }
}
