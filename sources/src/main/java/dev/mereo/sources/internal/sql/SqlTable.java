package dev.mereo.sources.internal.sql;

import dev.mereo.sources.internal.views.Column;
import dev.mereo.sources.internal.views.LogicalTable;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Describes a table or a query of a database.
 *
 * @param from what stands for it in a FROM clause
 * @param name that of a table, as the mapping writes it
 */
record SqlTable(
    JdbcDatabase store, String from, Optional<String> name, List<Column> columns, Set<Column> key)
    implements LogicalTable {}
