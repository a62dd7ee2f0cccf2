/** Player feedback: the F8 form, and the delivery of its reports. */
@NullMarked
package dev.motes.feedback;

import org.jspecify.annotations.NullMarked;
