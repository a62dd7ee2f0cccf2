package dev.motes.studio.model;

import dev.motes.effect.Animation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Changed copies of animations. */
final class Tracks {
    private Tracks() {}

    /** Gives another track, or null to leave it out. */
    interface Change {
        Animation.@Nullable Track of(Animation.Track track);
    }

    static Animation map(Animation animation, Change change) {
        List<Animation.Track> tracks = new ArrayList<>();
        for (Animation.Track track : animation.tracks()) {
            Animation.Track changed = change.of(track);
            if (changed != null) {
                tracks.add(changed);
            }
        }
        return with(animation, tracks);
    }

    static Animation with(Animation animation, List<Animation.Track> tracks) {
        return new Animation(
                animation.name(),
                animation.player(),
                animation.length(),
                animation.loop(),
                animation.speed(),
                animation.autoplay(),
                tracks);
    }

    static Animation.Track withValues(Animation.Track track, UnaryOperator<Object> change) {
        List<Animation.Key> keys = new ArrayList<>();
        for (Animation.Key key : track.keys()) {
            Object value = key.value();
            keys.add(value == null ? key : new Animation.Key(key.time(), change.apply(value), key.ease()));
        }
        return new Animation.Track(track.node(), track.property(), track.interpolation(), keys);
    }
}
