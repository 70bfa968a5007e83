package io.clearway.files;

import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Hands out names that differ by more than letter case, because a zone finds its destination by name. */
final class Names {
    /** For each name in use, the last number that was put after it. */
    private final Map<String, Integer> taken = new HashMap<>();

    Names(Collection<String> inUse) {
        inUse.forEach(name -> taken.put(name.toLowerCase(Locale.ROOT), 1));
    }

    String free(String wanted) {
        String name = wanted;
        while (taken.putIfAbsent(name.toLowerCase(Locale.ROOT), 1) != null) {
            name = wanted + " (" + taken.merge(wanted.toLowerCase(Locale.ROOT), 1, Integer::sum) + ")";
        }
        return name;
    }
}
