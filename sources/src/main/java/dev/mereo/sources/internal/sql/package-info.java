/**
 * Reads PostgreSQL with PostGIS, and SQLite with GeoPackage, as stores for views. {@link
 * JdbcDatabase} runs each scan as a {@link SelectStatement}, and a {@link Dialect} holds what
 * differs between the two.
 *
 * <p>Connections are read-only. Every value from a query or from data is a parameter, and only the
 * mapping's own table names and queries become SQL text.
 */
@NullMarked
package dev.mereo.sources.internal.sql;

import org.jspecify.annotations.NullMarked;
