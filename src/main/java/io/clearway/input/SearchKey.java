package io.clearway.input;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;

/** A name without case, accents, spaces and punctuation, by which it is found however it is typed. */
public final class SearchKey {
    /** Letters that Unicode does not take apart into a plain letter and an accent. */
    private static final Map<String, String> PLAIN =
            Map.of("ø", "o", "ł", "l", "đ", "d", "ð", "d", "ħ", "h", "æ", "ae", "œ", "oe", "þ", "th", "ς", "σ");

    private SearchKey() {}

    /** Upper case turns ß into SS. */
    public static String of(String name) {
        String key = Words.key(Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("[\\p{M}ʻʼ]", "")
                .toLowerCase(Locale.ROOT)
                .toUpperCase(Locale.ROOT));
        for (Map.Entry<String, String> letter : PLAIN.entrySet()) {
            key = key.replace(letter.getKey(), letter.getValue());
        }
        return key;
    }
}
