package dev.boostbridge.maven;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.model.ConfigurationContainer;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** The {@code <configuration>} of a plugin or an execution. */
final class Config {
    private final Xpp3Dom dom;

    private Config(Xpp3Dom dom) {
        this.dom = dom;
    }

    static Config of(ConfigurationContainer owner) {
        if (owner.getConfiguration() == null) {
            owner.setConfiguration(new Xpp3Dom("configuration"));
        }
        return new Config((Xpp3Dom) owner.getConfiguration());
    }

    Xpp3Dom copy() {
        return new Xpp3Dom(dom);
    }

    boolean has(String name) {
        return dom.getChild(name) != null
                && (dom.getChild(name).getChildCount() > 0 || text(name).isPresent());
    }

    Optional<String> text(String name) {
        return Optional.ofNullable(dom.getChild(name)).map(Xpp3Dom::getValue).filter(value -> !value.isBlank());
    }

    boolean isTrue(String name) {
        return Boolean.parseBoolean(text(name).orElse(""));
    }

    Map<String, String> entries() {
        Map<String, String> entries = new LinkedHashMap<>();
        for (Xpp3Dom child : dom.getChildren()) {
            entries.put(child.getName(), requireNonNullElse(child.getValue(), ""));
        }
        return entries;
    }

    Config child(String name) {
        if (dom.getChild(name) == null) {
            dom.addChild(new Xpp3Dom(name));
        }
        return new Config(dom.getChild(name));
    }

    void set(String name, @Nullable String value) {
        child(name).dom.setValue(value);
    }

    void add(String name, String value) {
        Xpp3Dom child = new Xpp3Dom(name);
        child.setValue(value);
        dom.addChild(child);
    }
}
