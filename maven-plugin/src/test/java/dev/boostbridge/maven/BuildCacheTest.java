package dev.boostbridge.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class BuildCacheTest {
    @Test
    void anyPropertyOrProfileMayChangeWhatPassesButTheCachesOwn() {
        Set<String> own = Set.of("maven.build.cache.location", "maven.repo.local");

        assertThat(BuildCache.unseenIn(own, List.of())).isEmpty();
        assertThat(BuildCache.unseenIn(own, List.of("quick"))).contains("the profile quick");
        assertThat(BuildCache.unseenIn(Set.of("skipTests"), List.of())).contains("-DskipTests");
    }
}
