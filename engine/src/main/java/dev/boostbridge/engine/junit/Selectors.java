package dev.boostbridge.engine.junit;

import dev.boostbridge.BoostTests;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.report.JavaNames;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Term;
import dev.boostbridge.engine.source.SourceTree;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.Filter;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.ClassNameFilter;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.ClasspathRootSelector;
import org.junit.platform.engine.discovery.FileSelector;
import org.junit.platform.engine.discovery.MethodSelector;
import org.junit.platform.engine.discovery.PackageNameFilter;
import org.junit.platform.engine.discovery.PackageSelector;
import org.junit.platform.engine.discovery.UniqueIdSelector;

/** A discovery request in the bridge's terms. It uses only what every JUnit Platform from 1.3 to 6 has. */
final class Selectors {
    private final EngineDiscoveryRequest request;
    private final UniqueId engineId;
    private final List<UniqueId> furtherIds;

    /** @param furtherIds those that the launcher means too, but has not named */
    Selectors(EngineDiscoveryRequest request, UniqueId engineId, List<UniqueId> furtherIds) {
        this.request = request;
        this.engineId = engineId;
        this.furtherIds = furtherIds;
    }

    Map<String, String> parameters() {
        return Setting.collect(request.getConfigurationParameters()::get);
    }

    List<Class<?>> markers() {
        return request.getSelectorsByType(ClassSelector.class).stream()
                .filter(selector -> selector.getClassName().startsWith(JavaNames.MARKER_PACKAGE + "."))
                .<Class<?>>map(ClassSelector::getJavaClass)
                .toList();
    }

    /** The selected classes that are annotated with {@link BoostTests}, or are stubs. */
    List<Class<?>> classes() {
        Predicate<Class<?>> isOurs = type -> termsOf(type).isPresent() || isStub(type.getName());
        Predicate<String> fitsClassFilters = Filter.composeFilters(request.getFiltersByType(ClassNameFilter.class))
                .toPredicate();
        Predicate<String> fitsPackageFilters = Filter.composeFilters(request.getFiltersByType(PackageNameFilter.class))
                .toPredicate();
        Predicate<String> isWanted = name -> fitsClassFilters.test(name)
                && fitsPackageFilters.test(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
        List<Class<?>> classes = new ArrayList<>();
        request.getSelectorsByType(ClassSelector.class).stream()
                .map(ClassSelector::getJavaClass)
                .filter(isOurs)
                .forEach(classes::add);
        request.getSelectorsByType(PackageSelector.class)
                .forEach(selector -> classes.addAll(
                        ReflectionSupport.findAllClassesInPackage(selector.getPackageName(), isOurs, isWanted)));
        request.getSelectorsByType(ClasspathRootSelector.class)
                .forEach(selector -> classes.addAll(ReflectionSupport.findAllClassesInClasspathRoot(
                        selector.getClasspathRoot(), isOurs, isWanted)));
        return classes;
    }

    /** Those of its {@link BoostTests}, which it may inherit or have through an annotation of the user's. */
    static Optional<List<Term>> termsOf(Class<?> type) {
        return AnnotationSupport.findAnnotation(type, BoostTests.class)
                .map(annotation -> Term.parse(annotation.value()));
    }

    List<Method> stubMethods() {
        return request.getSelectorsByType(MethodSelector.class).stream()
                .filter(selector -> isStub(selector.getClassName()))
                .map(MethodSelector::getJavaMethod)
                .toList();
    }

    List<Address> addresses() {
        return uniqueIds()
                .filter(this::isOfABinary)
                .map(id -> Address.of(id, engineId))
                .toList();
    }

    /** What the request and these of its classes ask for; no list if that is nothing of ours. */
    Query query(List<Class<?>> classes) {
        List<List<Term>> lists = new ArrayList<>();
        List<Term> single = new ArrayList<>(cursors());
        for (Class<?> type : classes) {
            Optional<List<Term>> terms = termsOf(type);
            if (terms.isEmpty()) {
                Stream.of(type.getDeclaredMethods())
                        .flatMap(method -> Stubs.addressOf(method).stream())
                        .forEach(address -> single.add(address.toTerm(false)));
            } else {
                lists.add(terms.get());
            }
        }
        Stream.concat(stubMethods().stream().flatMap(method -> Stubs.addressOf(method).stream()), addresses().stream())
                .forEach(address -> single.add(address.toTerm(true)));
        if (!single.isEmpty()) {
            lists.add(single);
        }
        if (!uniqueIds().allMatch(this::isOfABinary)) {
            lists.add(List.of());
        }
        return new Query(lists);
    }

    /** C++ files, with the line where one is given. Other files are for other engines. */
    private List<Term> cursors() {
        return request.getSelectorsByType(FileSelector.class).stream()
                .map(selector -> new Term(
                        selector.getFile().getAbsolutePath()
                                + selector.getPosition()
                                        .map(position -> ":" + position.getLine())
                                        .orElse(""),
                        false))
                .filter(term -> term.place()
                        .filter(place -> SourceTree.isSource(place.file().replaceFirst("\\.in$", "")))
                        .isPresent())
                .toList();
    }

    private Stream<UniqueId> uniqueIds() {
        return Stream.concat(
                        request.getSelectorsByType(UniqueIdSelector.class).stream()
                                .map(UniqueIdSelector::getUniqueId),
                        furtherIds.stream())
                .filter(id -> id.hasPrefix(engineId));
    }

    /** The others are the engine's own and that of a failed build, which both stand for everything. */
    private boolean isOfABinary(UniqueId id) {
        int level = engineId.getSegments().size();
        return id.getSegments().size() > level
                && id.getSegments().get(level).getType().equals(Address.BINARY);
    }

    private static boolean isStub(String className) {
        return className.startsWith(JavaNames.STUB_PACKAGE + ".");
    }
}
