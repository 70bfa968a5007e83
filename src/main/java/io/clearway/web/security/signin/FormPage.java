package io.clearway.web.security.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.web.util.HtmlUtils;

/** A page with one form, which needs neither Vaadin nor a script. Every method takes plain text. */
final class FormPage {
    private final HttpServletRequest request;
    private final String title;
    private final StringBuilder content = new StringBuilder();
    private HttpStatus status = HttpStatus.OK;
    private boolean focused;

    FormPage(HttpServletRequest request, String title) {
        this.request = request;
        this.title = title;
    }

    static ResponseEntity<String> redirect(HttpServletRequest request, String path) {
        return ResponseEntity.status(HttpStatus.SEE_OTHER)
                .header(HttpHeaders.LOCATION, request.getContextPath() + path)
                .build();
    }

    FormPage problem(HttpStatus answer, String text) {
        status = answer;
        return add("<p class=\"notice problem\" role=\"alert\">%s</p>", text);
    }

    FormPage notice(String text) {
        return add("<p class=\"notice working\" role=\"status\">%s</p>", text);
    }

    FormPage text(String text) {
        return add("<p class=\"aside\">%s</p>", text);
    }

    FormPage hidden(String name, String value) {
        return add("<input type=\"hidden\" name=\"%s\" value=\"%s\">", name, value);
    }

    /** Shows again what the request brought for this field. */
    FormPage field(String label, String name, String autocomplete) {
        String typed = request.getMethod().equals("POST") ? request.getParameter(name) : null;
        return input(label, name, "text", autocomplete, typed == null ? "" : typed);
    }

    FormPage password(String label, String name, String autocomplete) {
        return input(label, name, "password", autocomplete, "");
    }

    FormPage submit(String label) {
        return add("<button>%s</button>", label);
    }

    FormPage link(String label, String path) {
        return add("<a class=\"other-way\" href=\"%s\">%s</a>", request.getContextPath() + path, label);
    }

    ResponseEntity<String> postingTo(String path) {
        var csrf = (CsrfToken) request.getAttribute(CsrfToken.class.getName());
        hidden(csrf.getParameterName(), csrf.getToken());
        String html = """
                <!doctype html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>%1$s · Clearway</title>
                <link rel="icon" href="%2$s/app/logo.svg">
                <link rel="stylesheet" href="%2$s/app/clearway.css">
                </head>
                <body class="entrance">
                <header><img src="%2$s/app/logo.svg" alt="" width="34" height="34">Clearway</header>
                <main><h1>%1$s</h1><form method="post" action="%2$s%3$s">%4$s</form></main>
                </body>
                </html>
                """.formatted(escape(title), escape(request.getContextPath()), escape(path), content);
        return ResponseEntity.status(status)
                .contentType(new MediaType(MediaType.TEXT_HTML, UTF_8))
                .header("Content-Security-Policy", "default-src 'self'; frame-ancestors 'none'; base-uri 'none'")
                .body(html);
    }

    private FormPage input(String label, String name, String type, String autocomplete, String value) {
        boolean focus = !focused && value.isEmpty();
        focused |= focus;
        return add(
                "<label>%s<input name=\"%s\" type=\"%s\" autocomplete=\"%s\" value=\"%s\" autocapitalize=\"%s\""
                        + " spellcheck=\"false\" required%s></label>",
                label,
                name,
                type,
                autocomplete,
                value,
                name.equals("name") ? "words" : "none",
                focus ? " autofocus" : "");
    }

    private FormPage add(String template, String... texts) {
        content.append(template.formatted(
                        Arrays.stream(texts).map(FormPage::escape).toArray()))
                .append('\n');
        return this;
    }

    private static String escape(String text) {
        return HtmlUtils.htmlEscape(text, UTF_8.name());
    }
}
