package dev.boostbridge.maven;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.model.ConfigurationContainer;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** A copy of a {@code <configuration>}, to be changed. Maven 4's own are views, and so have to be replaced whole. */
final class Config {
    private Xpp3Dom dom;

    Config(@Nullable Object configuration) {
        dom = configuration instanceof Xpp3Dom given ? new Xpp3Dom(given) : new Xpp3Dom("configuration");
    }

    static Config of(ConfigurationContainer owner) {
        return new Config(owner.getConfiguration());
    }

    Xpp3Dom dom() {
        return dom;
    }

    boolean has(String name) {
        Xpp3Dom child = dom.getChild(name);
        return child != null && (child.getChildCount() > 0 || !text(name).isEmpty());
    }

    String text(String name) {
        return Optional.ofNullable(dom.getChild(name))
                .map(Xpp3Dom::getValue)
                .orElse("")
                .strip();
    }

    /** Takes away its default too. */
    Config remove(String name) {
        Xpp3Dom rest = new Xpp3Dom("configuration");
        Stream.of(dom.getChildren())
                .filter(other -> !other.getName().equals(name))
                .forEach(rest::addChild);
        dom = rest;
        return this;
    }

    Config set(String name, String value) {
        remove(name).dom.addChild(element(name, value));
        return this;
    }

    Config set(String list, String name, List<String> values) {
        Xpp3Dom elements = new Xpp3Dom(list);
        values.forEach(value -> elements.addChild(element(name, value)));
        remove(list).dom.addChild(elements);
        return this;
    }

    private static Xpp3Dom element(String name, String value) {
        Xpp3Dom element = new Xpp3Dom(name);
        element.setValue(value);
        return element;
    }
}
