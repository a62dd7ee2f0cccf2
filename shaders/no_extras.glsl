// In place of extras.glsl, for the emitters that use none of it.

vec3 noise(vec2 at) {
  return vec3(0);
}

void extras(inout vec3 drifting) {}
