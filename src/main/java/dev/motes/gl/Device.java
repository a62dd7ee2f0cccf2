package dev.motes.gl;

import static org.teavm.jso.webgl.WebGLRenderingContext.ELEMENT_ARRAY_BUFFER;
import static org.teavm.jso.webgl.WebGLRenderingContext.STATIC_DRAW;

import dev.motes.sim.Particles;
import dev.motes.sim.Recipe;
import dev.motes.sim.Simulators;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.typedarrays.Uint16Array;
import org.teavm.jso.webgl.WebGL2RenderingContext;
import org.teavm.jso.webgl.WebGLBuffer;

/** The programs and buffers of one WebGL context, which several stages may share. */
public final class Device {
    static final int DRAW = 0;
    static final int TICK = 1;
    static final int LOOK = 2;
    static final int REARRANGE = 3;

    /** The most quads in one instance. */
    static final int INSTANCE_QUADS = 1024;

    final WebGL2RenderingContext gl;
    final Uniforms uniforms = new Uniforms();
    final Pages pages;
    private final List<Program> programs = new ArrayList<>();
    private final WebGLBuffer indices;

    /** Starts compiling every shader that it will ever need: those of the simulation only if it {@code simulates}. */
    public Device(WebGL2RenderingContext gl, boolean simulates) {
        this.gl = gl;
        pages = new Pages(gl);
        programs.add(new Program(gl, ShaderSources.QUAD_VERTEX, ShaderSources.QUAD_FRAGMENT));
        if (simulates) {
            String common = PropertyBlock.declaration() + ShaderSources.COMMON + "\n";
            for (String pass : new String[] {
                ShaderSources.BIRTH + "\n" + ShaderSources.TICK, ShaderSources.LOOK, ShaderSources.REARRANGE
            }) {
                programs.add(new Program(gl, ShaderSources.COVER, common + pass));
            }
        }
        Uint16Array corners = new Uint16Array(6 * INSTANCE_QUADS);
        for (int i = 0; i < 6 * INSTANCE_QUADS; i++) {
            corners.set(i, i / 6 * 4 + "012213".charAt(i % 6) - '0');
        }
        indices = gl.createBuffer();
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

    /** Takes the emitters of at least {@code leastCells} cells. */
    public Simulators simulators(int leastCells) {
        return new Simulators() {
            @Override
            public boolean suits(Recipe recipe, int capacity) {
                return capacity >= leastCells && failure(true).isEmpty();
            }

            @Override
            public Particles open(Recipe recipe) {
                return new GpuParticles(Device.this, recipe);
            }
        };
    }

    public void dispose() {
        // WebGL keeps a deleted program for as long as it is in use.
        gl.useProgram(null);
        for (Program program : programs) {
            program.dispose();
        }
        pages.keep(0);
        gl.deleteBuffer(indices);
    }

    void use(int program) {
        programs.get(program).use(uniforms);
    }
}
