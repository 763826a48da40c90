package org.axlat.driver.memory;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The memory limits of a process's control groups, in version 1 or 2. Slurm limits the job, some
 * levels above the task's own group, where the JVM does not look.
 */
record ControlGroups(SystemFiles files) {
  private static final Pattern OCTAL_ESCAPE = Pattern.compile("\\\\([0-7]{3})");

  /**
   * One group's limit.
   *
   * @param used what its processes hold that the system cannot take back, so not the file cache
   */
  record Limit(long bytes, long used) {}

  /** Returns the limits from the process's own group up to the root. */
  List<Limit> limits() {
    List<Limit> limits = new ArrayList<>();
    for (String membership : files.lines(Path.of("/proc/self/cgroup"))) {
      String[] parts = membership.split(":", 3);
      if (parts.length == 3 && (parts[1].isEmpty() || namesMemory(parts[1]))) {
        boolean unified = parts[1].isEmpty();
        for (Path group : lineage(Path.of(parts[2]), unified)) {
          addLimit(group, unified, limits);
        }
      }
    }
    return limits;
  }

  /** Returns the folders of a group and of those above it, wherever the hierarchy is mounted. */
  private List<Path> lineage(Path group, boolean unified) {
    List<Path> folders = new ArrayList<>();
    for (String mount : files.lines(Path.of("/proc/self/mountinfo"))) {
      // id parent device root point options [tags] - type source options
      List<String> words = List.of(mount.split(" ", -1));
      int dash = words.indexOf("-");
      if (dash < 6 || dash + 3 >= words.size()) {
        continue;
      }
      String type = words.get(dash + 1);
      if (unified
          ? type.equals("cgroup2")
          : type.equals("cgroup") && namesMemory(words.get(dash + 3))) {
        // A container mounts only its own part of the hierarchy.
        Path root = Path.of(unescaped(words.get(3)));
        Path folder = Path.of(unescaped(words.get(4)));
        if (group.startsWith(root)) {
          folders.add(folder);
          for (int depth = root.getNameCount(); depth < group.getNameCount(); depth++) {
            folder = folder.resolve(group.getName(depth));
            folders.add(folder);
          }
        }
      }
    }
    return folders;
  }

  private void addLimit(Path group, boolean unified, List<Limit> limits) {
    Path stat = group.resolve("memory.stat");
    long used =
        files.number(stat, unified ? "anon " : "total_rss ").orElse(0)
            + files.number(stat, unified ? "shmem " : "total_shmem ").orElse(0);
    files
        .number(group.resolve(unified ? "memory.max" : "memory.limit_in_bytes"), "")
        .ifPresent(bytes -> limits.add(new Limit(bytes, used)));
    // Version 1 also tells of the groups that a container cannot see.
    files
        .number(stat, "hierarchical_memory_limit ")
        .ifPresent(bytes -> limits.add(new Limit(bytes, used)));
  }

  private static boolean namesMemory(String controllers) {
    return List.of(controllers.split(",", -1)).contains("memory");
  }

  private static String unescaped(String path) {
    return OCTAL_ESCAPE
        .matcher(path)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 8))));
  }
}
