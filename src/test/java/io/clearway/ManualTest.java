package io.clearway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README and the pages under docs/ hang together. */
class ManualTest {
    private static final Path README = Path.of("README.md");
    private static final Path DOCS = Path.of("docs");
    private static final Pattern CODE_BLOCK = Pattern.compile("^```.*?^```", Pattern.DOTALL | Pattern.MULTILINE);
    private static final Pattern RELATIVE_TARGET = Pattern.compile("(?:]\\(|src=\")(?![a-z]+:)([^)\"\\s]+)");
    private static final Pattern HEADING = Pattern.compile("^#+ (.+)$", Pattern.MULTILINE);

    /** {@code heading} is empty for a link to a whole file. */
    private record Link(Path page, Path file, String heading) {}

    @Test
    void everyLinkAndPictureResolves() throws IOException {
        assertThat(broken(allLinks())).isEmpty();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(linksOn(README)).extracting(Link::file).containsAll(filesIn(DOCS));
    }

    @Test
    void everyPictureIsShown() throws IOException {
        assertThat(allLinks()).extracting(Link::file).containsAll(filesIn(DOCS.resolve("images")));
    }

    @Test
    void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("page.md"), """
                ## What if a road fails?
                [a](#what-if-a-road-fails) [b](page.md#gone) ![c](gone.png) [d](https://example.org/)
                """);

        assertThat(broken(linksOn(page)))
                .containsExactly(new Link(page, page, "gone"), new Link(page, folder.resolve("gone.png"), ""));
    }

    private static List<Link> allLinks() throws IOException {
        List<Link> links = new ArrayList<>(linksOn(README));
        for (Path page : filesIn(DOCS)) {
            links.addAll(linksOn(page));
        }
        return links;
    }

    private static List<Link> linksOn(Path page) throws IOException {
        return matches(RELATIVE_TARGET, page)
                .map(target -> target.split("#", 2))
                .map(parts -> new Link(
                        page,
                        parts[0].isEmpty()
                                ? page
                                : page.resolveSibling(parts[0]).normalize(),
                        parts.length > 1 ? parts[1] : ""))
                .toList();
    }

    private static List<Link> broken(List<Link> links) throws IOException {
        List<Link> broken = new ArrayList<>();
        for (Link link : links) {
            if (!Files.exists(link.file())
                    || (!link.heading().isEmpty() && !anchorsIn(link.file()).contains(link.heading()))) {
                broken.add(link);
            }
        }
        return broken;
    }

    /** As GitHub makes them from the headings. */
    private static List<String> anchorsIn(Path page) throws IOException {
        return matches(HEADING, page)
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static Stream<String> matches(Pattern pattern, Path page) throws IOException {
        String prose = CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
        return pattern.matcher(prose).results().map(match -> match.group(1));
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(Files::isRegularFile)
                    .filter(file -> !file.getFileName().toString().startsWith("."))
                    .toList();
        }
    }
}
