package dev.repx.core.internal.xml;

import dev.repx.core.Header;
import dev.repx.core.Limits;
import dev.repx.core.ReadResult;
import dev.repx.core.internal.graph.Abort;
import dev.repx.core.internal.graph.Assembly;
import dev.repx.core.internal.graph.Settings;
import dev.repx.core.internal.graph.Site;
import dev.repx.core.internal.text.BadValue;
import dev.repx.properties.Version;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Reads a file: its root elements, their headers and their objects. */
public final class CollectionReader {
  /** The oldest version that is written; older files are upgraded to it. */
  public static final Version OLDEST = new Version(3, 4, 3);

  private static final Version FIRST_CURRENT = new Version(3, 4, 0);

  private final Assembly assembly;
  private final ReadContext context;
  private final HeaderReader header;
  private @Nullable Version stated;
  private @Nullable Version newest;
  private int knownChildren;

  public CollectionReader(Settings settings, String file, boolean checksPortability) {
    assembly = new Assembly(settings, file);
    context = new ReadContext(assembly, checksPortability);
    header = new HeaderReader(context);
  }

  /** Reads a stream whose size is given if it is known, and else 0. */
  public ReadResult read(InputStream in, long size) throws IOException {
    Limits limits = assembly.settings.limits();
    StreamCursor cursor = null;
    try {
      if (size > limits.maxFileSize()) {
        throw DecodingReader.tooLarge(limits.maxFileSize());
      }
      DecodingReader source = new DecodingReader(in, limits.maxFileSize());
      source.onFallback(this::warnOfFallback);
      cursor = new StreamCursor(source, limits);
      context.use(cursor);
      readRoots(cursor);
      cursor.close();
      assembly.link();
    } catch (Abort abort) {
      assembly.report(
          abort.diagnostic(),
          assembly.site(abort.place == 0 && cursor != null ? cursor.currentPlace() : abort.place));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    Version version = newest != null ? newest : Header.DEFAULT.version();
    return assembly.finish(
        header.finish(version),
        stated != null ? stated : version,
        cursor == null ? 0 : cursor.comments());
  }

  private void warnOfFallback() {
    assembly.warning(
        "encoding",
        "the file is not UTF-8, so it is read as Windows-1252; check its names, and save it as UTF-8",
        context.cursor instanceof StreamCursor cursor ? cursor.currentPlace() : Site.place(1, 1));
  }

  private void readRoots(StreamCursor cursor) {
    int roots = 0;
    while (cursor.nextChild()) {
      if (++roots == 2) {
        context.unportable(
            "PhysX loads only the first root element; convert or format the file to join them",
            cursor.place);
      }
      readRoot(cursor);
    }
    if (roots == 0) {
      throw new Abort(
          "not-repx",
          "the file has no element; RepX starts with <PhysXCollection>",
          Site.place(1, 1));
    }
  }

  private void readRoot(StreamCursor cursor) {
    String root = cursor.name;
    long place = cursor.place;
    LookAlikes.refuse(cursor);
    Version version = readVersion(cursor);
    Upgrader upgrader = new Upgrader(context, version);
    context.version = version.isBefore(FIRST_CURRENT) ? OLDEST : version;
    stated = stated == null ? version : stated;
    newest = newest == null || newest.isBefore(context.version) ? context.version : newest;
    header.startRoot();
    while (cursor.nextChild()) {
      knownChildren += header.read() || context.objects.readTopLevel(upgrader) ? 1 : 0;
      assembly.enter(-1, "");
    }
    if (knownChildren == 0 && !isUsualRoot(root)) {
      assembly.clearDiagnostics();
      throw new Abort(
          "not-repx",
          "this is XML but not RepX: its root is <" + root + ">, not <PhysXCollection>",
          place);
    }
  }

  private static boolean isUsualRoot(String name) {
    return name.equalsIgnoreCase("PhysXCollection") || name.equalsIgnoreCase("PhysX30Collection");
  }

  private Version readVersion(StreamCursor cursor) {
    Version version =
        cursor.name.equalsIgnoreCase("PhysX30Collection") ? OLDEST : Header.DEFAULT.version();
    boolean extras = cursor.declaresNamespaces();
    for (int i = 0; i < cursor.attributeCount(); i++) {
      if (!cursor.attributeName(i).equalsIgnoreCase("version")) {
        extras = true;
        context.ignoreAttribute(i);
        continue;
      }
      try {
        version = Version.parse(cursor.attributeValue(i));
      } catch (IllegalArgumentException e) {
        assembly.warning(
            "bad-version",
            BadValue.quote(cursor.attributeValue(i))
                + " is not a version, so the file is read as "
                + version,
            cursor.place);
      }
    }
    if (extras) {
      context.unportable(
          "PhysX refuses a root with any attribute but version, xmlns and xsi: too; remove the others",
          cursor.place);
    }
    return version;
  }
}
