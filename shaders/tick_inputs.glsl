// What I and F hold in a tick: the fields of a Tick.

#define FIRST_CELL I[0].w
#define DUE I[1].x
#define BIRTHS I[1].y
#define FIRST_NUMBER I[1].z
#define FIRST_SLOT I[1].w
#define SLOTS I[2].x
#define LATENESS_BASE I[2].y
#define EARLIER_FROM I[2].z
#define CARRY I[2].w
#define RATIO I[3].x
#define REBIRTH (I[3].y > 0)
#define SECONDS F[0].x
#define AGEING F[0].y
#define LEAD F[0].z
#define SPACING F[0].w
#define EMITTER mat2(F[1])
#define ORIGIN F[2].xy
#define EMITTER_VELOCITY F[2].zw
#define WAY F[3]
#define NEXT_LEAD F[4].x
#define LAST_AGE F[4].z

// How long this particle moves in this tick.
float seconds;
