package dev.motes.log;

/** Dates as text, without the class library's calendars and their tables. */
final class Dates {
    private static final double DAY = 86_400_000;

    private Dates() {}

    /** Such as {@code 2026-12-20T09:30:00.000Z}. */
    static String iso(double epoch) {
        return date(epoch) + "T" + time(epoch) + "Z";
    }

    /** From 1970 on. */
    static String date(double epoch) {
        int day = (int) (epoch / DAY);
        int year = 1970;
        for (; day >= daysOf(year); year++) {
            day -= daysOf(year);
        }
        int[] lengths = {31, daysOf(year) - 337, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
        int month = 0;
        while (day >= lengths[month]) {
            day -= lengths[month++];
        }
        return year + "-" + padded(month + 1, 100) + "-" + padded(day + 1, 100);
    }

    static String time(double epoch) {
        int ms = (int) (epoch % DAY);
        return padded(ms / 3_600_000, 100) + ":" + padded(ms / 60_000 % 60, 100) + ":" + padded(ms / 1000 % 60, 100)
                + "." + padded(ms % 1000, 1000);
    }

    /** With as many digits as {@code limit} has zeros. */
    static String padded(int value, int limit) {
        return Integer.toString(limit + value).substring(1);
    }

    private static int daysOf(int year) {
        return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 366 : 365;
    }
}
