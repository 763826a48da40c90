package org.axlat.driver.run;

import java.nio.file.Path;
import java.util.List;

/**
 * A run that has reached its last step.
 *
 * @param summary the closing summary, line by line
 */
public record Outcome(Path folder, List<String> summary) {}
