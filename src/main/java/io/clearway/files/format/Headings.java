package io.clearway.files.format;

import io.clearway.files.ask.Topic;
import io.clearway.input.Words;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What people call their columns. */
public final class Headings {
    private static final Pattern ACCENT = Pattern.compile("\\p{Mn}");

    private static final Map<Topic, List<String>> DEGREES = Map.of(
            Topic.X,
            words("lon lng long longitude longitud longitudine länge längengrad laengengrad 経度 经度 經度 東経 西経 경도 долгота"),
            Topic.Y,
            words("lat latitude latitud latitudine breite breitengrad 緯度 纬度 北緯 南緯 위도 широта"));

    private static final Map<Topic, List<String>> MEANINGS = Map.of(
            Topic.X,
            words("x xcoord xcoordinate easting eastings east rechtswert ostwert x座標"),
            Topic.Y,
            words("y ycoord ycoordinate northing northings north hochwert nordwert y座標"),
            Topic.GEOMETRY,
            words("wkt geometry geom thegeom shape location position coordinates coords latlon latlng latlong"
                    + " lonlat gps geopoint geolocation latitudelongitude"),
            Topic.TIME,
            words(
                    "time fromminute minute minutes hours arrival arrivaltime arrivalminutes arrivalmin arrivalhours toa"
                            + " elapsed elapsedmi elapsedminutes datetime timestamp polygondatetime polypolygondatetime perimeterdatetime"),
            Topic.PEOPLE,
            words("people population pop persons residents inhabitants headcount evacuees totpop poptot einwohner"
                    + " einwohnerzahl bevölkerung personen habitants población habitantes personas população pessoas"
                    + " popolazione abitanti inwoners asukkaita väestö befolkning 人口 総人口 人口総数 人数 인구 население"),
            Topic.CAPACITY,
            words("capacity cap kapazität kapazitaet plätze capacité capacidad capacidade capacità capienza capaciteit"
                    + " aforo 収容人数 想定収容人数 収容可能人数 収容人員 定員 수용인원 вместимость"));

    private static final Map<Topic, List<String>> HINTS = Map.of(
            Topic.PEOPLE, words("count"), Topic.CAPACITY, words("beds cots places spaces occupancy people persons 収容"));

    /** Words that leave a heading's meaning as it is: "Max. capacity (people)", "POP2020", "Latitude (WGS 84)". */
    private static final Set<String> FILLERS = Set.copyOf(words("total tot max maximum est estimated number no num of"
            + " in de people persons personen personas personnes evac evacuation shelter site zone resident 人 명"));

    /** The same for positions only: a capacity in metres or feet is a floor area. */
    private static final Set<String> POSITION_FILLERS = Set.copyOf(
            words("wgs epsg gps d dd deg degrees grados graus gradi grad 度 decimal point coord coordinate coordinates"
                    + " coordenadas centroid geo m ft"));

    private static final List<String> NAMES = words("name sheltername facilityname sitename zonename nom nombre nome"
            + " naam nimi navn namn nazwa název bezeichnung 名称 施設名 施設名称 避難所名 名前 이름 название");

    private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{M}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final int LONGEST = 80;

    private Headings() {}

    public static boolean means(String heading, Topic topic) {
        boolean ofPosition = topic == Topic.X || topic == Topic.Y || topic == Topic.GEOMETRY;
        return matches(
                heading,
                MEANINGS.getOrDefault(topic, List.of()),
                part -> FILLERS.contains(part) || (ofPosition && POSITION_FILLERS.contains(part)));
    }

    /** Longitude for X and latitude for Y, with or without a hemisphere. */
    public static boolean meansDegrees(String heading, Topic axis) {
        return matches(
                heading,
                DEGREES.getOrDefault(axis, List.of()),
                part -> FILLERS.contains(part)
                        || POSITION_FILLERS.contains(part)
                        || part.equalsIgnoreCase(axis.name())
                        || Hemisphere.named(part).isPresent());
    }

    public static boolean isName(String heading) {
        return NAMES.contains(key(heading));
    }

    public static boolean resembles(String heading, Topic topic) {
        List<String> parts = parts(heading);
        return Stream.of(MEANINGS, HINTS)
                .flatMap(lists -> lists.getOrDefault(topic, List.of()).stream())
                .anyMatch(word -> parts.contains(word)
                        || ((word.length() > 5 || word.charAt(0) > 'z')
                                && key(heading).contains(word)));
    }

    public static boolean givePositions(List<String> headings) {
        return giveBothAxes(headings, heading -> true)
                || headings.stream().anyMatch(heading -> means(heading, Topic.GEOMETRY));
    }

    /** "North" and "East" alone are not enough, since they also name districts. */
    static boolean giveBothAxes(List<String> headings) {
        return giveBothAxes(headings, heading -> Hemisphere.named(heading).isEmpty());
    }

    private static boolean giveBothAxes(List<String> headings, Predicate<String> counts) {
        return Stream.of(Topic.X, Topic.Y)
                .allMatch(axis -> headings.stream()
                        .anyMatch(heading ->
                                meansDegrees(heading, axis) || (means(heading, axis) && counts.test(heading))));
    }

    /** Whether this is a heading beyond ASCII that we know, which shows that its text was decoded rightly. */
    static boolean isKnownWord(String word) {
        return NAMES.contains(key(word))
                || Stream.of(DEGREES, MEANINGS)
                        .flatMap(lists -> lists.values().stream())
                        .anyMatch(known -> known.contains(key(word)));
    }

    private static boolean matches(String heading, List<String> words, Predicate<String> isFiller) {
        return heading.length() <= LONGEST
                && !heading.contains("%")
                && (words.contains(key(heading))
                        || words.contains(parts(heading).stream()
                                .filter(part -> !isFiller.test(part) || words.contains(part))
                                .collect(Collectors.joining()))
                        || words.contains(parts(heading).stream()
                                .filter(isFiller.negate())
                                .collect(Collectors.joining())));
    }

    /** Its words, as {@link #key} spells them. */
    public static List<String> parts(String heading) {
        return BREAK.splitAsStream(heading).map(Headings::key).toList();
    }

    /** Without letter case, accents, spaces and punctuation. */
    public static String key(String word) {
        return Words.key(
                ACCENT.matcher(Normalizer.normalize(word, Normalizer.Form.NFD)).replaceAll(""));
    }

    private static List<String> words(String text) {
        return Arrays.stream(text.split(" ", -1)).map(Headings::key).toList();
    }
}
