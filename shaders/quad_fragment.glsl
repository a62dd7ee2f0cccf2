uniform lowp sampler2D sprite;
in vec2 uv;
in vec4 tint;
out vec4 colour;

void main() {
  colour = texture(sprite, uv) * tint;
}
