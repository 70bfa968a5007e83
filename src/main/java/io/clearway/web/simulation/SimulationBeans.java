package io.clearway.web.simulation;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.icon.VaadinIcon;
import io.clearway.jobs.Simulations;
import io.clearway.web.result.PlanTool;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Configuration(proxyBeanMethods = false)
@Import(Simulations.class)
class SimulationBeans {
    @Bean
    PlanTool secondOpinion(Simulations simulations) {
        return (open, plan, map) -> {
            Button button = PlanTool.button(
                    "Second opinion",
                    VaadinIcon.CAR,
                    () -> new SecondOpinionDialog(simulations, open.caller(), plan.id()).open());
            button.setVisible((open.mayEdit() && simulations.areAvailable())
                    || simulations.stored(open.caller(), plan.id()).isPresent());
            return button;
        };
    }
}
