package io.clearway.web.api;

import com.vaadin.flow.server.VaadinServletContext;
import com.vaadin.flow.server.startup.ApplicationRouteRegistry;
import io.clearway.web.RunningApplication;
import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import org.springframework.web.servlet.handler.AbstractUrlHandlerMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;

/** A line of routes.txt. */
record Route(Rule rule, List<Integer> statuses, String mapping, String address, String body) {
    enum Rule {
        ANYONE,
        MEMBER,
        ADMIN,
        READ,
        EDIT,
        OWN,
        /** Of a scenario in the bin, which is hidden even from those it was shared with. */
        BINNED,
        LINK;

        boolean allows(Who who) {
            return switch (this) {
                case ANYONE -> true;
                case MEMBER -> who.hasAccount();
                case ADMIN -> who == Who.ADMINISTRATOR;
                case READ -> who.isSharedWith();
                case EDIT -> who == Who.OWNER || who == Who.EDITOR;
                case OWN, BINNED -> who == Who.OWNER;
                case LINK -> who == Who.LINK_HOLDER;
            };
        }
    }

    static List<Route> expected() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/routes.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> parse(line.split(" {2,}", -1)))
                .toList();
    }

    private static Route parse(String[] columns) {
        String path = columns[2].substring(columns[2].indexOf(' ') + 1);
        String example = columns.length > 3 && !columns[3].equals("?") ? columns[3] : "";
        return new Route(
                Rule.valueOf(columns[0]),
                Stream.of(columns[1].split(",", -1)).map(Integer::valueOf).toList(),
                columns[2],
                example.startsWith("/") ? example : path + example,
                columns.length > 4 ? columns[4] : "");
    }

    /** All that Spring and Vaadin have mapped. A kind of mapping that cannot be listed stands under its own name. */
    static Set<String> mapped(RunningApplication application) {
        Set<String> routes = new TreeSet<>();
        DispatcherServlet dispatcher = application.bean(DispatcherServlet.class);
        for (HandlerMapping mapping : dispatcher.getHandlerMappings()) {
            if (mapping instanceof RequestMappingInfoHandlerMapping methods) {
                methods.getHandlerMethods().keySet().forEach(info -> {
                    Set<?> verbs = info.getMethodsCondition().getMethods();
                    for (Object verb : verbs.isEmpty() ? Set.of("ANY") : verbs) {
                        info.getPatternValues().forEach(path -> routes.add(verb + " " + path.replaceAll(":[^}]+", "")));
                    }
                });
            } else if (mapping instanceof AbstractUrlHandlerMapping addresses) {
                // Springdoc maps several patterns in each of its folders, one with its version.
                addresses
                        .getHandlerMap()
                        .keySet()
                        .forEach(path -> routes.add("ANY " + path.replaceFirst("/\\*.*", "/**")));
            } else if (!(mapping instanceof RouterFunctionMapping functions && functions.getRouterFunction() == null)) {
                routes.add(mapping.getClass().getName());
            }
        }
        ServletContext servlets = dispatcher.getServletContext();
        servlets.getServletRegistrations().values().stream()
                .flatMap(servlet -> servlet.getMappings().stream())
                .filter(path -> !path.equals("/"))
                .forEach(path -> routes.add("ANY " + path));
        ApplicationRouteRegistry.getInstance(new VaadinServletContext(servlets))
                .getRegisteredRoutes()
                .forEach(page -> Stream.concat(Stream.of(page), page.getRouteAliases().stream())
                        .forEach(alias -> routes.add("PAGE /" + alias.getTemplate())));
        return routes;
    }

    boolean isPage() {
        return mapping.startsWith("PAGE");
    }

    String method() {
        return isPage() || mapping.startsWith("ANY") ? "GET" : mapping.substring(0, mapping.indexOf(' '));
    }

    boolean isForScripts() {
        return address.startsWith("/api") || address.startsWith("/actuator");
    }

    /** The status for someone whom the rule does not allow. */
    int refusal(Who who) {
        if (rule == Rule.LINK) {
            return 404;
        }
        if (!who.hasAccount()) {
            return isForScripts() || !method().equals("GET") ? 401 : 302;
        }
        return rule == Rule.ADMIN || (who.isSharedWith() && rule != Rule.BINNED) ? 403 : 404;
    }

    @Override
    public String toString() {
        return method() + " " + address;
    }
}
