package io.clearway.web.live;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.UIDetachedException;
import com.vaadin.flow.server.HandlerHelper;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.communication.AtmospherePushConnection;
import com.vaadin.flow.shared.ApplicationConstants;
import io.clearway.access.Rights;
import io.clearway.web.security.Callers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;

/**
 * Keeps open pages in step with the database and with {@link Rights}. A page gets data in two ways, as the answer to a
 * click and by push, and rights are asked again before both. Once a second it also looks for others' changes.
 */
@org.springframework.stereotype.Component
public final class Gate implements VaadinServiceInitListener, AutoCloseable {
    private static final long serialVersionUID = 1L;
    private static final Logger LOG = LoggerFactory.getLogger(Gate.class);
    private static final String NO_ANSWER = "Clearway or its database does not answer. Trying again…";
    private static final int RETRY_MILLISECONDS = 2000;

    private final Rights rights;
    private final Pulse pulse;
    private final Map<UI, GuardedView> views = new ConcurrentHashMap<>();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    /** Pages catch up apart from the clock, so that a slow one holds up no other. */
    private final ExecutorService messengers = Executors.newCachedThreadPool();

    private boolean failing;

    Gate(Rights rights, DataSource database) {
        this.rights = rights;
        pulse = new Pulse(database);
    }

    /**
     * Fills the view of the current page, now and whenever the caller's rights to one of the scenarios change.
     *
     * @param fill adds what the caller may see to the emptied view, and gives the task that takes in others' changes
     */
    public void guard(Component view, List<Long> scenarios, Supplier<Runnable> fill) {
        UI page = UI.getCurrent();
        var guarded = new GuardedView(page, view, scenarios, id -> rights.seen(Callers.current(), id), fill);
        views.put(page, guarded);
    }

    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.addRequestHandler(this::holdsClickBack);
        event.getSource().addUIInitListener(started -> {
            UI page = started.getUI();
            page.getPushConfiguration().setPushConnectionFactory(CheckedPush::new);
            page.getReconnectDialogConfiguration().setDialogText(NO_ANSWER);
            page.getReconnectDialogConfiguration().setReconnectInterval(RETRY_MILLISECONDS);
            page.addDetachListener(detached -> views.remove(page));
        });
        var unused = clock.scheduleWithFixedDelay(this::beat, 1, 1, TimeUnit.SECONDS);
    }

    /** While rights cannot be read, a click is turned away. The browser says so, and keeps sending it. */
    private boolean holdsClickBack(VaadinSession session, VaadinRequest request, VaadinResponse response) {
        var checked = new AtomicBoolean(true);
        if (HandlerHelper.isRequestType(request, HandlerHelper.RequestType.UIDL)
                && request.getParameter(ApplicationConstants.UI_ID_PARAMETER) != null) {
            session.accessSynchronously(() -> {
                UI page = session.getService().findUI(request);
                if (page != null) {
                    page.accessSynchronously(() -> checked.set(check(page)));
                }
            });
        }
        if (!checked.get()) {
            response.setStatus(HttpStatus.SERVICE_UNAVAILABLE.value());
        }
        return !checked.get();
    }

    /** Whatever goes down the socket passes here, the answers to clicks that came up the socket too. */
    private final class CheckedPush extends AtmospherePushConnection {
        private static final long serialVersionUID = 1L;

        CheckedPush(UI page) {
            super(page);
        }

        @Override
        public void push(boolean async) {
            if (check(getUI())) {
                super.push(async);
            }
        }
    }

    /** False if the rights could not be read. The page then keeps what it has, with any form that is half filled in. */
    private boolean check(UI page) {
        GuardedView view = views.get(page);
        if (view == null) {
            return true;
        }
        try {
            view.check();
            return true;
        } catch (DataAccessException down) {
            LOG.warn("Could not check the rights of an open page: {}", down.getMessage());
            view.lookAgain();
            return false;
        }
    }

    private void beat() {
        if (views.isEmpty()) {
            return;
        }
        try {
            Map<UI, GuardedView> open = Map.copyOf(views);
            Map<Long, String> stamps = pulse.stamps(open.values().stream()
                    .flatMap(view -> view.scenarios().stream())
                    .distinct()
                    .toList());
            open.forEach((page, view) -> {
                if (view.takeNews(stamps)) {
                    messengers.execute(() -> catchUp(page));
                }
            });
            failing = false;
        } catch (RuntimeException fault) {
            // An exception would stop the clock for good.
            if (!failing && !clock.isShutdown()) {
                LOG.warn("Open pages cannot follow the database for now", fault);
            }
            failing = true;
        }
    }

    private void catchUp(UI page) {
        try {
            var unused = page.access(() -> Optional.ofNullable(views.get(page)).ifPresent(GuardedView::catchUp));
        } catch (UIDetachedException closed) {
            // The page was closed a moment ago.
        }
    }

    @Override
    public void close() {
        clock.shutdownNow();
        messengers.shutdownNow();
    }
}
