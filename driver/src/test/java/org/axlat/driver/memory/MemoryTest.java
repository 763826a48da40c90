package org.axlat.driver.memory;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The limits of batch jobs, containers and shells, in mock /proc and /sys files. */
class MemoryTest {
  private static final long GIB = 1L << 30;
  private static final long MACHINE = 64 * GIB;
  private static final String V1_UNLIMITED = "9223372036854771712";
  private static final String V2_MOUNT =
      "30 24 0:26 / /sys/fs/cgroup rw,nosuid shared:4 - cgroup2 cgroup2 rw,nsdelegate\n";

  @TempDir Path root;

  private void write(String name, Object content) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), content + "\n");
  }

  private void assertBudget(long total, long available) {
    assertEquals(
        new Memory.Budget(total, available), Memory.budget(new SystemFiles(root), MACHINE));
  }

  @Test
  void withoutLimitsThereIsWhatTheMachineHasFree() throws IOException {
    assertBudget(MACHINE, MACHINE);
    write("proc/meminfo", "MemTotal:  67108864 kB\nMemAvailable:    1048576 kB");
    assertBudget(MACHINE, GIB);
  }

  @Test
  void version2GivesTheLeastLimitFromTheLeafToTheRoot() throws IOException {
    write("proc/self/cgroup", "0::/slurm/job:7/step_0/task_0");
    write("proc/self/mountinfo", "22 1 8:1 / / rw - ext4 /dev/sda1 rw\n" + V2_MOUNT);
    write("sys/fs/cgroup/slurm/memory.max", 32 * GIB);
    write("sys/fs/cgroup/slurm/job:7/memory.max", 4 * GIB);
    write("sys/fs/cgroup/slurm/job:7/step_0/memory.max", 8 * GIB);
    write("sys/fs/cgroup/slurm/job:7/step_0/task_0/memory.max", "max");
    write("sys/fs/cgroup/slurm/job:8/memory.max", GIB);
    assertBudget(4 * GIB, 4 * GIB);

    // The job's other processes count, but neither this one nor the file cache.
    write("sys/fs/cgroup/slurm/job:7/memory.stat", "anon " + 2 * GIB + "\nfile " + 2 * GIB);
    write("proc/self/status", "RssAnon:\t 1048576 kB");
    assertBudget(4 * GIB, 3 * GIB);
  }

  @Test
  void version1GivesItTooBesideAnEmptyVersion2() throws IOException {
    write("proc/self/cgroup", "5:cpu,cpuacct:/other\n4:memory:/slurm/job_7/task_0\n0::/");
    write(
        "proc/self/mountinfo",
        "31 24 0:27 / /cg/cpu rw - cgroup cgroup rw,cpu,cpuacct\n"
            + "32 24 0:28 / /cg/my\\040memory rw - cgroup cgroup rw,memory\n"
            + V2_MOUNT);
    write("cg/my memory/memory.limit_in_bytes", V1_UNLIMITED);
    write("cg/my memory/other/memory.limit_in_bytes", GIB);
    write("cg/my memory/slurm/job_7/memory.limit_in_bytes", 2 * GIB);
    write("cg/my memory/slurm/job_7/task_0/memory.limit_in_bytes", V1_UNLIMITED);
    assertBudget(2 * GIB, 2 * GIB);
  }

  @Test
  void aContainerMountsOnlyItsOwnGroup() throws IOException {
    write("proc/self/cgroup", "4:memory:/docker/abc/inner");
    write("proc/self/mountinfo", "32 24 0:28 /docker/abc /cg ro - cgroup cgroup rw,memory");
    write("cg/inner/memory.limit_in_bytes", 5 * GIB);
    assertBudget(5 * GIB, 5 * GIB);
    write("cg/memory.stat", "total_rss " + GIB + "\nhierarchical_memory_limit " + 3 * GIB);
    assertBudget(3 * GIB, 2 * GIB);
  }

  @Test
  void ulimitLeavesWhatTheJvmHasNotReserved() throws IOException {
    write("proc/self/status", "VmSize:\t 1048576 kB\nVmData:\t 524288 kB");
    String limits =
        "Max data size   %s   unlimited   bytes\nMax address space   %s   unlimited   bytes";
    write("proc/self/limits", limits.formatted("unlimited", 4 * GIB));
    assertBudget(4 * GIB, 3 * GIB);
    write("proc/self/limits", limits.formatted(GIB, "unlimited"));
    assertBudget(GIB, GIB / 2);
  }
}
