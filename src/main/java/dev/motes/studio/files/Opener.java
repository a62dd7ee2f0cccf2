package dev.motes.studio.files;

import dev.motes.effect.Rect;
import dev.motes.stage.Effects;
import dev.motes.studio.model.Editor;
import dev.motes.studio.model.Wording;
import dev.motes.studio.model.Work;
import dev.motes.studio.widgets.Sheet;
import dev.motes.studio.widgets.Toasts;
import dev.motes.studio.widgets.Ui;
import dev.motes.ui.Dom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.file.Blob;

/** Opens what the user picks or drops. Whatever fails, the open work stays as it is. */
public final class Opener {
    private static final List<String> PICTURES = List.of(".png", ".webp", ".jpg", ".jpeg", ".svg");

    private final Editor editor;
    private final Shelf shelf;

    /** Takes further files while the dialog that asks for them is open. */
    private @Nullable Consumer<Map<String, Blob>> waiting;

    private Runnable lastChoice = () -> {};

    /** Where opened works go. */
    public interface Shelf {
        /** {@code again} says that it takes the place of the one before, now with more of its files. */
        void take(Work work, boolean again);
    }

    public Opener(Editor editor, Shelf shelf) {
        this.editor = editor;
        this.shelf = shelf;
    }

    public void open(Map<String, Blob> files) {
        if (waiting != null) {
            waiting.accept(files);
            return;
        }
        List<String> scenes = endingIn(files, List.of(".tscn"));
        List<String> effects = scenes.isEmpty() ? endingIn(files, List.of(".json")) : scenes;
        List<String> pictures = endingIn(files, PICTURES);
        if (effects.size() == 1) {
            load(effects.get(0), files, false);
        } else if (!scenes.isEmpty()) {
            List<String> found = new ArrayList<>();
            Async.each(
                    scenes,
                    (path, next) -> Async.then(
                            Web.textOf(Objects.requireNonNull(files.get(path))), unreadable -> next.run(), text -> {
                                if (text.stringValue().contains("Particles2D\"")) {
                                    found.add(path);
                                }
                                next.run();
                            }),
                    () -> choose(found, files));
        } else if (!effects.isEmpty()) {
            choose(effects, files);
        } else if (pictures.size() == 1 && files.size() == 1) {
            Sprites.load(
                    editor,
                    pictures.get(0),
                    Objects.requireNonNull(files.get(pictures.get(0))),
                    1,
                    1,
                    Toasts::fault,
                    () -> {});
        } else if (files.size() == 1) {
            load(files.keySet().iterator().next(), files, false);
        } else {
            Toasts.fault("There is no .tscn or .json among those files. Add the scene or the effect itself.");
        }
    }

    /** Lists the scenes of the last folder again. */
    public void chooseAgain() {
        lastChoice.run();
    }

    private void choose(List<String> paths, Map<String, Blob> files) {
        if (paths.isEmpty()) {
            Toasts.fault("None of those scenes has a 2D particle node.");
        } else if (paths.size() == 1) {
            load(paths.get(0), files, false);
        } else {
            Sheet sheet = new Sheet("Choose a scene", "");
            HTMLElement list = Dom.add(sheet.body, "div", "choices");
            Collections.sort(paths);
            for (String path : paths) {
                HTMLElement button = Dom.button(list, "", path.substring(path.lastIndexOf('/') + 1), () -> {
                    sheet.close();
                    load(path, files, false);
                });
                Dom.text(button, "small", "", path.substring(0, path.lastIndexOf('/') + 1));
            }
            sheet.say(paths.size() + " files have particles.");
            Ui.byId("open-again").removeAttribute("hidden");
            lastChoice = () -> choose(paths, files);
        }
    }

    private void load(String path, Map<String, Blob> files, boolean again) {
        Map<String, Blob> used = new LinkedHashMap<>();
        Set<String> missing = new LinkedHashSet<>();
        Effects loader = Effects.loader().withOnlyFiles(files, (wanted, file) -> {
            boolean ofGodot = wanted.endsWith(".import") || wanted.endsWith("project.godot");
            if (file == null && !ofGodot) {
                missing.add(wanted);
            } else if (file != null && !ofGodot && !wanted.endsWith(".tscn") && !wanted.endsWith(".tres")) {
                used.put(wanted, file);
            }
        });
        Map<String, String> sprites = new LinkedHashMap<>();
        String name = path.substring(path.lastIndexOf('/') + 1);
        Async.then(
                loader.load(path),
                reason -> ask(missing, path, files, again, reason),
                effect -> Async.each(
                        new ArrayList<>(used.keySet()),
                        (url, next) ->
                                Sprites.read(url, Objects.requireNonNull(used.get(url)), Toasts::fault, content -> {
                                    sprites.put(url, content);
                                    next.run();
                                }),
                        () -> {
                            shelf.take(
                                    new Work(
                                            name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name,
                                            effect,
                                            sprites,
                                            Rect.NONE),
                                    again);
                            ask(missing, path, files, true, "");
                        }));
    }

    /** {@code fault} is why it did not open without them; or empty. */
    private void ask(Set<String> missing, String path, Map<String, Blob> files, boolean again, String fault) {
        if (missing.isEmpty()) {
            if (!fault.isEmpty()) {
                Toasts.fault(fault);
            }
            return;
        }
        Sheet sheet = new Sheet("Some files are missing", "");
        Dom.text(
                sheet.body,
                "p",
                "",
                fault.isEmpty() ? "The effect names these. Drop them here, or choose them." : fault);
        HTMLElement list = Dom.add(sheet.body, "ul", "paths");
        missing.forEach(wanted -> Dom.text(list, "li", "", wanted));
        Consumer<Map<String, Blob>> supply = more -> {
            sheet.close();
            Map<String, Blob> all = new LinkedHashMap<>(more);
            all.putAll(files);
            load(path, all, again);
        };
        waiting = supply;
        sheet.onClose(() -> waiting = null);
        Dom.button(sheet.footer, "", "Go on without", sheet::close);
        Dom.button(sheet.footer, "", "Choose a folder…", () -> Picker.folder(supply));
        Dom.button(sheet.footer, "primary", "Choose files…", () -> Picker.files(supply));
    }

    private static List<String> endingIn(Map<String, Blob> files, List<String> endings) {
        List<String> paths = new ArrayList<>(files.keySet());
        paths.removeIf(path -> !endings.contains(Wording.lower(path.substring(Math.max(0, path.lastIndexOf('.'))))));
        return paths;
    }
}
