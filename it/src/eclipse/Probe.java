package probe;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IStartup;

/** Runs inside Eclipse. Opens the project, then keeps a file that says what the window shows and where. It clicks nothing. */
public final class Probe implements IStartup {
    private final Path file = Path.of(System.getProperty("probe.file"));
    private final List<String> lines = new ArrayList<>();
    private final List<Menu> menus = new ArrayList<>();

    @Override
    public void earlyStartup() {
        try {
            IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("project");
            project.create(null);
            project.open(null);
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
        Display.getDefault().asyncExec(() -> {
            Display.getDefault().addFilter(SWT.Show, event -> {
                if (event.widget instanceof Menu menu) {
                    menus.add(menu);
                }
            });
            look();
        });
    }

    private void look() {
        Display.getDefault().timerExec(100, this::look);
        lines.clear();
        lines.add("0 0 jobs: " + (Job.getJobManager().isIdle() ? "none" : "some"));
        for (Shell shell : Display.getDefault().getShells()) {
            describe(shell);
        }
        menus.removeIf(menu -> menu.isDisposed() || !menu.isVisible());
        for (Menu menu : menus) {
            for (MenuItem item : menu.getItems()) {
                lines.add("0 0 menu: " + item.getText());
            }
        }
        try {
            Path draft = Files.write(file.resolveSibling("draft"), lines);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    private void describe(Control control) {
        if (!control.isVisible()) {
            return;
        }
        if (control instanceof Shell shell) {
            add(shell, new Rectangle(0, 0, 0, 0), "window: " + shell.getText());
        } else if (control instanceof Tree tree) {
            describe(tree.getItems(), "row: ");
        } else if (control instanceof Table table) {
            for (TableItem item : table.getItems()) {
                add(table, item.getBounds(), "line: " + item.getText().strip());
            }
        } else if (control instanceof ToolBar bar) {
            for (ToolItem item : bar.getItems()) {
                add(bar, item.getBounds(), (item.isEnabled() ? "button: " : "disabled: ") + item.getToolTipText());
            }
        } else if (control instanceof StyledText text) {
            int line = text.getLineAtOffset(text.getSelection().x);
            add(text, text.getClientArea(), "cursor: " + (line + 1) + ": " + text.getLine(line));
        }
        if (control instanceof Composite parent) {
            for (Control child : parent.getChildren()) {
                describe(child);
            }
        }
    }

    private void describe(TreeItem[] items, String above) {
        for (TreeItem item : items) {
            String path = above + item.getText().replaceFirst(" (\\[Runner.*|\\([\\d.]+ s\\))$", "");
            add(item.getParent(), item.getBounds(), path);
            describe(item.getExpanded() ? item.getItems() : new TreeItem[0], path + " > ");
        }
    }

    private void add(Control owner, Rectangle bounds, String text) {
        Point point = owner.toDisplay(bounds.x + Math.min(bounds.width / 2, 40), bounds.y + bounds.height / 2);
        lines.add(point.x + " " + point.y + " " + text.replace('\n', ' '));
    }
}
