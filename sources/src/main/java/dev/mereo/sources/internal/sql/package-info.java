/**
 * PostgreSQL with PostGIS, and SQLite with GeoPackage, as stores for views. Connections are
 * read-only. Every value from a query or from data is a parameter, and only the mapping's own table
 * names and queries become SQL text.
 */
@NullMarked
package dev.mereo.sources.internal.sql;

import org.jspecify.annotations.NullMarked;
