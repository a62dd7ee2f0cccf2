package dev.motes.overlay.internal.lines;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The figures that are to be shown, and for how long. Each is shown in one frame at least. */
public final class Sketch {
    /** A hidden tab shows no frames, while its game may go on drawing. Past this, those so far give way. */
    static final int MOST_UNNAMED = 100_000;

    /** Whether it would look different from when it was last drawn. */
    public boolean changed;

    private final Map<String, Figure> named = new LinkedHashMap<>();
    private List<Figure> unnamed = new ArrayList<>();

    /** With no seconds, a figure stays for one frame, or if it has an id until it is removed. */
    public void add(Figure figure, @Nullable String id, double seconds, double now) {
        figure.until = id != null && seconds == 0 ? Double.POSITIVE_INFINITY : now + 1000 * seconds;
        changed = true;
        if (id != null) {
            named.put(id, figure);
            return;
        }
        if (unnamed.size() == MOST_UNNAMED) {
            unnamed.clear();
        }
        unnamed.add(figure);
    }

    public boolean remove(String id) {
        boolean found = named.remove(id) != null;
        changed |= found;
        return found;
    }

    public void clear() {
        changed |= !isEmpty();
        named.clear();
        unnamed.clear();
    }

    public boolean isEmpty() {
        return named.isEmpty() && unnamed.isEmpty();
    }

    /** Drops what has had its time, at the start of a frame. */
    void expire(double now) {
        List<Figure> staying = new ArrayList<>();
        for (Figure figure : unnamed) {
            if (!isOver(figure, now)) {
                staying.add(figure);
            }
        }
        unnamed = staying;
        named.values().removeIf(figure -> isOver(figure, now));
    }

    void draw(Camera camera, Pen pen) {
        changed = false;
        for (Figure figure : named.values()) {
            figure.draw(camera, pen);
        }
        for (Figure figure : unnamed) {
            figure.draw(camera, pen);
        }
    }

    private boolean isOver(Figure figure, double now) {
        boolean over = figure.seen && figure.until <= now;
        figure.seen = true;
        changed |= over;
        return over;
    }
}
