package io.clearway.web;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.DefaultErrorHandler;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import io.clearway.access.RefusedException;
import io.clearway.input.BadInputException;
import io.clearway.keeping.NoRoom;
import io.clearway.web.parts.Parts;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Tells the planner when an action failed. Vaadin alone would log it, and the click would seem to do nothing. */
@Component
final class FaultNotice extends DefaultErrorHandler implements VaadinServiceInitListener {
    private static final long serialVersionUID = 1L;
    private static final String UNEXPLAINED =
            "That did not work. Reload the page and try again; Clearway's log has the details.";

    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.getSource().addSessionInitListener(started -> started.getSession().setErrorHandler(this));
    }

    @Override
    public void error(ErrorEvent event) {
        Optional<String> refusal = Stream.iterate(event.getThrowable(), Objects::nonNull, Throwable::getCause)
                .filter(cause -> cause instanceof RefusedException || cause instanceof BadInputException)
                .findFirst()
                .map(Throwable::getMessage);
        if (refusal.isEmpty()) {
            super.error(event);
        }
        UI page = UI.getCurrent();
        if (page != null && page.getSession() != null && page.getSession().hasLock()) {
            Parts.toast(NoRoom.explain(event.getThrowable()).or(() -> refusal).orElse(UNEXPLAINED));
        }
    }
}
