/**
 * Coordinate systems. Start at {@link io.clearway.files.crs.Crs}, which takes a code or WKT and converts positions.
 *
 * <p>A conversion has two steps: a {@code Projection} gives degrees on the file's datum, and {@code DatumShifts} moves
 * them to WGS 84. Projections come from Apache SIS, and a few from Proj4J. The shifts come from the EPSG Dataset.
 */
package io.clearway.files.crs;
