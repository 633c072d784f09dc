package dev.mereo.servers;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;

/** Writes a GeoPackage (OGC 12-128) with an R-tree for each table of features. */
public final class GeoPackage implements AutoCloseable {
  private final Connection connection;

  public GeoPackage(Path file) throws SQLException {
    connection = DriverManager.getConnection("jdbc:sqlite:" + file);
    connection.setAutoCommit(false);
    run(
        """
        PRAGMA application_id = 1196444487; PRAGMA user_version = 10200;
        CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT, srs_id INTEGER PRIMARY KEY, organization TEXT,
          organization_coordsys_id INTEGER, definition TEXT, description TEXT);
        CREATE TABLE gpkg_contents (table_name TEXT PRIMARY KEY, data_type TEXT, identifier TEXT, description TEXT,
          last_change DATETIME, min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER);
        CREATE TABLE gpkg_geometry_columns (table_name TEXT, column_name TEXT, geometry_type_name TEXT,
          srs_id INTEGER, z TINYINT, m TINYINT);
        CREATE TABLE gpkg_extensions (table_name TEXT, column_name TEXT, extension_name TEXT, definition TEXT, scope TEXT)""");
  }

  public void run(String sql) throws SQLException {
    connection.createStatement().executeUpdate(sql);
  }

  /** Makes a table with the key "fid", the geometry "geom" and some more columns. */
  public void addTable(String table, String columns, int epsg) throws SQLException {
    run(
        """
        CREATE TABLE %1$s (fid INTEGER PRIMARY KEY, geom GEOMETRY, %2$s);
        CREATE VIRTUAL TABLE rtree_%1$s_geom USING rtree(id, minx, maxx, miny, maxy);
        INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES ('EPSG:%3$d', %3$d, 'EPSG', %3$d, 'undefined', NULL);
        INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) VALUES ('%1$s', 'features', '%1$s', %3$d);
        INSERT INTO gpkg_geometry_columns VALUES ('%1$s', 'geom', 'GEOMETRY', %3$d, 0, 0);
        INSERT INTO gpkg_extensions VALUES ('%1$s', 'geom', 'gpkg_rtree_index', 'Annex F.3', 'write-only')"""
            .formatted(table, columns, epsg));
  }

  /** The geometry has its EPSG code for a SRID. */
  public void add(String table, Geometry geometry, Object... values) throws SQLException {
    Envelope box = geometry.getEnvelopeInternal();
    byte[] wkb = new WKBWriter().write(geometry);
    // Version 0, big-endian, with an envelope in two dimensions.
    ByteBuffer blob =
        ByteBuffer.allocate(40 + wkb.length)
            .put(new byte[] {'G', 'P', 0, 2})
            .putInt(geometry.getSRID());
    blob.putDouble(box.getMinX())
        .putDouble(box.getMaxX())
        .putDouble(box.getMinY())
        .putDouble(box.getMaxY())
        .put(wkb);
    try (PreparedStatement row =
        connection.prepareStatement(
            "INSERT INTO " + table + " VALUES (NULL, ?" + ", ?".repeat(values.length) + ")")) {
      row.setBytes(1, blob.array());
      for (int i = 0; i < values.length; i++) {
        row.setObject(i + 2, values[i]);
      }
      row.execute();
    }
    run(
        "INSERT INTO rtree_%s_geom VALUES (last_insert_rowid(), %s, %s, %s, %s)"
            .formatted(table, box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()));
  }

  @Override
  public void close() throws SQLException {
    connection.commit();
    connection.close();
  }
}
