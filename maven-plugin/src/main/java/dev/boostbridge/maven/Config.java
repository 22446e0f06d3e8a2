package dev.boostbridge.maven;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.maven.model.ConfigurationContainer;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** The {@code <configuration>} of a plugin or an execution. Maven 4's model is a view, so each change is written back. */
final class Config {
    private final ConfigurationContainer owner;

    private Config(ConfigurationContainer owner) {
        this.owner = owner;
    }

    static Config of(ConfigurationContainer owner) {
        return new Config(owner);
    }

    Xpp3Dom copy() {
        return owner.getConfiguration() instanceof Xpp3Dom dom ? new Xpp3Dom(dom) : new Xpp3Dom("configuration");
    }

    private Optional<Xpp3Dom> child(String name) {
        return owner.getConfiguration() instanceof Xpp3Dom dom
                ? Optional.ofNullable(dom.getChild(name))
                : Optional.empty();
    }

    boolean has(String name) {
        return child(name).filter(child -> child.getChildCount() > 0).isPresent()
                || text(name).isPresent();
    }

    Optional<String> text(String name) {
        return child(name).map(Xpp3Dom::getValue).filter(value -> !value.isBlank());
    }

    boolean isTrue(String name) {
        return Boolean.parseBoolean(text(name).orElse(""));
    }

    Map<String, String> entriesOf(String name) {
        Map<String, String> entries = new LinkedHashMap<>();
        for (Xpp3Dom entry : child(name).map(Xpp3Dom::getChildren).orElse(new Xpp3Dom[0])) {
            entries.put(entry.getName(), requireNonNullElse(entry.getValue(), ""));
        }
        return entries;
    }

    void set(String name, @Nullable String value) {
        change(name, child -> child.setValue(value));
    }

    void addTo(String list, String name, String value) {
        Xpp3Dom element = new Xpp3Dom(name);
        element.setValue(value);
        change(list, child -> child.addChild(element));
    }

    private void change(String name, Consumer<Xpp3Dom> change) {
        Xpp3Dom changed = child(name).map(Xpp3Dom::new).orElseGet(() -> new Xpp3Dom(name));
        change.accept(changed);
        Xpp3Dom dom = new Xpp3Dom("configuration");
        for (Xpp3Dom other : copy().getChildren()) {
            if (!other.getName().equals(name)) {
                dom.addChild(other);
            }
        }
        dom.addChild(changed);
        owner.setConfiguration(dom);
    }
}
