package org.axlat.driver.files;

/** The version of our files, and the keys of the metadata that all of them carry. */
public final class Format {
  /** Raise it when a file changes so that an older release would misread it. */
  public static final int VERSION = 2;

  public static final String FORMAT_KEY = "axlat.format";
  public static final String VERSION_KEY = "axlat.version";

  /** The resolved configuration, as TOML. */
  public static final String CONFIG_KEY = "axlat.config";

  /** In the footer rather than the schema, so that a file rewritten by another program drops it. */
  static final String CHECKSUM_KEY = "axlat.checksum";

  private Format() {}
}
