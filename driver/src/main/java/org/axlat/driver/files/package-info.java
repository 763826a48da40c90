/** Arrow tables, and files that appear whole or not at all. */
@NullMarked
package org.axlat.driver.files;

import org.jspecify.annotations.NullMarked;
