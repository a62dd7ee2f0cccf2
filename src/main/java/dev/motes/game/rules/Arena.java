package dev.motes.game.rules;

/** Where the game is played, from 0, 0 at the top left. It has one area on every screen, so that scores compare. */
public record Arena(double width, double height) {
    private static final double AREA = 600_000;

    /** The arena for a screen that is {@code aspect} times as wide as high. */
    public static Arena shaped(double aspect) {
        double width = Math.sqrt(AREA * Math.max(0.3, Math.min(3.5, aspect)));
        return new Arena(width, AREA / width);
    }

    void keepInside(Body body, double margin) {
        body.x = Math.max(margin, Math.min(width - margin, body.x));
        body.y = Math.max(margin, Math.min(height - margin, body.y));
    }
}
