package dev.motes.godot;

import static dev.motes.godot.ExportRoundTripTest.reimport;
import static dev.motes.godot.SceneExportTest.warned;
import static org.assertj.core.api.Assertions.assertThat;

import dev.motes.effect.Bitmap;
import dev.motes.effect.Effect;
import dev.motes.effect.EffectNode;
import dev.motes.effect.Props;
import dev.motes.effect.Rect;
import dev.motes.effect.Sprite;
import dev.motes.godot.SceneExport.Nodes;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SpriteExportTest {
    private static final Bitmap PIXELS = new Bitmap(2, 1, new int[] {0x80112233, 0xff445566});

    private static Effect with(Sprite... sprites) {
        List<EffectNode> emitters = new ArrayList<>();
        for (Sprite sprite : sprites) {
            emitters.add(EffectNode.emitter("E" + emitters.size()).with(Props.TEXTURE, sprite));
        }
        return Effect.of(EffectNode.group("Root").withChildren(emitters));
    }

    private static Sprite spriteOf(SceneExport export, String path) {
        return reimport(export).node(path).get(Props.TEXTURE);
    }

    @Test
    void distinctFilesGetDistinctPaths() {
        SceneExport export = SceneExport.of(
                with(
                        Sprite.file("https://example.com/x/a.png?v=1/2#top"),
                        Sprite.file("res://a.png"),
                        Sprite.file("img/b.png"),
                        Sprite.file("other/B.png"),
                        Sprite.file("img/b.png"),
                        Sprite.file("res://deep/\"c\".png")),
                Nodes.AUTO);
        assertThat(export.files())
                .containsExactly("res://_a.png", "res://a.png", "res://b.png", "res://_B.png", "res://deep/\"c\".png");
        assertThat(warned(export)).containsExactly("E0:texture", "E3:texture");
        assertThat(export.warnings().get(1).message()).isEqualTo("Copy other/B.png to res://_B.png.");
        assertThat(spriteOf(export, "E4")).isEqualTo(Sprite.file("res://b.png"));
        assertThat(spriteOf(export, "E5")).isEqualTo(Sprite.file("res://deep/\"c\".png"));
    }

    @Test
    void everyKindOfSpriteComesBack() {
        Sprite[] sprites = {
            Sprite.NONE,
            Sprite.DOT,
            Sprite.of(new Sprite.Pixels(PIXELS)),
            new Sprite(new Sprite.Pixels(PIXELS), new Rect(1, 0, 1, 1)),
            new Sprite(Sprite.file("res://sheet.png").source(), new Rect(8, 16, 24, 32))
        };
        SceneExport export = SceneExport.of(with(sprites), Nodes.CPU);
        for (int i = 0; i < sprites.length; i++) {
            assertThat(spriteOf(export, "E" + i)).isEqualTo(sprites[i]);
        }
        assertThat(export.text()).containsOnlyOnce("PackedByteArray").startsWith("[gd_scene format=4]");
        assertThat(export.warnings()).isEmpty();
    }

    @Test
    void aDataUrlIsEmbeddedOnceItIsLoaded() {
        Sprite sprite = Sprite.file("data:image/svg+xml,<svg width='2.5'/>.");
        Effect effect = with(sprite);
        SceneExport early = SceneExport.of(effect, Nodes.AUTO);
        assertThat(spriteOf(early, "E0")).isEqualTo(Sprite.DOT);
        assertThat(warned(early)).containsExactly("E0:texture");

        effect.assets().put((Sprite.File) sprite.source(), PIXELS);
        SceneExport export = SceneExport.of(effect, Nodes.AUTO);
        assertThat(spriteOf(export, "E0")).isEqualTo(Sprite.of(new Sprite.Pixels(PIXELS)));
        assertThat(export.files()).isEmpty();
        assertThat(export.warnings()).isEmpty();
    }

    @Test
    void importSettingsAndAFlipbookInARegionAreWarnedOf() {
        assertThat(warned(SceneExport.of(with(Sprite.of(new Sprite.File("a.svg", 2, true, false))), Nodes.AUTO)))
                .containsExactly("E0:texture");
        EffectNode book = EffectNode.emitter("A")
                .with(Props.TEXTURE, new Sprite(Sprite.DOT.source(), new Rect(0, 0, 8, 8)))
                .with(Props.H_FRAMES, 2);
        assertThat(warned(SceneExport.of(Effect.of(book), Nodes.AUTO))).containsExactly(".:texture");
    }
}
