package org.axlat.kernel.internal.parallel.mpi;

import java.lang.foreign.ValueLayout;
import java.util.List;

/** The two binary interfaces of MPI, with the values that their mpi.h gives to its constants. */
enum Family {
  OPEN_MPI("Open MPI", ValueLayout.JAVA_LONG, 1, 0, 0, List.of("libmpi.so.40", "libmpi.40.dylib")),
  /** Intel MPI, Cray MPICH and MVAPICH keep MPICH's interface. */
  MPICH(
      "MPICH or one of its family",
      ValueLayout.JAVA_INT,
      -1,
      1,
      1,
      List.of("libmpi.so.12", "libmpi_cray.so.12", "libmpich.so.12", "libmpi.12.dylib"));

  /** A predefined handle: the address of a symbol in Open MPI, and a number in MPICH. */
  enum Handle {
    COMM_WORLD("ompi_mpi_comm_world", 0x44000000),
    BYTE("ompi_mpi_byte", 0x4c00010d),
    INT64("ompi_mpi_int64_t", 0x4c00083a),
    MAX("ompi_mpi_op_max", 0x58000001),
    SUM("ompi_mpi_op_sum", 0x58000003),
    INFO_NULL("ompi_mpi_info_null", 0x1c000000),
    ERRORS_RETURN("ompi_mpi_errors_return", 0x54000001);

    final String symbol;
    final int number;

    Handle(String symbol, int number) {
      this.symbol = symbol;
      this.number = number;
    }
  }

  final String title;

  @SuppressWarnings("ImmutableEnumChecker") // Layouts are values.
  final ValueLayout handle;

  final long inPlace;
  final long ignoreStatuses;
  final int sharedMemory;

  @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
  final List<String> libraries;

  Family(
      String title,
      ValueLayout handle,
      long inPlace,
      long ignoreStatuses,
      int sharedMemory,
      List<String> libraries) {
    this.title = title;
    this.handle = handle;
    this.inPlace = inPlace;
    this.ignoreStatuses = ignoreStatuses;
    this.sharedMemory = sharedMemory;
    this.libraries = libraries;
  }
}
