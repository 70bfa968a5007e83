package io.clearway.web.printing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.util.UriUtils;

/** A download that is named after a scenario, whatever that is called. */
public final class Attachment {
    /** Even at four bytes each, they fit the 255 that file systems allow. */
    private static final int MOST_LETTERS = 50;

    private Attachment() {}

    /** "River flood" and "plan.pdf" give River-flood-plan.pdf. */
    public static ResponseEntity.BodyBuilder of(String scenario, String fileName, String mediaType) {
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(mediaType))
                .cacheControl(CacheControl.noStore())
                .header(HttpHeaders.CONTENT_DISPOSITION, disposition(scenario, fileName));
    }

    /** Browsers take the second name; curl knows only the first, in ASCII. */
    static String disposition(String scenario, String fileName) {
        String unaccented = Normalizer.normalize(scenario, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        return "attachment; filename=\"" + stem(unaccented, "[^A-Za-z0-9]+") + fileName + "\"; filename*=UTF-8''"
                + UriUtils.encode(stem(scenario, "[^\\p{L}\\p{M}\\p{N}]+") + fileName, UTF_8);
    }

    private static String stem(String name, String unwanted) {
        String words = name.replaceAll(unwanted, " ").strip();
        int end = words.offsetByCodePoints(0, Math.min(MOST_LETTERS, words.codePointCount(0, words.length())));
        return words.isEmpty() ? "" : words.substring(0, end).strip().replace(' ', '-') + "-";
    }
}
