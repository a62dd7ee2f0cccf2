package dev.motes.stage.internal;

import dev.motes.effect.Animation;
import dev.motes.effect.Effect;
import dev.motes.effect.EffectException;
import dev.motes.effect.EffectNode;
import dev.motes.effect.Props;
import dev.motes.effect.Warning;
import dev.motes.effect.internal.Names;
import dev.motes.effect.internal.Tracks;
import dev.motes.godot.SceneImport;
import dev.motes.json.SyntaxException;
import dev.motes.json.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.teavm.jso.core.JSPromise;
import org.teavm.jso.file.Blob;

/** Reads an effect's file, then the files that it names. */
public final class EffectLoader {
    private final String name;
    private final Folder folder;

    /** {@code name} is how messages call the effect's file. */
    public EffectLoader(String name, Folder folder) {
        this.name = name;
        this.folder = folder;
    }

    public JSPromise<Effect> fromUrl(String url) {
        return Download.fetch(url).flatThen(this::read);
    }

    public JSPromise<Effect> fromBlob(Blob blob) {
        return Download.of(name, blob).flatThen(this::read);
    }

    /** Resolves with the effect and any more warnings, once its sprites are there. */
    public JSPromise<Effect> withSprites(Effect effect) {
        effect.assets().origin = folder;
        SpriteLoader sprites = new SpriteLoader(effect.assets());
        for (Map.Entry<String, EffectNode> node : effect.nodes().entrySet()) {
            sprites.load(node.getKey(), node.getValue());
        }
        for (Animation animation : effect.animations()) {
            for (Animation.Track track : animation.tracks()) {
                for (int i = 0; i < track.keys().size() && track.property().equals(Props.TEXTURE.name()); i++) {
                    sprites.load(
                            track.node(),
                            Tracks.apply(
                                    effect.node(track.node()),
                                    track,
                                    track.keys().get(i).value()));
                }
            }
        }
        return sprites.warnings().then(more -> {
            List<Warning> all = new ArrayList<>(effect.warnings());
            all.addAll(more);
            return effect.withWarnings(all);
        });
    }

    private JSPromise<Effect> read(Download file) {
        if (!file.isRead()) {
            throw new EffectException(name + ": " + file.problem());
        }
        if (!isJson(file)) {
            return importScene(new SceneImport(name, file.bytes()));
        }
        try {
            return withSprites(Effect.fromJson(Text.decode(file.bytes())));
        } catch (EffectException | SyntaxException fault) {
            throw EffectException.in(name, fault);
        }
    }

    /** By what it starts with; by its name only where that says nothing. */
    private boolean isJson(Download file) {
        String start = file.start();
        for (int i = 0; i < start.length(); i++) {
            char c = start.charAt(i);
            if (c > ' ' && c < 127) {
                return c == '{'
                        || c == '/'
                        || (!start.contains("[gd_") && Names.lowerCase(name).contains(".json"));
            }
        }
        return Names.lowerCase(name).contains(".json");
    }

    private JSPromise<Effect> importScene(SceneImport scene) {
        List<String> needed = scene.needed();
        if (needed.isEmpty()) {
            return withSprites(scene.effect());
        }
        JSPromise<SceneImport> supplied = JSPromise.resolve(scene);
        for (String path : needed) {
            JSPromise<Download> download = folder.find(path);
            supplied = supplied.flatThen(earlier -> download).then(file -> {
                scene.supply(path, file.isRead() ? file.bytes() : null);
                return scene;
            });
        }
        return supplied.flatThen(this::importScene);
    }
}
