package dev.motes.api;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Defines {@code <motes-effect>}: a class that only forwards to an {@link EffectElement}. */
final class ElementShim {
    private ElementShim() {}

    /** Makes the Java side of an element. */
    @JSFunctor
    interface Factory extends JSObject {
        EffectElement create(HTMLElement element);
    }

    static void define() {
        define(EffectElement::new);
    }

    @JSBody(params = "create", script = """
            if (customElements.get('motes-effect')) return;
            var peers = new WeakMap();
            function Shim() {
              var element = Reflect.construct(HTMLElement, [], Shim);
              peers.set(element, create(element));
              return element;
            }
            Object.setPrototypeOf(Shim, HTMLElement);
            var proto = Shim.prototype = Object.create(HTMLElement.prototype, {constructor: {value: Shim}});
            Shim.observedAttributes = ['src', 'fit', 'paused', 'backend'];
            Shim.observedAttributes.forEach(name => Object.defineProperty(proto, name, {
              get: function() { return name == 'paused' ? this.hasAttribute(name) : this.getAttribute(name) || ''; },
              set: function(value) { name == 'paused' ? this.toggleAttribute(name, !!value) : this.setAttribute(name, value); }
            }));
            ['stage', 'effect', 'instance'].forEach(name => Object.defineProperty(proto, name, {
              get: function() { return peers.get(this)[name]; }
            }));
            proto.connectedCallback = proto.disconnectedCallback = proto.attributeChangedCallback = function() {
              peers.get(this).changed();
            };
            customElements.define('motes-effect', Shim);
            """)
    private static native void define(Factory create);
}
