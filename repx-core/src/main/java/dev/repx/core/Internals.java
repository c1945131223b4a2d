package dev.repx.core;

import dev.repx.core.internal.document.Document;
import dev.repx.core.internal.graph.Assembly;
import dev.repx.core.internal.graph.CoreAccess;
import dev.repx.core.internal.graph.ObjectTable;
import dev.repx.core.internal.model.Catalog;
import java.util.List;

/** Gives the internal packages what the public classes keep to themselves. */
final class Internals extends CoreAccess {
  @Override
  public Catalog catalog(SerializationRegistry registry) {
    return registry.catalog();
  }

  @Override
  public ObjectTable table(SerialCollection collection) {
    return collection.table();
  }

  @Override
  public SerialCollection collection(ObjectTable table) {
    return new SerialCollection(table);
  }

  @Override
  public ReadResult result(
      Assembly assembly, SerialCollection collection, List<Diagnostic> diagnostics) {
    return new ReadResult(assembly, collection, diagnostics);
  }

  @Override
  public Document document(RepXDocument document) {
    return document.document();
  }

  @Override
  public RepXDocument wrap(Document document, List<Diagnostic> warnings) {
    return new RepXDocument(document, warnings);
  }

  @Override
  public Diagnostic reworded(Diagnostic diagnostic, String message) {
    return diagnostic.withMessage(message);
  }
}
