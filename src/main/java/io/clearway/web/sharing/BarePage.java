package io.clearway.web.sharing;

import com.fasterxml.jackson.databind.ObjectMapper;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** What every page under a link has, with or without a plan. */
final class BarePage {
    private static final ObjectMapper JSON = new ObjectMapper();

    private BarePage() {}

    /** Stands in for the plan. It loads nothing, because nothing under a dead link is served. */
    static String notice(String title, String advice) {
        Document page = blank(title);
        page.body()
                .attr("style", "max-width:28em;margin:18vh auto;padding:0 24px;color:#17233b;font:16px/1.5 system-ui")
                .appendElement("main")
                .appendChild(new Element("h1").attr("style", "line-height:1.2").text(title))
                .appendChild(new Element("p").text(advice));
        page.head().appendElement("link").attr("rel", "icon").attr("href", "data:,");
        return html(page);
    }

    static Document blank(String title) {
        Document page = Document.createShell("");
        page.child(0).attr("lang", "en");
        page.head().appendElement("meta").attr("charset", "utf-8");
        page.head().appendElement("meta").attr("name", "viewport").attr("content", "width=device-width");
        page.head().appendElement("meta").attr("name", "robots").attr("content", "noindex, nofollow");
        page.head().appendElement("meta").attr("name", "referrer").attr("content", "no-referrer");
        page.title(title + " · Clearway");
        return page;
    }

    static String html(Document page) {
        page.outputSettings().prettyPrint(false);
        return "<!doctype html>" + page.outerHtml();
    }

    /** Returns the part that unfolds. */
    static Element addFolded(Element panel, String title) {
        Element part = panel.appendElement("details");
        part.appendElement("summary").text(title);
        return part.appendElement("div").addClass("stack");
    }

    /** For a data attribute that the script of the page reads. */
    static String json(Object value) {
        return JSON.valueToTree(value).toString();
    }
}
