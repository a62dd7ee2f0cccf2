package dev.motes.studio.export;

import dev.motes.godot.SceneExport;
import dev.motes.studio.files.Async;
import dev.motes.studio.files.Links;
import dev.motes.studio.files.Web;
import dev.motes.studio.model.Decimals;
import dev.motes.studio.widgets.Ui;
import dev.motes.ui.Dom;
import java.util.List;
import java.util.function.IntConsumer;
import org.teavm.jso.dom.html.HTMLElement;

/** The exports that hold the effect itself. */
final class TextExports {
    private TextExports() {}

    static void json(Pane pane) {
        pane.describe("One file with its sprites inside, for loadEffect, <motes-effect> and this studio.");
        pane.action(
                "Download",
                () -> pane.save(Web.blobOf(pane.work.selfContained().toJson(), "application/json"), ".json"));
    }

    static void godot(Pane pane) {
        pane.describe("A scene for Godot 4. With sprite files it comes as a zip, to unpack into the project's folder.");
        HTMLElement line = Ui.line(pane.body, "Nodes");
        HTMLElement differences = Dom.add(pane.body, "ul", "differences");
        GodotPack[] pack = new GodotPack[1];
        IntConsumer choose = index -> {
            pack[0] = GodotPack.of(pane.work, SceneExport.Nodes.values()[index]);
            Dom.empty(differences);
            pack[0].warnings()
                    .forEach(warning -> Dom.text(
                            differences,
                            "li",
                            "",
                            warning.node() + ", " + warning.property() + ": " + warning.message()));
            pane.sheet.say(
                    pack[0].warnings().isEmpty()
                            ? "Godot has all that it uses."
                            : "What is listed will differ in Godot.");
        };
        Ui.select(line, "Nodes", List.of("As they were", "GPUParticles2D", "CPUParticles2D"), choose);
        choose.accept(0);
        pane.action(
                "Download", () -> pane.save(Web.blobOf(pack[0].bytes(), "application/octet-stream"), pack[0].ending()));
    }

    static void snippet(Pane pane) {
        pane.describe(
                "Paste this into any page. It loads motes.js from this site; for your own, host a copy and change that address.");
        pane.copyable("Snippet", Pages.snippet(pane.work, Web.absolute("motes.js"), pane.player.background()));
    }

    static void page(Pane pane) {
        pane.describe("One HTML file with Motes and the effect inside. It plays from a disk, with no network.");
        pane.action(
                "Download",
                () -> Async.then(
                        Web.fetch("motes.js").flatThen(Web::textOf),
                        pane::fail,
                        module -> pane.save(
                                Web.blobOf(
                                        Pages.standalone(pane.work, module.stringValue(), pane.player.background()),
                                        "text/html"),
                                ".html")));
    }

    static void link(Pane pane) {
        pane.describe("The link holds the whole effect, and opens it in this studio. Nothing is uploaded.");
        String link = Web.absolute(".") + "#" + Links.write(pane.work);
        pane.copyable("Link", link);
        pane.sheet.say(Decimals.count(link.length()) + " characters"
                + (link.length() > 4000 ? ", which some chats cut short." : "."));
    }
}
