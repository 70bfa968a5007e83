package io.clearway.web.map;

import io.clearway.plan.store.PlanTiles;
import io.clearway.roads.store.Area;
import io.clearway.roads.store.BaseTiles;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Supplier;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Serves the base map and plans' lanes as vector tiles. Neither ever changes, so the browser keeps them. */
@RestController
final class TileController {
    private static final MediaType VECTOR_TILE = MediaType.valueOf("application/vnd.mapbox-vector-tile");
    private static final CacheControl KEEP =
            CacheControl.maxAge(Duration.ofDays(1)).cachePrivate();
    private static final int DEEPEST_ZOOM = 22;

    private final BaseTiles base;
    private final PlanTiles plans;

    TileController(BaseTiles base, PlanTiles plans) {
        this.base = base;
        this.plans = plans;
    }

    /** Another data folder reuses the same ids; the time of the import keeps their tiles apart in the cache. */
    static String areaTiles(Area area) {
        return "api/areas/" + area.id() + "/tiles/{z}/{x}/{y}?imported="
                + area.importedAt().toEpochMilli();
    }

    static String planTiles(UUID plan) {
        return "api/plans/" + plan + "/tiles/{z}/{x}/{y}";
    }

    @GetMapping("/api/areas/{area}/tiles/{z}/{x}/{y}")
    ResponseEntity<byte[]> areaTile(
            @PathVariable long area, @PathVariable int z, @PathVariable int x, @PathVariable int y) {
        return answer(z, x, y, () -> base.tile(area, z, x, y));
    }

    @GetMapping("/api/plans/{plan}/tiles/{z}/{x}/{y}")
    ResponseEntity<byte[]> planTile(
            @PathVariable UUID plan, @PathVariable int z, @PathVariable int x, @PathVariable int y) {
        return answer(z, x, y, () -> plans.tile(plan, z, x, y));
    }

    private static ResponseEntity<byte[]> answer(int z, int x, int y, Supplier<byte[]> tile) {
        if (z < 0 || z > DEEPEST_ZOOM || Math.min(x, y) < 0 || Math.max(x, y) >= 1 << z) {
            return ResponseEntity.notFound().build();
        }
        return ResponseEntity.ok().contentType(VECTOR_TILE).cacheControl(KEEP).body(tile.get());
    }
}
