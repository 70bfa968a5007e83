package io.clearway.web;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Push;
import com.vaadin.flow.server.AppShellSettings;

/** The page around the views. Push carries the progress of jobs to it. */
@Push
public final class AppShell implements AppShellConfigurator {
    private static final long serialVersionUID = 1L;

    @Override
    public void configurePage(AppShellSettings page) {
        page.setPageTitle("Clearway");
        page.addFavIcon("icon", "app/logo.svg", "any");
        page.addLink("stylesheet", "app/clearway.css");
    }
}
