/**
 * From formulas to scheduled loops to Vector API bytecode, at run time; and a plain interpreter.
 */
@NullMarked
package org.axlat.kernel.internal.compiler;

import org.jspecify.annotations.NullMarked;
