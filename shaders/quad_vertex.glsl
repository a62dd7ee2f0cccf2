// Draws quads that lie in textures, many to an instance: an instance for each costs ten times as much on some drivers.

uniform ivec4 I[5];
uniform vec4 F[6];
#define FIRST I[0].x
#define COUNT I[0].y
#define PER_INSTANCE I[0].z
#define ROW_SHIFT I[0].w
// 1 where a quad's three texels lie side by side in one texture, 0 where each has a texture of its own.
#define INTERLEAVED I[1].x
#define LOOPS (I[1].y > 0)
#define VIEW F[0]
#define FIRST_FRAME F[1]
#define FRAME_SIZE F[2].xy
#define FRAMES F[2].zw

uniform usampler2D state0, state1, state2;
out vec2 uv;
out vec4 tint;

void main() {
  int index = gl_InstanceID * PER_INSTANCE + (gl_VertexID >> 2), quad = FIRST + index;
  ivec2 texel = ivec2((quad & (1 << ROW_SHIFT) - 1) * (1 + 2 * INTERLEAVED), quad >> ROW_SHIFT), next = ivec2(INTERLEAVED, 0);
  vec4 a = uintBitsToFloat(texelFetch(state0, texel, 0)), b = uintBitsToFloat(texelFetch(state1, texel + next, 0));
  tint = uintBitsToFloat(texelFetch(state2, texel + 2 * next, 0));

  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1 & 1);
  float frames = FRAMES.x * FRAMES.y;
  float frame = min(floor((LOOPS ? fract(b.z) : clamp(b.z, 0., 1.)) * frames), frames - 1.);
  float row = floor((frame + .5) / FRAMES.x);
  uv = FIRST_FRAME.xy + (vec2(frame - row * FRAMES.x, row) + corner) * FIRST_FRAME.zw;

  vec2 world = a.xy + mat2(a.zw, b.xy) * ((corner - .5) * FRAME_SIZE);
  gl_Position = index < COUNT && b.w > 0. ? vec4(world * VIEW.xy + VIEW.zw, 0, 1) : vec4(2, 2, 0, 1);
}
