// One tick of one particle.

// The velocities that are made afresh in each tick.
vec3 drift() {
  vec3 sum = vec3(0);
  if (P.directionalVelocity.z >= 0.) sum.xy = drawn(P.directionalVelocity) * curve(P.directionalVelocity, t);
  if (seconds < (GPU_NODE ? .001 : 1e-9)) return sum;
  float orbit = drawn(P.orbitVelocity);
  if (FLAT && abs(orbit) >= (GPU_NODE ? .01 : 1e-9)) {
    // From the half angle, since the cosine of a small angle is too near 1 to subtract from it.
    vec2 r = place.xy - ORIGIN, h = circle(orbit * curve(P.orbitVelocity, t).x * seconds / 2.);
    vec2 around = (vec2(r.y, -r.x) * h.x - r * h.y) * 2. * h.y / seconds;
    sum.xy += GPU_NODE ? EMITTER * around : around;
  }
  vec3 away = place - vec3(ORIGIN + EMITTER * P.velocityPivot.xy, P.velocityPivot.z);
  float distance = length(away), own = drawn(P.radialVelocity), radial = own * curve(P.radialVelocity, t).x;
  float capped = max(radial, -distance / seconds);
  vec3 outward = distance > .01 ? away / distance * capped : heading(PIVOT, 1.) * (radial < 0. ? capped : own);
  return sum + vec3(outward.xy, FLAT ? 0. : outward.z);
}

void push() {
  vec3 r = place - vec3(ORIGIN, 0), down = P.gravity.xyz;
  vec3 force = down + unit(velocity) * varied(P.linearAccel) + unit(r) * varied(P.radialAccel)
      + unit(FLAT ? vec3(-r.y, r.x, 0) : cross(r, down)) * varied(P.tangentialAccel);
  velocity += force * vec3(seconds, seconds, FLAT ? 0. : seconds);
  float damping = varied(P.damping), size = length(velocity);
  if (damping > 0. && size > 0.) {
    velocity *= max(0., 1. - damping * seconds * (P.particleFlagDampingAsFriction.x > 0. ? .05 * size : 1. / size));
  }
}

void align(vec3 way) {
  vec3 y = unit(length(way) > 0. ? way : vec3(axes.zw, 0));
  vec3 rest = vec3(axes.xy, 0) - y * dot(axes.xy, y.xy);
  axes = vec4(FLAT || length(rest) <= 1e-6 ? vec2(y.y, -y.x) : normalize(rest).xy, y.xy);
}

void main() {
  load(ivec2(gl_FragCoord.xy));
  tag = tag & ~(FRESH | TOUCHING) ^ EVEN;
  seconds = SECONDS;
  fillIfDue(thisCell());
  place.z = FLAT ? 0. : place.z;

  float share = lifeShare(), limit = share * LAST_AGE;
  bool lives = (tag & ALIVE) != 0u && !(CPU_NODE && age > limit);
  if (lives) {
    age += (tag & FRESH) == 0u ? AGEING : 0.;
    age += (1. - age) * P.interpToEnd.x;
    lives = CPU_NODE || age <= limit;
  }
  if (lives) {
    t = age / share;
    vec3 whole = drift();
    push();
    extras(whole);
    whole += velocity;
    float top = abs(curve(P.velocityLimitCurve, t).x);
    if (P.velocityLimitCurve.z >= 0. && length(whole) > top) whole *= top / length(whole);
    whole.z = FLAT ? 0. : whole.z;
    speed = length(whole);
    place += whole * seconds;
    if (ALIGN_Y) align(CPU_NODE ? vec3(velocity.xy, whole.z) : whole);
  } else {
    tag &= ~ALIVE;
  }

  out0 = floatBitsToUint(vec4(place.xy, velocity.xy));
  out1 = uvec4(floatBitsToUint(vec3(velocity.z, age, speed)), tag);
  out2 = uvec4(packSnorm2x16(axes.xy), packSnorm2x16(axes.zw), own);
}
