package dev.boostbridge.engine.page;

import dev.boostbridge.engine.console.Explanation;
import dev.boostbridge.engine.console.Stacks;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import java.util.ArrayList;
import java.util.List;

/** The room on the page for one sort of cases. Each sort has its own, so that passes take none from failures. */
final class Allowance {
    private static final int LONGEST_MESSAGE = 20_000;

    private final TextBudget outputs;
    private final TextBudget messages;
    private int faultsLeft;

    /**
     * One attempt of a case, or a binary's problems, as far as the page has room.
     *
     * @param title empty unless it has to be told from other attempts
     * @param omittedFaults how many more there were
     */
    record Story(String title, List<ShownFault> faults, int omittedFaults, TextBudget.Kept output) {}

    /** Its difference is that of an {@link Explanation}. */
    record ShownFault(
            Location place,
            boolean isWarning,
            TextBudget.Kept message,
            TextBudget.Kept difference,
            TextBudget.Kept circumstances) {}

    /** Takes the letters for one output, those for all outputs and again for all messages, and the number of faults. */
    Allowance(int oneOutput, int letters, int faults) {
        outputs = new TextBudget(oneOutput, letters);
        messages = new TextBudget(LONGEST_MESSAGE, letters);
        faultsLeft = faults;
    }

    /** The first fault and the last one always stay: one has the place, and the other what ended the case. */
    Story tell(String title, List<Fault> faults, List<Fault> warnings, String output) {
        List<ShownFault> shown = new ArrayList<>();
        int all = faults.size() + warnings.size();
        for (int i = 0; i < all; i++) {
            boolean isWarning = i >= faults.size();
            if (faultsLeft-- > 0 || i == 0 || i == faults.size() - 1) {
                shown.add(show(isWarning ? warnings.get(i - faults.size()) : faults.get(i), isWarning));
            }
        }
        return new Story(title, shown, all - shown.size(), outputs.add(output));
    }

    private ShownFault show(Fault fault, boolean isWarning) {
        Explanation explanation = Explanation.of(fault);
        List<String> circumstances = new ArrayList<>(explanation.circumstances());
        circumstances.addAll(Stacks.linesOf(fault));
        return new ShownFault(
                fault.location(),
                isWarning,
                messages.add(explanation.message()),
                messages.add(String.join("\n", explanation.difference())),
                messages.add(String.join("\n", circumstances)));
    }
}
