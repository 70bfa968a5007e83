package io.clearway.demo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Invents street names, each one once. */
final class StreetNames {
    private static final String WORDS = """
            Alder Anchor Aspen Aster Barley Bayberry Beacon Birch Bittern Bramble Briar Buoy Capstan Cedar Chandler
            Clipper Clover Cockle Cooper Coral Cormorant Curlew Cutter Cypress Dolphin Dory Driftwood Dunlin Egret Elm
            Fathom Fennel Fern Finch Foxglove Fulmar Galleon Gannet Gorse Halyard Hawthorn Hazel Heather Herring Holly
            Juniper Keel Kestrel Ketch Lantern Larch Laurel Limpet Linden Mackerel Magnolia Maple Mariner Marram Meadow
            Mizzen Myrtle Nautilus Oak Osprey Otter Oyster Pebble Petrel Pilot Pine Plover Poplar Primrose Puffin Reed
            Rigger Rowan Rudder Samphire Sandpiper Schooner Sextant Shingle Skiff Sloop Sorrel Spinnaker Spruce Starling
            Sycamore Tamarisk Teal Thistle Tiller Topsail Walnut Whimbrel Willow Windlass Wren Yarrow""";
    private static final List<String> MIDDLES =
            List.of("", " Hill", " Bay", " Grove", " View", " Park", " Cove", " Ridge", " Field", " Brook");

    private final List<String> words = new ArrayList<>(List.of(WORDS.split("\\s+", -1)));
    private final Map<String, Integer> used = new HashMap<>();

    StreetNames(Random random) {
        Collections.shuffle(words, random);
    }

    String next(String suffix) {
        int count = used.merge(suffix, 1, Integer::sum) - 1;
        int round = count / words.size();
        String word = words.get((count + 17 * suffix.charAt(1)) % words.size());
        String number = round < MIDDLES.size() ? "" : " " + (1 + round / MIDDLES.size());
        return word + MIDDLES.get(round % MIDDLES.size()) + " " + suffix + number;
    }
}
