package io.clearway.files.format;

import io.clearway.files.ask.Interview;
import io.clearway.files.ask.Question.Choice;
import io.clearway.files.ask.Topic;
import io.clearway.files.ask.Unanswered;
import io.clearway.input.BadInputException;
import io.clearway.input.TextFile;
import io.clearway.input.Words;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the encoding of text that is not Unicode, by which code page makes words of some language out of it. */
final class Encodings {
    /** Each alphabet matches the words beyond ASCII of one language. */
    private record CodePage(String name, String region, List<String> alphabets) {}

    private record Attempt(CodePage page, List<String> words) {
        boolean isALanguage() {
            return page.alphabets().stream()
                    .map(Pattern::compile)
                    .anyMatch(alphabet -> words.stream()
                            .allMatch(word -> alphabet.matcher(word.toLowerCase(Locale.ROOT))
                                    .matches()));
        }

        /**
         * Chinese, Korean, Hebrew and Arabic also come out as Cyrillic or Greek letters, but in pairs, all small, or with
         * capitals anywhere.
         */
        boolean mayBeAnotherScript() {
            return words.stream().allMatch(WHOLLY_FOREIGN.asMatchPredicate())
                    && (words.stream().allMatch(word -> word.length() % 2 == 0)
                            || (!page.equals(WESTERN) && words.stream().noneMatch(CAPITAL.asPredicate()))
                            || words.stream().filter(MIXED_CASE.asPredicate()).count() * 10 > words.size());
        }

        String example() {
            return Words.quote(String.join(" ", words.subList(0, Math.min(3, words.size()))));
        }
    }

    private static final CodePage WESTERN = new CodePage(
            "windows-1252",
            "Western European",
            latin("àâæçéèêëîïôœùûü", "äöüßé", "áéíóúüñ", "áàâãçéêíóôõú", "àèéìòùçíóúï", "åäöæøéü", "áðéíóúýþæö"));

    private static final List<CodePage> PAGES = List.of(
            WESTERN,
            new CodePage(
                    "windows-1250",
                    "Central European",
                    latin("ąćęłńóśźż", "áčďéěíňóřšťúůýžäĺľôŕ", "áéíóöőúüű", "čćđšž", "ăâîşţ")),
            new CodePage("windows-1254", "Turkish", latin("çğıöşüâî\u0307")),
            new CodePage("windows-1257", "Baltic", latin("ąčęėįšųūž", "āčēģīķļņšūž")),
            new CodePage("windows-1251", "Cyrillic", List.of("[а-яёіїєґ№«»–—]+")),
            new CodePage("windows-1253", "Greek", List.of("[ά-ώ]{0,3}|[α-ω]*[άέήίόύώ][α-ω]*")),
            new CodePage("windows-31j", "Japanese, Shift-JIS", List.of()),
            new CodePage("EUC-JP", "Japanese", List.of()),
            new CodePage("GBK", "Simplified Chinese", List.of()),
            new CodePage("Big5", "Traditional Chinese", List.of()),
            new CodePage("x-windows-949", "Korean", List.of()),
            new CodePage("windows-1255", "Hebrew", List.of()),
            new CodePage("windows-1256", "Arabic", List.of()),
            new CodePage("x-windows-874", "Thai", List.of()),
            new CodePage("x-MacRoman", "Macintosh", List.of()),
            new CodePage("IBM850", "DOS", List.of()));

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\x00-\\x40\\x5B-\\x60\\x7B-\\x7F\\u00A0]+");
    private static final Pattern KANA = Pattern.compile("[ぁ-んァ-ヶー]{2}");
    private static final Pattern FOREIGN_RUN = Pattern.compile("\\P{ASCII}{4}|^\\P{ASCII}{3}$");
    private static final Pattern WHOLLY_FOREIGN = Pattern.compile("\\P{ASCII}+");
    private static final Pattern CAPITAL = Pattern.compile("\\p{Lu}");
    private static final Pattern MIXED_CASE = Pattern.compile("\\p{Ll}\\p{Lu}|\\p{Lu}{2}\\p{Ll}");
    private static final int SAMPLE_WORDS = 2000;

    private Encodings() {}

    static String decode(byte[] bytes, Optional<String> declared, Interview interview) {
        Charset charset = of(bytes, declared, interview);
        // Old Windows tools end a text file with Ctrl-Z.
        return TextFile.withoutByteOrderMark(new String(bytes, charset)).replace("\u001A", "");
    }

    /** Valid UTF-8 is taken as such whatever the file declares: no code page gives it by chance. */
    static Charset of(byte[] bytes, Optional<String> declared, Interview interview) {
        Charset unicode = TextFile.charsetOf(bytes);
        if (strictly(bytes, unicode).orElseGet(() -> new String(bytes, unicode)).indexOf(0) >= 0) {
            throw Formats.unknown();
        }
        Optional<String> answer = interview.answer(Topic.ENCODING);
        if (answer.isEmpty() && strictly(bytes, unicode).isPresent()) {
            return unicode;
        }
        Optional<Charset> named = answer.or(() -> declared)
                .flatMap(Encodings::charset)
                .filter(charset -> strictly(bytes, charset).isPresent());
        if (named.isPresent()) {
            interview.settle(Topic.ENCODING, named.get().name());
            return named.get();
        }
        if (!unicode.equals(StandardCharsets.UTF_8)) {
            throw new BadInputException("Its " + unicode + " text is damaged. Save it again as UTF-8.");
        }
        List<Attempt> attempts = attempts(bytes);
        Optional<Attempt> evident = answer.isPresent() ? Optional.empty() : evident(attempts);
        if (evident.isEmpty()) {
            throw new Unanswered(
                    Topic.ENCODING,
                    answer.map(wrong -> "Its text is not in the encoding " + Words.quote(wrong) + ".")
                                    .orElse("Its text is not UTF-8, and it names no encoding.")
                            + " Which of these reads correctly?",
                    Stream.concat(attempts.stream().filter(Attempt::isALanguage), attempts.stream())
                            .distinct()
                            .map(attempt -> new Choice(
                                    attempt.page().name(),
                                    attempt.example() + " (" + attempt.page().region() + ")"))
                            .toList());
        }
        CodePage page = evident.get().page();
        interview.note("It names no encoding, and was read as " + page.name() + " (" + page.region() + "), which gives "
                + evident.get().example() + ".");
        return Charset.forName(interview.settle(Topic.ENCODING, page.name()));
    }

    /** The encodings that the planner may pick from. */
    static Stream<String> names() {
        return PAGES.stream().map(CodePage::name);
    }

    private static Optional<Attempt> evident(List<Attempt> attempts) {
        List<Attempt> languages = attempts.stream()
                .filter(Attempt::isALanguage)
                .filter(attempt -> !attempt.page().equals(WESTERN)
                        || attempt.words().stream().noneMatch(FOREIGN_RUN.asPredicate()))
                .toList();
        return attempts.stream()
                .filter(attempt -> attempt.words().stream()
                        .anyMatch(word -> word.codePoints().allMatch(Character::isLetter)
                                && Headings.isKnownWord(word)
                                && (word.charAt(0) > 'ӿ' || attempt.isALanguage())))
                .findFirst()
                .or(() -> attempts.stream()
                        .filter(attempt -> attempt.page().region().startsWith("Japanese")
                                && attempt.words().stream().anyMatch(KANA.asPredicate()))
                        .findFirst())
                .or(() -> languages.stream()
                        .filter(attempt ->
                                languages.size() == 1 || attempt.page().equals(WESTERN))
                        .filter(attempt -> !attempt.mayBeAnotherScript())
                        .findFirst());
    }

    /** Code pages that give the same words count once. */
    private static List<Attempt> attempts(byte[] bytes) {
        List<Attempt> attempts = new ArrayList<>();
        Set<List<String>> seen = new HashSet<>();
        for (CodePage page : PAGES) {
            charset(page.name())
                    .flatMap(charset -> strictly(bytes, charset))
                    .map(text -> new Attempt(
                            page,
                            BETWEEN_WORDS
                                    .splitAsStream(text)
                                    .filter(word -> word.chars().anyMatch(c -> c > 127))
                                    .distinct()
                                    .limit(SAMPLE_WORDS)
                                    .toList()))
                    .filter(attempt -> seen.add(attempt.words()))
                    .ifPresent(attempts::add);
        }
        return attempts;
    }

    /** Also by the names of a Shapefile's .cpg: "1252", "ANSI 1251", "88591". */
    private static Optional<Charset> charset(String name) {
        String number = name.replaceFirst("(?i)^(ANSI|OEM|CP|windows)[ -]?", "");
        String usual = Words.key(name).matches("shiftjis|sjis")
                ? "windows-31j"
                : number.equals("65001") ? "UTF-8" : number.replaceFirst("^8859-?", "ISO-8859-");
        return Stream.of("windows-" + number, usual, name, "cp" + number)
                .filter(candidate -> candidate.matches("[A-Za-z0-9][\\w.:-]*") && Charset.isSupported(candidate))
                .findFirst()
                .map(Charset::forName);
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static List<String> latin(String... alphabets) {
        return Stream.of(alphabets)
                .map(letters -> "[a-z" + letters + "‘’“”„–—…°ºª€£§«»·½²]+")
                .toList();
    }
}
