package io.clearway.input;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words of a street's name or an address, each in one spelling, so that "N. Main St" equals "North Main Street". */
public final class StreetWords {
    /** In each group the first spelling stands for the others. "St" and "Dr" have two meanings each, which share a group. */
    private static final Map<String, String> TYPES = spellings("""
            st street str strasse saint sankt, av ave avenue avenida avda avinguda, rd road, dr drive doctor doktor,
            ln lane, blvd boulevard bd bld bulevar, ct court, pl place platz plaza pza piazza plein, sq square,
            hwy highway, pkwy parkway pky, cir circle, ter terrace tce, cres crescent, cl close calle c, trl trail,
            wy way, rte route, r rue rua, ch chemin, imp impasse, all allee, cra carrera kr, ctra carretera,
            pso paseo, via, vle viale, cso corso, ul ulica ulice, jl jalan jln, weg, gasse, straat, laan""");

    private static final Map<String, String> DIRECTIONS =
            spellings("n north, s south, e east, w west, ne northeast, nw northwest, se southeast, sw southwest");
    private static final Map<String, String> OTHERS = spellings("""
            mt mount, ft fort, ste sainte, sta santa, gen general gral, 1st first, 2nd second, 3rd third, 4th fourth,
            5th fifth, 6th sixth, 7th seventh, 8th eighth, 9th ninth, 10th tenth""");
    private static final Set<String> ARTICLES =
            Set.of("the", "of", "de", "del", "des", "du", "da", "do", "dos", "di", "la", "le", "les", "el");

    /** German and Dutch join the type to the name, as in "Hauptstraße" and "Hauptstr.". */
    private static final Pattern JOINED_TYPE =
            Pattern.compile("(.{3,}?)(strasse|str|straat|weg|gasse|platz|plein|allee|laan)");

    private static final Pattern HOUSE_NUMBER = Pattern.compile("\\d+[a-z]?|no|nr|bis");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}\\p{M}'’]+");

    private StreetWords() {}

    private static Map<String, String> spellings(String groups) {
        Map<String, String> usual = new HashMap<>();
        for (String group : groups.split(",", -1)) {
            String[] words = group.strip().split(" ", -1);
            Arrays.stream(words).forEach(word -> usual.put(word, words[0]));
        }
        return Map.copyOf(usual);
    }

    public static List<String> of(String text) {
        return WORD_BREAK
                .splitAsStream(text.replaceAll("(?iu)\\bn\\.?[º°]", " "))
                .map(SearchKey::of)
                .filter(word -> !word.isEmpty() && !ARTICLES.contains(word))
                .flatMap(word -> {
                    var joined = JOINED_TYPE.matcher(word);
                    return joined.matches() ? Stream.of(joined.group(1), joined.group(2)) : Stream.of(word);
                })
                .map(StreetWords::usual)
                .toList();
    }

    /** A key has "u" for "ü", which is also written "ue". */
    private static String usual(String word) {
        String known = TYPES.getOrDefault(word, DIRECTIONS.getOrDefault(word, OTHERS.get(word)));
        return known != null ? known : word.replaceAll("([aou])e", "$1");
    }

    public static boolean isType(String word) {
        return TYPES.containsKey(word);
    }

    public static boolean isDirection(String word) {
        return DIRECTIONS.containsKey(word);
    }

    public static boolean isHouseNumber(String word) {
        return HOUSE_NUMBER.matcher(word).matches();
    }

    /** What is left of a name without its type, its direction and its numbers. */
    public static String core(List<String> words) {
        return words.stream()
                .filter(word -> !isType(word) && !isDirection(word) && !isHouseNumber(word))
                .collect(Collectors.joining());
    }
}
