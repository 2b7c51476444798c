/**
 * The dense matrix product. Every kernel here computes an entry as one chain of fused multiply-adds, from zero and in
 * the order of the inner index, and then subtracts it: so they all give the same bits.
 */
@NullMarked
package org.centralpath.kernels.dense;

import org.jspecify.annotations.NullMarked;
