package io.clearway.web.printing;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import io.clearway.keeping.PlanFiles;
import io.clearway.report.PlanFile;
import io.clearway.web.parts.Parts;
import io.clearway.web.result.PlanTool;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Configuration(proxyBeanMethods = false)
@Import(PlanFiles.class)
class PrintingBeans {
    @Bean
    PlanTool printAndExport() {
        return (open, plan, map) -> {
            Anchor print = Parts.styled("print-plan", new FileLink(plan.id(), PlanFile.PDF, FileLink.PRINT));
            print.addComponentAsFirst(VaadinIcon.PRINT.create());
            Button export =
                    PlanTool.button("Export", VaadinIcon.DOWNLOAD, () -> new ExportDialog(open, plan.id()).open());
            return Parts.styled("printing", new Div(print, export));
        };
    }
}
