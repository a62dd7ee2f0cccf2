package dev.motes.gl;

import static org.teavm.jso.webgl.WebGLRenderingContext.ELEMENT_ARRAY_BUFFER;
import static org.teavm.jso.webgl.WebGLRenderingContext.STATIC_DRAW;

import dev.motes.browser.Graphics;
import dev.motes.sim.Particles;
import dev.motes.sim.Recipe;
import dev.motes.sim.Simulators;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.typedarrays.Uint16Array;
import org.teavm.jso.webgl.WebGL2RenderingContext;
import org.teavm.jso.webgl.WebGLBuffer;

/** The programs and buffers of one WebGL context, which several stages may share. */
public final class Device {
    static final int QUADS = 0;
    static final int RIBBONS = 1;
    static final int TICK = 2;
    static final int LOOK = 3;
    static final int REARRANGE = 4;
    static final int COAST = 5;
    private static final int TICK_WITH_EXTRAS = 6;

    /** The most quads in one instance. */
    static final int INSTANCE_QUADS = 1024;

    /** Past this many of the users' own programs, they are compiled anew as they are needed. */
    private static final int MOST_CUSTOM = 64;

    final WebGL2RenderingContext gl;
    final Uniforms uniforms = new Uniforms();
    final Pages pages;

    /** Asked for at the start, since asking may wait for the GPU. */
    final String renderer;

    private final List<Program> programs = new ArrayList<>();
    private final Map<String, Program> custom = new HashMap<>();
    private final WebGLBuffer indices;

    /** Starts compiling every shader that it will ever need: those of the simulation only if it {@code simulates}. */
    public Device(WebGL2RenderingContext gl, boolean simulates) {
        this.gl = gl;
        renderer = Graphics.renderer(gl);
        pages = new Pages(gl);
        programs.add(new Program(gl, ShaderSources.QUAD_VERTEX, ShaderSources.QUAD_FRAGMENT));
        programs.add(new Program(gl, ShaderSources.RIBBON_VERTEX, ShaderSources.QUAD_FRAGMENT));
        if (simulates) {
            programs.add(tick(ShaderSources.NO_EXTRAS, ""));
            programs.add(pass(ShaderSources.LOOK));
            programs.add(pass(ShaderSources.REARRANGE));
            programs.add(pass(
                    ShaderSources.TICK_INPUTS + ShaderSources.NO_EXTRAS + ShaderSources.COASTING + ShaderSources.TICK));
            programs.add(tick(ShaderSources.EXTRAS, "void motion(inout Particle p){}"));
        }
        Uint16Array corners = new Uint16Array(6 * INSTANCE_QUADS);
        for (int i = 0; i < 6 * INSTANCE_QUADS; i++) {
            corners.set(i, i / 6 * 4 + "012213".charAt(i % 6) - '0');
        }
        indices = gl.createBuffer();
        Ledger.enter(gl, indices, corners.getByteLength());
        gl.bindBuffer(ELEMENT_ARRAY_BUFFER, indices);
        gl.bufferData(ELEMENT_ARRAY_BUFFER, corners, STATIC_DRAW);
    }

    /** Why it cannot draw, or also simulate; empty when it can. It waits for the compiler. */
    public String failure(boolean ofSimulation) {
        String failure = "";
        for (int i = 0; i < (ofSimulation ? programs.size() : 1); i++) {
            failure = failure.isEmpty() ? programs.get(i).failure() : failure;
        }
        return failure;
    }

    /** Takes the emitters of at least {@code leastCells} cells, and those that move by GLSL. */
    public Simulators simulators(int leastCells) {
        return new Simulators() {
            @Override
            public boolean suits(Recipe recipe, int capacity) {
                return (capacity >= leastCells || !recipe.glsl.isEmpty())
                        && !recipe.needsJava()
                        && failure(true).isEmpty()
                        // Code that was set while the context was lost has not been compiled yet.
                        && compile(recipe.glsl).isEmpty();
            }

            @Override
            public Particles open(Recipe recipe) {
                return new GpuParticles(Device.this, recipe);
            }

            @Override
            public String compile(String glsl) {
                return tickWith(glsl).failure();
            }
        };
    }

    public void dispose() {
        // WebGL keeps a deleted program for as long as it is in use.
        gl.useProgram(null);
        for (Program program : programs) {
            program.dispose();
        }
        dropCustom();
        pages.keep(0);
        Ledger.strike(gl, indices);
        gl.deleteBuffer(indices);
    }

    Program program(int index) {
        return programs.get(index);
    }

    /** The tick that has every feature, with a user's function or none. */
    Program tickWith(String glsl) {
        if (custom.size() > MOST_CUSTOM) {
            dropCustom();
        }
        return glsl.isEmpty()
                ? program(TICK_WITH_EXTRAS)
                : custom.computeIfAbsent(glsl, source -> tick(ShaderSources.EXTRAS, source));
    }

    /** The user's lines come last and count from 1, so that the compiler's messages name them. */
    private Program tick(String extras, String motion) {
        return pass(ShaderSources.TICK_INPUTS + extras + ShaderSources.BIRTH + ShaderSources.FORCES + ShaderSources.TICK
                + "\n#line 1\n" + motion + "\n");
    }

    private Program pass(String source) {
        return new Program(gl, ShaderSources.COVER, PropertyBlock.declaration() + ShaderSources.COMMON + source);
    }

    private void dropCustom() {
        for (Program program : custom.values()) {
            program.dispose();
        }
        custom.clear();
    }
}
