package dev.repx.core.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The members of a struct or a group, in order and by name. */
public final class Members {
  private final Map<String, Member> byName = new HashMap<>();
  private final Map<String, Member> byLowerCase = new HashMap<>();
  private Member[] all = new Member[0];

  /** A member for each hash of a name. It is so sparse that most members have a place. */
  private @Nullable Member[] byHash = new Member[1];

  void add(Member member) {
    all = Arrays.copyOf(all, all.length + 1);
    all[all.length - 1] = member;
    if (member.original == null || !byName.containsKey(member.name)) {
      byName.put(member.name, member);
      byLowerCase.put(member.name.toLowerCase(Locale.ROOT), member);
    }
    for (String former : member.formerNames) {
      byLowerCase.putIfAbsent(former.toLowerCase(Locale.ROOT), member);
    }
    if (byHash.length < 8 * all.length) {
      byHash = new Member[Integer.highestOneBit(all.length) * 32];
      byName.values().forEach(this::index);
    } else {
      index(requireNonNull(byName.get(member.name)));
    }
  }

  private void index(Member member) {
    byHash[member.name.hashCode() & byHash.length - 1] = member;
  }

  /** Finds a member by its exact name. This is fastest for a name that the parser has interned. */
  @SuppressWarnings("ReferenceEquality") // It is only a shortcut.
  public @Nullable Member findInterned(String name) {
    Member member = byHash[name.hashCode() & byHash.length - 1];
    return member != null && member.name == name ? member : byName.get(name);
  }

  /** Returns the array itself, since hot loops run over it. Do not change it. */
  public Member[] all() {
    return all;
  }

  /** Finds a member by its name or a former one, in any letter case. */
  public @Nullable Member find(String name) {
    Member member = byName.get(name);
    return member != null ? member : byLowerCase.get(name.toLowerCase(Locale.ROOT));
  }

  /** Finds a member by a path through groups. */
  public @Nullable Member findPath(String path) {
    int slash = path.indexOf('/');
    Member first = find(slash < 0 ? path : path.substring(0, slash));
    return first == null || slash < 0 ? first : first.children.findPath(path.substring(slash + 1));
  }

  public List<String> names() {
    return Stream.of(all).map(member -> member.name).toList();
  }
}
