package dev.boostbridge.engine.page;

import java.util.ArrayList;
import java.util.List;

/**
 * Keeps many texts within a number of letters. When they outgrow it, the longest lose more of their middles, so an early
 * text never crowds out a later one.
 */
final class TextBudget {
    /** What each text keeps, however many there are. */
    static final int LEAST = 200;

    private static final int SHARES_FOR_THE_TAIL = 3;

    private final long mostOfAll;
    private final List<Kept> longer = new ArrayList<>();
    private int mostOfOne;
    private long used;

    /** A text, or its head and its tail. It may shrink while others are added. */
    static final class Kept {
        private String head;
        private long omitted;
        private String tail = "";

        private Kept(String text) {
            head = text;
        }

        String head() {
            return head;
        }

        /** The number of letters between the head and the tail. */
        long omitted() {
            return omitted;
        }

        String tail() {
            return tail;
        }

        int length() {
            return head.length() + tail.length();
        }

        private void cutTo(int most) {
            int before = length();
            if (before > most) {
                String end = omitted == 0 ? head : tail;
                int inHead = most / (1 + SHARES_FOR_THE_TAIL);
                tail = end.substring(betweenLetters(end, Math.max(0, end.length() - (most - inHead)), 1));
                head = head.substring(0, betweenLetters(head, Math.min(head.length(), inHead), -1));
                omitted += before - length();
            }
        }

        private static int betweenLetters(String text, int index, int step) {
            return index > 0 && index < text.length() && Character.isLowSurrogate(text.charAt(index))
                    ? index + step
                    : index;
        }
    }

    TextBudget(int mostOfOne, long mostOfAll) {
        this.mostOfOne = mostOfOne;
        this.mostOfAll = mostOfAll;
    }

    Kept add(String text) {
        Kept kept = new Kept(text);
        kept.cutTo(mostOfOne);
        used += kept.length();
        if (kept.length() > LEAST) {
            longer.add(kept);
        }
        while (used > mostOfAll && mostOfOne > LEAST) {
            mostOfOne = Math.max(LEAST, mostOfOne * 2 / 3);
            for (Kept earlier : longer) {
                used -= earlier.length();
                earlier.cutTo(mostOfOne);
                used += earlier.length();
            }
        }
        return kept;
    }
}
