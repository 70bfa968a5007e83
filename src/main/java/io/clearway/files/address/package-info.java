/**
 * Places shelters that have only an address, with no network. {@link io.clearway.files.address.AddressColumns} reads a
 * row's address, and {@link io.clearway.files.address.Gazetteer} offers the area's streets and mapped buildings that it
 * may mean. An import keeps no house numbers, so a street's match is a point somewhere on it. Only the planner's
 * confirmation turns a match into a shelter.
 */
package io.clearway.files.address;
