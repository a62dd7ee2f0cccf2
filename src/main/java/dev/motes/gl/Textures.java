package dev.motes.gl;

import static org.teavm.jso.webgl.WebGLRenderingContext.CLAMP_TO_EDGE;
import static org.teavm.jso.webgl.WebGLRenderingContext.LINEAR;
import static org.teavm.jso.webgl.WebGLRenderingContext.NEAREST;
import static org.teavm.jso.webgl.WebGLRenderingContext.TEXTURE0;
import static org.teavm.jso.webgl.WebGLRenderingContext.TEXTURE_2D;
import static org.teavm.jso.webgl.WebGLRenderingContext.TEXTURE_MAG_FILTER;
import static org.teavm.jso.webgl.WebGLRenderingContext.TEXTURE_MIN_FILTER;
import static org.teavm.jso.webgl.WebGLRenderingContext.TEXTURE_WRAP_S;
import static org.teavm.jso.webgl.WebGLRenderingContext.TEXTURE_WRAP_T;
import static org.teavm.jso.webgl.WebGLRenderingContext.UNSIGNED_INT;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.typedarrays.Uint32Array;
import org.teavm.jso.webgl.WebGL2RenderingContext;
import org.teavm.jso.webgl.WebGLTexture;

/** Makes, fills and binds textures. */
final class Textures {
    /** Four words a texel. Unlike float textures, every WebGL 2 device can draw into these. */
    static final int WORDS = 0x8D70;

    static final int WORDS_FORMAT = 0x8D99;
    static final int FLOATS = 0x8814;
    static final int BYTES = 0x8058;

    private Textures() {}

    /** A texture of zeros, left bound to the active unit. */
    static WebGLTexture create(WebGL2RenderingContext gl, int format, int width, int height) {
        WebGLTexture texture = gl.createTexture();
        Ledger.enter(gl, texture, (format == BYTES ? 4.0 : 16.0) * width * height);
        gl.bindTexture(TEXTURE_2D, texture);
        gl.texStorage2D(TEXTURE_2D, 1, format, width, height);
        gl.texParameteri(TEXTURE_2D, TEXTURE_WRAP_S, CLAMP_TO_EDGE);
        gl.texParameteri(TEXTURE_2D, TEXTURE_WRAP_T, CLAMP_TO_EDGE);
        filter(gl, true);
        return texture;
    }

    static void delete(WebGL2RenderingContext gl, @Nullable WebGLTexture texture) {
        Ledger.strike(gl, texture);
        gl.deleteTexture(texture);
    }

    /** Of the bound texture. */
    static void filter(WebGL2RenderingContext gl, boolean nearest) {
        gl.texParameteri(TEXTURE_2D, TEXTURE_MIN_FILTER, nearest ? NEAREST : LINEAR);
        gl.texParameteri(TEXTURE_2D, TEXTURE_MAG_FILTER, nearest ? NEAREST : LINEAR);
    }

    /** Into the bound texture. */
    static void putWords(WebGL2RenderingContext gl, int x, int y, int width, int height, Uint32Array words) {
        gl.texSubImage2D(TEXTURE_2D, 0, x, y, width, height, WORDS_FORMAT, UNSIGNED_INT, words);
    }

    static void bind(WebGL2RenderingContext gl, int unit, WebGLTexture texture) {
        gl.activeTexture(TEXTURE0 + unit);
        gl.bindTexture(TEXTURE_2D, texture);
    }
}
