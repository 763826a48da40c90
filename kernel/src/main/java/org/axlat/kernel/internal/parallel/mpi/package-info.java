/** Ranks on the cluster's own MPI library. Nothing here is loaded until a cluster is joined. */
@NullMarked
package org.axlat.kernel.internal.parallel.mpi;

import org.jspecify.annotations.NullMarked;
