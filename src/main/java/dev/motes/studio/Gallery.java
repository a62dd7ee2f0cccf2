package dev.motes.studio;

import dev.motes.effect.Effect;
import dev.motes.effect.Rect;
import dev.motes.stage.Backend;
import dev.motes.studio.canvas.Player;
import dev.motes.studio.files.Async;
import dev.motes.studio.files.DataUrls;
import dev.motes.studio.files.Sprites;
import dev.motes.studio.files.Web;
import dev.motes.studio.gallery.DeviceScale;
import dev.motes.studio.model.Editor;
import dev.motes.studio.model.Library;
import dev.motes.studio.model.Starters;
import dev.motes.studio.model.Work;
import dev.motes.studio.widgets.Sheet;
import dev.motes.studio.widgets.Toasts;
import dev.motes.studio.widgets.Ui;
import dev.motes.ui.Dom;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.dom.html.HTMLElement;

/** The presets and the user's library, as cards. */
final class Gallery {
    private static final String FOLDER = "presets/";

    private final Session session;
    private final Player player;
    private final List<Preset> presets = new ArrayList<>();
    private final Map<String, HTMLElement> cards = new LinkedHashMap<>();
    private String listed = "none";

    /** Counts the requests to open something; a slow one must not overtake a later one. */
    private int requests;

    interface Preset extends JSObject {
        @JSProperty
        String getFile();

        @JSProperty
        String getName();

        @JSProperty
        String getAbout();

        @JSProperty
        String getThumb();

        @JSProperty
        JSArray<JSNumber> getView();
    }

    Gallery(Editor editor, Session session, Player player) {
        editor.listen(change -> requests += change == Editor.Change.OPENED ? 1 : 0);
        this.session = session;
        this.player = player;
        session.listen(this::refresh);
    }

    /** Lists the presets, and then calls back whether or not that worked. */
    void load(Runnable done) {
        Async.then(
                Web.<JSArray<Preset>>json(FOLDER + "index.json"),
                reason -> {
                    done.run();
                    Toasts.fault(reason);
                },
                index -> {
                    for (int i = 0; i < index.getLength(); i++) {
                        Preset preset = index.get(i);
                        presets.add(preset);
                        HTMLElement card = card(
                                Ui.byId("presets"), preset.getName(), FOLDER + preset.getThumb(), () -> open(preset));
                        card.setTitle(preset.getAbout());
                        cards.put(preset.getFile(), card);
                    }
                    done.run();
                });
    }

    /** Opens what was open last, or else the first preset. */
    void resume() {
        String last = session.last();
        for (Preset preset : presets) {
            if (preset.getFile().equals(last)) {
                open(preset);
                return;
            }
        }
        if (last.isEmpty() || last.contains(".")) {
            openFirst();
        } else {
            open(last, reason -> {
                openFirst();
                Sheet.tell("Your last effect did not open", reason);
            });
        }
    }

    private void openFirst() {
        if (presets.isEmpty()) {
            session.visit(Starters.blank(), "");
        } else {
            open(presets.get(0));
        }
    }

    private void open(Preset preset) {
        int request = ++requests;
        Async.then(Web.fetch(FOLDER + preset.getFile()).flatThen(Web::textOf), Toasts::fault, json -> {
            JSArray<JSNumber> view = preset.getView();
            Work work = new Work(
                    preset.getName(),
                    DeviceScale.fit(Effect.fromJson(json.stringValue()), shareOfDevice()),
                    new LinkedHashMap<>(),
                    new Rect(
                            view.get(0).doubleValue(),
                            view.get(1).doubleValue(),
                            view.get(2).doubleValue(),
                            view.get(3).doubleValue()));
            Async.each(
                    work.missingFiles(),
                    (url, next) -> Async.then(Web.fetch(FOLDER + url).flatThen(Web::bufferOf), Toasts::fault, bytes -> {
                        work.files().put(url, DataUrls.ofPicture(Web.bytesOf(bytes)));
                        next.run();
                    }),
                    () -> Sprites.decode(work, Toasts::fault, ready -> {
                        if (request == requests) {
                            session.visit(ready, preset.getFile());
                        }
                    }));
        });
    }

    private void open(String id, Consumer<String> failed) {
        int request = ++requests;
        if (!id.equals(session.id())) {
            session.library.read(
                    id,
                    work -> Sprites.decode(work, failed, ready -> {
                        if (request == requests) {
                            session.resume(ready, id);
                        }
                    }),
                    failed);
        }
    }

    private double shareOfDevice() {
        boolean real = player.hasGpu() && player.stage().backend() == Backend.GPU;
        return !real ? 0.04 : isHandheld() ? 0.25 : 1;
    }

    private void refresh() {
        session.library.list(entries -> {
            if (!entries.toString().equals(listed)) {
                listed = entries.toString();
                list(entries);
            }
            String current = session.id().isEmpty() ? session.source() : session.id();
            cards.forEach((key, card) -> Ui.state(card, "aria-current", key.equals(current)));
        });
    }

    private void list(List<Library.Entry> entries) {
        HTMLElement grid = Ui.byId("library");
        Dom.empty(grid);
        cards.keySet().removeIf(key -> !key.contains("."));
        Dom.flag(Ui.byId("library-empty"), "hidden", !entries.isEmpty());
        Ui.say(Ui.byId("library-count"), entries.isEmpty() ? "" : "" + entries.size());
        for (Library.Entry entry : entries) {
            HTMLElement card = card(grid, entry.name(), entry.thumbnail(), () -> open(entry.id(), Toasts::fault));
            cards.put(entry.id(), card);
            Ui.tool(card.getParentNode().cast(), "trash", "Delete " + entry.name(), () -> delete(entry));
        }
    }

    private void delete(Library.Entry entry) {
        Library library = session.library;
        library.read(
                entry.id(),
                work -> {
                    session.delete(entry.id());
                    Toasts.offer("Deleted " + entry.name() + ".", "Undo", () -> session.restore(entry, work));
                },
                unreadable -> Toasts.offer(unreadable, "Delete it for good", () -> session.delete(entry.id())));
    }

    private static HTMLElement card(HTMLElement grid, String name, String picture, Runnable action) {
        HTMLElement card = Dom.button(Dom.add(grid, "li", ""), "card", "", action);
        if (!picture.isEmpty()) {
            Dom.add(card, "img", "", "alt", "", "loading", "lazy", "draggable", "false", "src", picture);
        }
        Dom.text(card, "span", "", name);
        return card;
    }

    @JSBody(script = "return matchMedia('(pointer: coarse)').matches;")
    private static native boolean isHandheld();
}
