package dev.motes.game.rules;

/** What comes into the garden, and how it all grows harder with time. */
final class Night {
    private static final int FEWEST_SPARKS = 13;
    private static final double SPARK_SPACING = 44;
    private static final double MARGIN = 70;

    private final Dice dice;
    private double nextString;
    private double nextWeb = 2;
    private double nextSpider = 10;

    Night(int seed) {
        dice = new Dice(seed);
    }

    /** The light lost in a second. It outgrows what anyone can gather, so every game ends. */
    static double drain(double time) {
        return 0.035 + 0.0000065 * time * time;
    }

    static double spiderSpeed(double time) {
        return Math.min(150, 62 + 0.5 * time);
    }

    void step(Garden garden) {
        double time = garden.time();
        if (time >= nextString && garden.sparks.size() < FEWEST_SPARKS) {
            nextString = time + 1.1;
            hangSparks(garden);
        }
        if (time >= nextWeb) {
            nextWeb = time + Math.max(1.7, 4.5 - time / 35);
            spinWeb(garden);
        }
        if (time >= nextSpider) {
            nextSpider = time + 24;
            sendSpider(garden);
        }
    }

    /** Sparks come in arcs, which a good line of flight takes in one sweep. */
    private void hangSparks(Garden garden) {
        Arena arena = garden.arena();
        Spark last = new Spark(across(arena.width()), across(arena.height()));
        double heading = Math.atan2(arena.height() / 2 - last.y, arena.width() / 2 - last.x) + dice.between(-0.9, 0.9);
        double bend = dice.between(-0.45, 0.45);
        for (int i = (int) dice.between(4, 8); i > 0; i--) {
            garden.sparks.add(last);
            last = new Spark(last.x, last.y);
            last.advance(heading, SPARK_SPACING);
            arena.keepInside(last, MARGIN);
            heading += bend;
        }
    }

    /** Tries a few places for one that is clear of the firefly and of other webs. */
    private void spinWeb(Garden garden) {
        for (int tries = 0; tries < 8; tries++) {
            Web web = new Web(
                    across(garden.arena().width()), across(garden.arena().height()), dice.between(42, 64));
            boolean clear = web.distanceTo(garden.firefly()) > 170;
            for (Web other : garden.webs) {
                clear &= !web.touches(other);
            }
            if (clear) {
                garden.webs.add(web);
                return;
            }
        }
    }

    /** From beyond the edge that is farther from the firefly. */
    private void sendSpider(Garden garden) {
        Arena arena = garden.arena();
        double x = garden.firefly().x < arena.width() / 2 ? arena.width() + 30 : -30;
        garden.spiders.add(new Spider(x, across(arena.height()), dice.between(0.85, 1.15), garden.firefly()));
    }

    private double across(double length) {
        return dice.between(MARGIN, length - MARGIN);
    }
}
