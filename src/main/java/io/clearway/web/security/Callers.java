package io.clearway.web.security;

import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinSession;
import io.clearway.access.Caller;
import jakarta.servlet.ServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/** Says who is behind the current request or Vaadin page. */
public final class Callers {
    private static final String ATTRIBUTE = Caller.class.getName();

    private Callers() {}

    /** {@link Caller#NOBODY} on a thread that serves neither; ask before handing work to another thread. */
    public static Caller current() {
        // The page comes first: UI.access may run its task on the thread of somebody else's request.
        VaadinSession page = VaadinSession.getCurrent();
        if (page != null) {
            return orNobody(page.getAttribute(Caller.class));
        }
        RequestAttributes request = RequestContextHolder.getRequestAttributes();
        return orNobody(request == null ? null : request.getAttribute(ATTRIBUTE, RequestAttributes.SCOPE_REQUEST));
    }

    static Caller of(ServletRequest request) {
        return orNobody(request.getAttribute(ATTRIBUTE));
    }

    static void set(ServletRequest request, Caller caller) {
        request.setAttribute(ATTRIBUTE, caller);
    }

    /** A Vaadin session has one caller for life, because each sign-in starts a new session. */
    static void rememberInSessions(ServiceInitEvent event) {
        // Vaadin answers on any path that reaches it, so it must not count on the filters alone.
        event.addRequestHandler((session, request, response) -> {
            boolean unknown = orNobody(request.getAttribute(ATTRIBUTE)).equals(Caller.NOBODY);
            if (unknown) {
                response.setStatus(HttpStatus.UNAUTHORIZED.value());
            }
            return unknown;
        });
        event.getSource()
                .addSessionInitListener(started -> started.getSession()
                        .setAttribute(
                                Caller.class, orNobody(started.getRequest().getAttribute(ATTRIBUTE))));
    }

    private static Caller orNobody(@Nullable Object found) {
        return found instanceof Caller caller ? caller : Caller.NOBODY;
    }
}
