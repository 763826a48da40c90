package org.axlat.driver;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.axlat.driver.cluster.Crew;
import org.axlat.driver.console.BadInputException;
import org.axlat.driver.console.Messages;
import org.axlat.driver.memory.Demand;
import org.axlat.kernel.Lattice;
import org.axlat.kernel.Machine;
import org.axlat.kernel.Simulation;
import org.axlat.kernel.Stepping;
import org.axlat.verification.speed.Workload;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "bench",
    description = {
      "Time each model's step on this machine.",
      "It is the step of run, warm, on rough fields. The chemical-potential and axion models"
          + " include the Higgs field, and the axion is solved to rounding. The three after it have no Higgs field:"
          + " the explicit step, that with self-consistent expansion, and that with gravitational waves too."
    },
    footer = {"", "Example:", "  axlat bench --size 256 --threads 2"})
final class BenchCommand implements Runnable {
  private static final List<Workload> MODELS =
      List.of(
          Workload.MAXWELL,
          Workload.HIGGS,
          Workload.CHEMICAL_POTENTIAL,
          Workload.AXION,
          Workload.AXION_EXPLICIT,
          Workload.AXION_EXPANDING,
          Workload.AXION_WAVES);

  @Spec private CommandSpec spec;

  @Option(names = "--size", paramLabel = "N", description = "Sites along each axis. Default: 128.")
  private int size = 128;

  @Mixin private Threads threads;

  @Option(names = "--json", description = "Print a JSON list instead of a table.")
  private boolean json;

  @Mixin private MpiOption mpi;

  @Override
  public void run() {
    requireRoom();
    Machine.slowPathReason().ifPresent(new Messages(spec.commandLine().getErr(), false)::warn);
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(
          MODELS.stream()
              .map(model -> time(model).json())
              .collect(joining(",\n  ", "[\n  ", "\n]")));
    } else {
      out.println(Timing.heading(mpi.crew().size()));
      MODELS.forEach(model -> out.println(time(model).line()));
    }
  }

  private void requireRoom() {
    Crew crew = mpi.crew();
    int count = threads.count(crew);
    try {
      Lattice lattice = Lattice.cube(size, 1);
      Workload largest =
          Collections.max(
              MODELS,
              Comparator.comparingLong(
                  model -> Simulation.bytesNeeded(lattice, model.theory(), count)));
      Optional<String> lack =
          crew.run(new Demand(lattice, largest.theory(), new Stepping(Workload.DT), count));
      if (lack.isPresent()) {
        throw new BadInputException(
            "--size is " + size + " for the model " + largest.label() + ", " + lack.get());
      }
    } catch (IllegalArgumentException e) {
      throw new BadInputException("--size " + size + ": " + e.getMessage(), e);
    }
  }

  private Timing time(Workload workload) {
    Crew crew = mpi.crew();
    return crew.run(new Timing.Trial(workload, size, threads.count(crew)));
  }
}
