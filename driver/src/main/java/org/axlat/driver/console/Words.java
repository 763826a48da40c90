package org.axlat.driver.console;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Quantities and causes as they are put in messages, the same in every locale. */
public final class Words {
  private static final List<String> BYTE_UNITS = List.of("B", "kB", "MB", "GB", "TB", "PB", "EB");
  private static final int LONGEST_EXCERPT = 80;

  private Words() {}

  /** Returns a number to so many significant digits, without trailing zeros. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    double size = Math.abs(value);
    if (size != 0 && (size < 1e-3 || size >= 1e7)) {
      return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
    }
    return BigDecimal.valueOf(value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Returns a size such as "1.44 GB". */
  public static String bytes(long bytes) {
    int unit = 0;
    double scaled = (double) bytes;
    while (scaled >= 1000) {
      scaled /= 1000;
      unit++;
    }
    return rounded(scaled, 3) + " " + BYTE_UNITS.get(unit);
  }

  /** Returns a time such as "4.2 s", "3 min 20 s" or "2 d 5 h". */
  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      return String.format(Locale.ROOT, "%.1f s", seconds);
    } else if (whole < 3600) {
      return whole / 60 + " min " + whole % 60 + " s";
    } else if (whole < 86_400) {
      return whole / 3600 + " h " + whole % 3600 / 60 + " min";
    }
    return whole / 86_400 + " d " + whole % 86_400 / 3600 + " h";
  }

  /** Returns a speed such as "215 M site-updates/s". */
  public static String rate(double siteUpdatesPerSecond) {
    return rounded(siteUpdatesPerSecond / 1e6, 3) + " M site-updates/s";
  }

  /** Returns why a file could not be read or written, without the file's name. */
  public static String reason(IOException e) {
    return switch (e) {
      case NoSuchFileException _ -> "no such file or folder";
      case AccessDeniedException _ -> "permission denied";
      case FileAlreadyExistsException _ -> "a file is in the way";
      case FileSystemException other -> Objects.toString(other.getReason(), other.toString());
      default -> Objects.toString(e.getMessage(), e.toString());
    };
  }

  /** Returns "1 rank" or "2 ranks". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns text from a file, cut to one short line with nothing that a terminal would obey. */
  public static String excerpt(String text) {
    String start =
        text.length() > LONGEST_EXCERPT ? text.substring(0, LONGEST_EXCERPT) + "..." : text;
    return start.replaceAll("[\\p{Cc}\\p{Cf}]", "?");
  }

  /** Returns a path as it would be typed in a shell. */
  public static String typed(Path path) {
    String text = path.toString();
    return text.matches("[\\w./+=:,@-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
