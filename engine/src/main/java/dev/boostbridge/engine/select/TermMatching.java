package dev.boostbridge.engine.select;

import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.TestModule;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the units that one term stands for. */
final class TermMatching {
    private final SourceLookup lookup;

    TermMatching(SourceLookup lookup) {
        this.lookup = lookup;
    }

    /** Throws a {@link BridgeException} where it can say why a file has none. */
    List<Match> find(Term term, List<TestModule> modules) {
        List<Match> named = findByName(term, modules);
        return named.isEmpty() && term.kind() == Term.Kind.PATTERN ? findByPath(term.text(), modules) : named;
    }

    /** Leaves out folders and data files, which are spelt like names and so count only where no name fits. */
    List<Match> findByName(Term term, List<TestModule> modules) {
        if (term.kind() == Term.Kind.PATTERN) {
            return find(term.text(), modules, true);
        }
        String[] parts = term.text().split("#", 2);
        return modules.stream()
                .filter(module -> module.id().equals(parts[0]))
                .flatMap(module -> (parts[1].isEmpty()
                                ? Optional.of(module.tree().master())
                                : UniqueIds.find(module.tree(), parts[1]))
                        .stream()
                                .map(unit ->
                                        new Match(module, unit, term.kind() == Term.Kind.EXACT && !unit.isMaster())))
                .toList();
    }

    private List<Match> find(String text, List<TestModule> modules, boolean mayNameBinary) {
        List<Match> exact = PathMatching.exact(text, modules);
        // A plain command that is not run does not hide the cases that have its name.
        if (exact.stream()
                .anyMatch(match ->
                        !match.module().isCommands() || match.module().claims().isDefault(match.unit()))) {
            return exact;
        }
        if (RegexMatching.isRegex(text)) {
            return RegexMatching.find(text, modules);
        }
        String[] parts = text.split("#", 2);
        List<TestModule> called = mayNameBinary ? called(parts[0], modules) : List.of();
        if (parts.length == 2 && !called.isEmpty()) {
            return findEach(parts[1], member -> find(member, called, false));
        }
        Optional<Term.Place> place = new Term(text, false).place();
        List<Match> found = PathMatching.find(text, modules);
        if (found.isEmpty() && place.isPresent()) {
            return new FileMatching(lookup).find(place.get(), modules);
        }
        if (found.stream().allMatch(match -> match.module().isCommands()) && !called.isEmpty()) {
            return Stream.concat(
                            found.stream(),
                            called.stream()
                                    .map(module ->
                                            new Match(module, module.tree().master(), false)))
                    .toList();
        }
        List<Match> named = found.isEmpty() ? PathMatching.ofEntry(text, modules) : found;
        return named.isEmpty() && parts.length == 2
                ? findEach(parts[1], member -> PathMatching.find(parts[0] + "/" + member, modules))
                : named;
    }

    private List<Match> findByPath(String text, List<TestModule> modules) {
        String[] parts = text.split("#", 2);
        List<TestModule> called = parts.length == 2 ? called(parts[0], modules) : List.of();
        String path = called.isEmpty() ? text : parts[1];
        List<TestModule> searched = called.isEmpty() ? modules : called;
        List<Match> inFolder = new FolderMatching(lookup).find(path, searched);
        return inFolder.isEmpty() ? new FileMatching(lookup).findIfListed(Term.Place.of(path), searched) : inFolder;
    }

    private static List<TestModule> called(String name, List<TestModule> modules) {
        return modules.stream()
                .filter(module -> isCalled(module.binary(), name))
                .toList();
    }

    /** What follows a {@code #} may be several names with a plus between them, unless it is one name. */
    private static List<Match> findEach(String members, Function<String, List<Match>> finder) {
        List<Match> whole = finder.apply(members.isEmpty() ? "*" : members);
        return whole.isEmpty() && members.contains("+")
                ? Stream.of(members.split("\\+", -1))
                        .map(String::strip)
                        .filter(member -> !member.isEmpty())
                        .flatMap(member -> finder.apply(member).stream())
                        .toList()
                : whole;
    }

    static boolean isCalled(Binary binary, String name) {
        NamePattern pattern = new NamePattern(
                name.replaceFirst("^boosttest\\.(\\w+\\.(?!(?i)exe$))*", "").replaceFirst("(?i)\\.exe$", ""));
        return pattern.matches(binary.id()) || pattern.matches(binary.fileName());
    }
}
