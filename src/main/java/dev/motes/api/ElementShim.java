package dev.motes.api;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Defines a custom element: a class that only forwards to a Java object, whose {@code changed} it calls. */
public final class ElementShim {
    private ElementShim() {}

    /** Makes the Java side of an element. */
    @JSFunctor
    public interface Factory extends JSObject {
        Object create(HTMLElement element);
    }

    /** The attributes are observed and reflected, and the properties are the Java side's. Spaces stand between names. */
    @JSBody(
            params = {"tag", "attributes", "properties", "create"},
            script = """
            if (customElements.get(tag)) return;
            var peers = new WeakMap();
            function Shim() {
              var element = Reflect.construct(HTMLElement, [], Shim);
              peers.set(element, create(element));
              return element;
            }
            Object.setPrototypeOf(Shim, HTMLElement);
            var proto = Shim.prototype = Object.create(HTMLElement.prototype, {constructor: {value: Shim}});
            Shim.observedAttributes = attributes.split(' ');
            Shim.observedAttributes.forEach(name => Object.defineProperty(proto, name, {
              get: function() { return name == 'paused' ? this.hasAttribute(name) : this.getAttribute(name) || ''; },
              set: function(value) { name == 'paused' ? this.toggleAttribute(name, !!value) : this.setAttribute(name, value); }
            }));
            properties.split(' ').forEach(name => Object.defineProperty(proto, name, {
              get: function() { return peers.get(this)[name]; }
            }));
            proto.connectedCallback = proto.disconnectedCallback = proto.attributeChangedCallback = function() {
              peers.get(this).changed();
            };
            customElements.define(tag, Shim);
            """)
    public static native void define(String tag, String attributes, String properties, Factory create);
}
