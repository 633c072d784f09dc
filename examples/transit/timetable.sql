-- The example of Zhao, Zhang, Wei and Peng, "Ontology-based Geospatial Data Query and Integration" (2008), figure 6.
-- timetable.sqlite is this file, run by sqlite3. It runs in PostgreSQL too.
CREATE TABLE route (rid INTEGER PRIMARY KEY, name TEXT);
CREATE TABLE stop (sid INTEGER PRIMARY KEY, intersection TEXT);
CREATE TABLE pattern (pid INTEGER PRIMARY KEY, rid INTEGER);
CREATE TABLE linksequence (pid INTEGER, lid INTEGER, position INTEGER, PRIMARY KEY (pid, position));

INSERT INTO route VALUES (25, 'Summit');
INSERT INTO stop VALUES (10, 'Main at Oakland'), (11, 'Main at Adams');
INSERT INTO pattern VALUES (11, 25);
INSERT INTO linksequence VALUES (11, 22, 1), (11, 23, 2);
