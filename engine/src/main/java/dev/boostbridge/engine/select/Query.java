package dev.boostbridge.engine.select;

import java.util.ArrayList;
import java.util.List;

/**
 * What a user asks for: all that any of the lists selects. An exclusion holds only within its own list, and a list
 * with nothing but exclusions starts from everything.
 */
public record Query(List<List<Term>> lists) {
    public static final Query EVERYTHING = of(List.of());

    public static Query of(List<Term> terms) {
        return new Query(List.of(terms));
    }

    public static Query parse(String list) {
        return of(Term.parse(list));
    }

    public List<Term> terms() {
        List<Term> terms = new ArrayList<>();
        lists.forEach(terms::addAll);
        return terms;
    }

    public List<Term> inclusions() {
        return terms().stream().filter(term -> !term.excludes()).toList();
    }

    public boolean startsFromEverything() {
        return lists.stream().anyMatch(list -> list.stream().allMatch(Term::excludes));
    }
}
