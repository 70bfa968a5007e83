package io.clearway.plan.traffic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** Finds the rings of full roads in which the first vehicle of each waits to enter the next. */
final class Gridlocks {

    private Gridlocks() {}

    /** Each ring lists its links in driving order. */
    static List<List<Link>> rings(List<Link> standing, Predicate<Link> stuck) {
        List<List<Link>> rings = new ArrayList<>();
        BitSet reached = new BitSet();
        List<Link> path = new ArrayList<>();
        for (Link start : standing) {
            path.clear();
            Link link = start;
            while (link != null && link.count == link.storage && stuck.test(link) && !reached.get(link.index)) {
                reached.set(link.index);
                path.add(link);
                link = link.waitsFor;
            }
            int first = link != null && reached.get(link.index) ? path.indexOf(link) : -1;
            if (first >= 0) {
                rings.add(List.copyOf(path.subList(first, path.size())));
            }
        }
        return rings;
    }
}
