/**
 * Matches an address to an area's streets and mapped buildings, with no network. Start at
 * {@link io.clearway.roads.address.Gazetteer}. An import keeps no house numbers, so a street's match is a point
 * somewhere on it.
 */
package io.clearway.roads.address;
