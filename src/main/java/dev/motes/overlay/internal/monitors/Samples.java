package dev.motes.overlay.internal.monitors;

/** The latest values of a series. A figure over no values is NaN. */
final class Samples {
    private final double[] values;
    private int next;
    private int size;

    Samples(int capacity) {
        values = new double[capacity];
    }

    void add(double value) {
        values[next] = value;
        next = (next + 1) % values.length;
        size = Math.min(size + 1, values.length);
    }

    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    /** The newest has the age 0. */
    double get(int age) {
        return values[(next - 1 - age + values.length) % values.length];
    }

    double mean() {
        return mean(0, size);
    }

    double mean(int age, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += get(age + i);
        }
        return sum / count;
    }

    /** The largest for the sign 1, and the smallest for -1. */
    double extreme(int sign, int age, int count) {
        double best = Double.NaN;
        for (int i = 0; i < count; i++) {
            if (i == 0 || get(age + i) * sign > best * sign) {
                best = get(age + i);
            }
        }
        return best;
    }

    /** Takes a pass for each of them, so it is for a few. */
    double meanOfLargest(int count) {
        double sum = 0;
        double ceiling = Double.POSITIVE_INFINITY;
        for (int left = count; left > 0; ) {
            double largest = 0;
            int times = 0;
            for (int i = 0; i < size; i++) {
                double value = get(i);
                if (value > largest && value < ceiling) {
                    largest = value;
                    times = 1;
                } else if (value == largest) {
                    times++;
                }
            }
            sum += largest * Math.min(times, left);
            left -= Math.max(times, 1);
            ceiling = largest;
        }
        return sum / count;
    }
}
