package io.clearway.web.sharing;

import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** What every page under a link has, with or without a plan. */
final class BarePage {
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
}
