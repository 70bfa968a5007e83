/** Judges what a column holds, by its heading and by its values. */
package io.clearway.files.columns;
