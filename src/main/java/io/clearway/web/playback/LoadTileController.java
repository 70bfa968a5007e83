package io.clearway.web.playback;

import io.clearway.plan.store.PlanTiles;
import java.time.Duration;
import java.util.UUID;
import org.springframework.http.CacheControl;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Serves a plan's road loads as vector tiles. A tile holds every interval, so playing asks for nothing more. */
@RestController
final class LoadTileController {
    private final PlanTiles tiles;

    LoadTileController(PlanTiles tiles) {
        this.tiles = tiles;
    }

    static String address(UUID plan) {
        return "api/plans/" + plan + "/loads/{z}/{x}/{y}";
    }

    @GetMapping("/api/plans/{plan}/loads/{z}/{x}/{y}")
    ResponseEntity<byte[]> tile(
            @PathVariable UUID plan, @PathVariable int z, @PathVariable int x, @PathVariable int y) {
        boolean exists = z >= 0 && z <= PlanTiles.STREET_ZOOM && (x | y) >>> z == 0;
        return exists
                ? ResponseEntity.ok()
                        .header("Content-Type", "application/vnd.mapbox-vector-tile")
                        .cacheControl(CacheControl.maxAge(Duration.ofDays(1)).cachePrivate())
                        .body(tiles.loadTile(plan, z, x, y))
                : ResponseEntity.notFound().build();
    }
}
