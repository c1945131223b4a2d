package dev.repx.cli;

import dev.repx.core.Header;
import dev.repx.core.MissingReference;
import dev.repx.core.ReadResult;
import dev.repx.core.SerialCollection;
import dev.repx.core.SerialObject;
import dev.repx.core.SerializationRegistry;
import dev.repx.core.UnknownObject;
import dev.repx.physx.Joint;
import dev.repx.physx.RigidActor;
import dev.repx.physx.RigidBody;
import dev.repx.physx.articulation.Link;
import dev.repx.properties.Version;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What {@code repx info} says about a scene. */
final class Summary {
  record Named(String type, long id, String name) {}

  record Connection(String joint, String actor0, String actor1) {}

  record Need(long id, String type, int uses) {}

  final Version version;
  final Header header;
  final Map<String, Integer> counts = new TreeMap<>();
  final Set<String> unknownTypes = new TreeSet<>();
  final List<Named> named = new ArrayList<>();
  final List<Connection> joints = new ArrayList<>();
  final Collection<Need> missing;
  final float totalMass;

  private final SerializationRegistry registry;
  private final SerialCollection scene;
  private final IdentityHashMap<SerialObject, Map<String, Long>> missingByHolder =
      new IdentityHashMap<>();

  Summary(SerializationRegistry registry, ReadResult result) {
    this.registry = registry;
    this.scene = result.partialCollection();
    version = result.fileVersion();
    header = scene.header();
    Map<Long, Need> needs = new LinkedHashMap<>();
    for (MissingReference reference : result.missingReferences()) {
      needs.merge(
          reference.id(),
          new Need(reference.id(), reference.expectedType(), 1),
          (first, next) -> new Need(first.id, first.type, first.uses + 1));
      missingByHolder
          .computeIfAbsent(reference.holder(), holder -> new HashMap<>())
          .put(reference.path(), reference.id());
    }
    missing = needs.values();
    scene.forEach(this::add);
    totalMass =
        (float) scene.objects(RigidBody.class).stream().mapToDouble(RigidBody::getMass).sum();
  }

  private void add(SerialObject object) {
    // Both kinds of link are one element in a file.
    String type = object instanceof Link ? "PxArticulationLink" : object.typeName();
    counts.merge(type, 1, Integer::sum);
    if (object instanceof UnknownObject) {
      unknownTypes.add(type);
    }
    if (!registry.nameOf(object).isEmpty()) {
      named.add(new Named(type, scene.idOf(object), registry.nameOf(object)));
    }
    if (object instanceof Joint joint) {
      joints.add(
          new Connection(
              label(joint),
              end(joint, "actor0", joint.getActors().actor0()),
              end(joint, "actor1", joint.getActors().actor1())));
    } else if (object instanceof Link link && link.getParent() != null) {
      joints.add(
          new Connection(
              link.getJoint() == null ? "Joint" : label(link.getJoint()),
              label(link.getParent()),
              label(link)));
    }
  }

  private String end(Joint joint, String end, @Nullable RigidActor actor) {
    Long absent = missingByHolder.getOrDefault(joint, Map.of()).get("Actors/" + end);
    return actor != null
        ? label(actor)
        : absent != null ? "missing #" + Long.toUnsignedString(absent) : "the world";
  }

  private String label(SerialObject object) {
    return registry.labelOf(object, scene.idOf(object));
  }
}
