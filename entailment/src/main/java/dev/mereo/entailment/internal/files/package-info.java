/**
 * Reads files, folders and pipes as a feed of triples, a {@link
 * dev.mereo.entailment.internal.files.FileSet}. Not an API.
 *
 * <p>An {@link dev.mereo.entailment.internal.files.InputFile} undoes compression and encoding,
 * {@link dev.mereo.entailment.internal.files.SyntaxDetection} names its syntax before any triple is
 * sent, and then one reader reads it: {@link dev.mereo.entailment.internal.files.RdfParserRun},
 * {@link dev.mereo.entailment.internal.files.TableReader}, {@link
 * dev.mereo.entailment.internal.files.GeoJsonTriples}, or that of {@link
 * dev.mereo.entailment.internal.files.OwlOptions}. {@link
 * dev.mereo.entailment.internal.files.OwlImports} then names further files. Every input can be
 * opened any number of times, so a reader may look through it first. No reader opens a connection
 * unless the options allow it, and each keeps to the {@link
 * dev.mereo.entailment.internal.files.FileLimits}.
 */
@NullMarked
package dev.mereo.entailment.internal.files;

import org.jspecify.annotations.NullMarked;
