package dev.repx.core.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.repx.core.Diagnostic;
import dev.repx.core.ReadResult;
import dev.repx.core.RepXDocument;
import dev.repx.core.SerialCollection;
import dev.repx.core.SerializationRegistry;
import dev.repx.core.internal.document.Document;
import dev.repx.core.internal.model.Catalog;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way from the internal packages to what the public classes do not export. */
public abstract class CoreAccess {
  private static volatile @Nullable CoreAccess instance;

  protected CoreAccess() {}

  /** Called when the registry's class is initialized, which is before any read or write. */
  public static void install(CoreAccess access) {
    instance = access;
  }

  public static CoreAccess get() {
    return requireNonNull(instance);
  }

  public abstract Catalog catalog(SerializationRegistry registry);

  public abstract ObjectTable table(SerialCollection collection);

  public abstract SerialCollection collection(ObjectTable table);

  public abstract ReadResult result(
      Assembly assembly, SerialCollection collection, List<Diagnostic> diagnostics);

  public abstract Document document(RepXDocument document);

  public abstract RepXDocument wrap(Document document, List<Diagnostic> warnings);

  public abstract Diagnostic reworded(Diagnostic diagnostic, String message);
}
