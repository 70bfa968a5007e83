package io.clearway.web.areas;

import java.time.Duration;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Serves GraphHopper's borders of countries and states, so that the box can be placed with no online map. */
@RestController
final class BordersController {
    @GetMapping("/api/borders")
    ResponseEntity<Resource> borders() {
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_JSON)
                .cacheControl(CacheControl.maxAge(Duration.ofDays(1)).cachePrivate())
                .body(new ClassPathResource("com/graphhopper/countries/countries.geojson"));
    }
}
