package dev.repx.core.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.repx.core.Diagnostic;
import dev.repx.core.Header;
import dev.repx.core.MissingReference;
import dev.repx.core.ReadResult;
import dev.repx.core.SerialCollection;
import dev.repx.core.SerialObject;
import dev.repx.core.UnknownObject;
import dev.repx.core.UnknownProperty;
import dev.repx.core.internal.model.Catalog;
import dev.repx.core.internal.model.ListType;
import dev.repx.core.internal.model.TypeIdentity;
import dev.repx.core.internal.text.BadValue;
import dev.repx.core.internal.text.Spelling;
import dev.repx.core.internal.text.StableIds;
import dev.repx.properties.Version;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The objects of one file while they are read. It resolves references, now or at the end, and
 * collects diagnostics. Nothing here recurses from one object into another.
 */
public final class Assembly {
  /** A record that cannot be built before the objects at these positions. */
  private record Waiting(Pending record, Iterator<IntSupplier> needs) {}

  private record Missing(long id, String type, Site site) {}

  public final Catalog catalog;
  public final Settings settings;
  public final PathStack path = new PathStack();
  private final String file;
  private final ObjectTable table;
  private final Findings findings = new Findings();
  private final List<Runnable> fixups = new ArrayList<>();
  private final List<Runnable> checks = new ArrayList<>();
  private final List<IntSupplier> needs = new ArrayList<>();
  private final Map<Integer, Waiting> waiting = new LinkedHashMap<>();
  private final Map<Integer, List<UnknownProperty>> unknown = new HashMap<>();
  private final Map<Long, String> words = new HashMap<>();
  private final List<Missing> missing = new ArrayList<>();
  private long[] places = new long[0];
  private int holder = -1;
  private String holderType = "";
  private Version fileVersion = Header.DEFAULT.version();
  private int commentCount;

  /** The objects at their places in the file, which removing some from the collection shifts. */
  private ObjectTable original = new ObjectTable(0);

  public Assembly(Settings settings, String file) {
    this.settings = settings;
    this.catalog = settings.catalog();
    this.file = file;
    this.table = new ObjectTable(16);
  }

  public ObjectTable table() {
    return table;
  }

  /** Takes the next position for an object that starts at a place. */
  public int reserve(long place) {
    if (table.end() >= settings.limits().maxObjects()) {
      throw Abort.limit(
          "the file has more objects than", settings.limits().maxObjects(), "max-objects", place);
    }
    int position = table.add(null, 0);
    if (place != 0) {
      if (position >= places.length) {
        places = Arrays.copyOf(places, position * 2 + 16);
      }
      places[position] = place;
    }
    return position;
  }

  /** Says which top-level object is being read, or with -1 that none is. */
  public void enter(int position, String type) {
    holder = position;
    holderType = type;
    path.popTo(0);
    if (!needs.isEmpty()) {
      needs.clear();
    }
  }

  public int holder() {
    return holder;
  }

  public void setId(int position, long id, long place) {
    int other = table.indexOf(id);
    Optional<SerialObject> external = settings.external().find(id);
    if (other >= 0) {
      String where =
          other < places.length
              ? " of the object at line "
                  + Site.line(places[other])
                  + ", column "
                  + Site.column(places[other])
              : " of another object";
      error(
          "duplicate-id",
          "duplicate id "
              + idText(id)
              + ": it is also the id"
              + where
              + "; give one of them another",
          place);
    } else if (external.isPresent()) {
      error(
          "duplicate-id",
          "duplicate id "
              + idText(id)
              + ": the external "
              + catalog.label(external.get(), 0)
              + " has it too; give one of them another",
          place);
    } else {
      table.setId(position, id);
    }
  }

  /** Returns the id that a word stands for. */
  public long idOf(String word) {
    long id = StableIds.of(word);
    words.putIfAbsent(id, word);
    return id;
  }

  private String idText(long id) {
    return words.containsKey(id) ? BadValue.quote(words.get(id)) : Long.toUnsignedString(id);
  }

  /** Returns a mark from which {@link #finishObject} knows what an object waits for. */
  public int mark() {
    return needs.size();
  }

  /** Stores what was read: an object, a pending record, or {@link Pending#ABSENT}. */
  public void finishObject(int position, @Nullable Object result, int mark) {
    if (result instanceof SerialObject object) {
      table.fill(position, object);
    } else if (result instanceof Pending record) {
      waiting.put(
          position, new Waiting(record, List.copyOf(needs.subList(mark, needs.size())).iterator()));
    }
  }

  public void keep(int position, UnknownProperty property) {
    unknown.computeIfAbsent(position, key -> new ArrayList<>()).add(property);
  }

  /** Runs something once all objects exist. */
  public void later(Runnable fixup) {
    fixups.add(fixup);
  }

  /** Runs something once all objects are complete. */
  public void atLast(Runnable check) {
    checks.add(check);
  }

  /** Returns whether an id is that of an object that was met so far, or of an external one. */
  public boolean knows(long id) {
    return table.indexOf(id) >= 0 || settings.external().find(id).isPresent();
  }

  /** Returns the object with an id, a {@link Pending} one, or {@link Pending#ABSENT}. */
  public Object byId(long id, Class<?> type, long place) {
    int position = table.indexOf(id);
    if (position >= 0) {
      return at(position, type, place);
    }
    Optional<SerialObject> external = settings.external().find(id);
    if (external.isPresent()) {
      return type.isInstance(external.get())
          ? external.get()
          : wrongType(external.get(), id, type, site(place));
    }
    Site site = site(place);
    needs.add(() -> table.indexOf(id));
    return (Pending)
        () ->
            table.indexOf(id) >= 0
                ? built(table.indexOf(id), type, site)
                : dangling(id, type, site);
  }

  /** Returns the object at a position, a {@link Pending} one, or {@link Pending#ABSENT}. */
  public Object at(int position, Class<?> type, long place) {
    SerialObject object = table.object(position);
    if (type.isInstance(object)) {
      return requireNonNull(object);
    }
    Site site = site(place);
    needs.add(() -> position);
    return (Pending) () -> built(position, type, site);
  }

  private Object built(int position, Class<?> type, Site site) {
    SerialObject object = table.object(position);
    if (object == null) {
      report(
          Diagnostic.error("unbuilt-target", "the object that it refers to could not be built"),
          site);
      return Pending.ABSENT;
    }
    return type.isInstance(object) ? object : wrongType(object, table.id(position), type, site);
  }

  private Object wrongType(SerialObject object, long id, Class<?> type, Site site) {
    String wanted = TypeIdentity.of(type).element();
    String name = catalog.name(object);
    String found =
        (id == 0 ? "its target" : "id " + idText(id))
            + " is a "
            + Catalog.label(Catalog.element(object), name, 0);
    report(
        Diagnostic.error(
            "wrong-type",
            found
                + ", but a "
                + wanted
                + " is needed here; "
                + (object instanceof UnknownObject
                    ? "register that type"
                    : "refer to a " + wanted)),
        site);
    return Pending.ABSENT;
  }

  private Object dangling(long id, Class<?> type, Site site) {
    String wanted = TypeIdentity.of(type).element();
    String near = words.containsKey(id) ? Spelling.suggest(words.get(id), knownWords()) : "";
    missing.add(new Missing(id, wanted, site));
    report(
        Diagnostic.error(
            Diagnostic.DANGLING_REFERENCE,
            "dangling reference: no object has the id "
                + idText(id)
                + (near.isEmpty()
                    ? "; add that " + wanted + ", or give the file that has it as external"
                    : near)),
        site);
    return Pending.ABSENT;
  }

  private List<String> knownWords() {
    // Bounded, since every dangling reference searches the list.
    return words.entrySet().stream()
        .limit(1000)
        .filter(entry -> knows(entry.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Returns the items as a list's container, or as a {@link Pending} one. */
  public Object list(ListType type, List<@Nullable Object> items) {
    boolean pending = false;
    boolean absent = false;
    for (int i = 0; i < items.size(); i++) {
      pending |= items.get(i) instanceof Pending;
      absent |= items.get(i) == Pending.ABSENT;
    }
    if (pending) {
      return (Pending)
          () -> {
            items.replaceAll(Pending::resolved);
            return list(type, items);
          };
    }
    if (absent) {
      items.removeIf(item -> item == Pending.ABSENT);
    }
    return type.build(items);
  }

  public Site site(long place) {
    return new Site(holder, holderType, path.toString(), place);
  }

  public void report(Diagnostic diagnostic, Site site) {
    findings.add(diagnostic, site);
  }

  /** Returns whether the object at a site has no error, so that its values can be trusted. */
  public boolean isWhole(Site site) {
    return !findings.hasError(site.holder());
  }

  public void error(String code, String message, long place) {
    report(Diagnostic.error(code, message), site(place));
  }

  public void warning(String code, String message, long place) {
    report(Diagnostic.warning(code, message), site(place));
  }

  /** Reports that a user's setter, constructor or serializer threw. */
  public void refused(Site site, RuntimeException thrown) {
    if (thrown instanceof Abort || thrown instanceof UncheckedIOException) {
      throw thrown;
    }
    report(Diagnostic.error("bad-value", BadValue.describe(thrown)), site);
  }

  public void attempt(Site site, Runnable step) {
    try {
      step.run();
    } catch (RuntimeException thrown) {
      refused(site, thrown);
    }
  }

  /** Forgets all diagnostics, which mean nothing if the file is not of this format. */
  public void clearDiagnostics() {
    findings.clear();
  }

  /** Resolves what is still open. Do not call it after an {@link Abort}: ids would be missing. */
  public void link() {
    enter(-1, "");
    buildWaitingRecords();
    for (int i = 0; i < fixups.size(); i++) {
      fixups.get(i).run();
    }
    for (int i = 0; i < checks.size(); i++) {
      checks.get(i).run();
    }
  }

  private void buildWaitingRecords() {
    Deque<Map.Entry<Integer, Waiting>> stack = new ArrayDeque<>();
    while (!waiting.isEmpty() || !stack.isEmpty()) {
      Map.Entry<Integer, Waiting> top = stack.peek();
      if (top != null && !top.getValue().needs.hasNext()) {
        stack.pop();
        finishObject(top.getKey(), top.getValue().record.resolve(), 0);
        continue;
      }
      int next =
          top == null ? waiting.keySet().iterator().next() : top.getValue().needs.next().getAsInt();
      Waiting needed = waiting.remove(next);
      if (needed != null) {
        stack.push(Map.entry(next, needed));
      }
    }
  }

  public ReadResult finish(Header header, Version stated, int comments) {
    fileVersion = stated;
    commentCount = comments;
    fixups.clear();
    checks.clear();
    SerialCollection collection = CoreAccess.get().collection(table);
    collection.setHeader(header);
    for (Map.Entry<Integer, List<UnknownProperty>> entry : unknown.entrySet()) {
      SerialObject object = table.object(entry.getKey());
      if (object != null) {
        collection.setUnknownProperties(object, entry.getValue());
      }
    }
    List<Diagnostic> diagnostics = findings.finish(file, catalog, table);
    findings.clear();
    original = table.snapshot();
    return CoreAccess.get().result(this, collection, diagnostics);
  }

  public List<MissingReference> missingReferences() {
    return missing.stream()
        .map(
            each ->
                new MissingReference(
                    each.id,
                    each.type,
                    each.site.holder() < 0 ? null : original.object(each.site.holder()),
                    each.site.path()))
        .toList();
  }

  public Version fileVersion() {
    return fileVersion;
  }

  public int commentCount() {
    return commentCount;
  }

  public Diagnostic locate(Diagnostic diagnostic) {
    int position = diagnostic.subject().map(original::indexOf).orElse(-1);
    long place = position >= 0 && position < places.length ? places[position] : 0;
    return diagnostic.line() != 0
        ? diagnostic
        : diagnostic.at(file, Site.line(place), Site.column(place));
  }
}
