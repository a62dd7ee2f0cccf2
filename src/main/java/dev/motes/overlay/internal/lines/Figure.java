package dev.motes.overlay.internal.lines;

/** One line, arrow, rectangle or circle. */
public final class Figure {
    /** From {@code x1, y1} to {@code x2, y2}; with six numbers, in 3D. */
    public static final int LINE = 0;

    public static final int ARROW = 1;

    /** {@code x, y, width, height}. */
    public static final int RECT = 2;

    /** {@code x, y, radius}. */
    public static final int CIRCLE = 3;

    /** The clock's reading from which it is gone, once it has been seen. */
    double until;

    boolean seen;

    private final int kind;
    private final double[] numbers;
    private final String color;
    private final double width;

    public Figure(int kind, double[] numbers, String color, double width) {
        this.kind = kind;
        this.numbers = numbers;
        this.color = color;
        this.width = width;
    }

    void draw(Camera camera, Pen pen) {
        double x = numbers[0];
        double y = numbers[1];
        if (kind == RECT) {
            double right = x + numbers[2];
            double bottom = y + numbers[3];
            camera.flat(x, y, right, y, pen);
            camera.flat(right, y, right, bottom, pen);
            camera.flat(right, bottom, x, bottom, pen);
            camera.flat(x, bottom, x, y, pen);
        } else if (kind == CIRCLE) {
            circle(x, y, numbers[2], camera, pen);
        } else {
            boolean endShows =
                    numbers.length == 4 ? camera.flat(x, y, numbers[2], numbers[3], pen) : camera.deep(numbers, pen);
            if (kind == ARROW && endShows) {
                head(camera.ends, pen);
            }
        }
        pen.stroke(color, width);
    }

    /** With enough sides to stay within a fifth of a pixel, up to a radius of 10,000 on the screen. */
    private static void circle(double x, double y, double radius, Camera camera, Pen pen) {
        int sides = (int) Math.min(512, 8 + 5 * Math.sqrt(radius * camera.magnification()));
        double turn = 2 * Math.PI / sides;
        for (int i = 0; i < sides; i++) {
            camera.flat(
                    x + radius * Math.cos(i * turn),
                    y + radius * Math.sin(i * turn),
                    x + radius * Math.cos((i + 1) * turn),
                    y + radius * Math.sin((i + 1) * turn),
                    pen);
        }
    }

    /** It keeps its size on the screen, and takes at most half of a short arrow. */
    private void head(double[] ends, Pen pen) {
        double backX = ends[0] - ends[2];
        double backY = ends[1] - ends[3];
        double share = Math.min(0.5, (6 + 2 * width) / Math.sqrt(backX * backX + backY * backY));
        for (double side = -0.5; side < 1; side++) {
            pen.segment(
                    ends[2],
                    ends[3],
                    ends[2] + share * (backX - side * backY),
                    ends[3] + share * (backY + side * backX));
        }
    }
}
