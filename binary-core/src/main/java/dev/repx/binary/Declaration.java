package dev.repx.binary;

import dev.repx.core.BinaryMetadata;
import dev.repx.core.Scalar;
import dev.repx.core.SerialObject;
import dev.repx.core.internal.model.Catalog;
import dev.repx.core.internal.model.XmlNames;
import dev.repx.core.internal.text.BadValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Collects what a user declares about a hand-written serializer. */
final class Declaration implements BinaryMetadata {
  private final Catalog catalog;
  private final List<ItemDef> items = new ArrayList<>();
  private boolean properties;

  Declaration(Catalog catalog) {
    this.catalog = catalog;
  }

  List<ItemDef> items() {
    return items;
  }

  boolean hasProperties() {
    return properties;
  }

  static boolean isAlignment(long alignment) {
    return alignment <= Container.ALIGNMENT && Long.bitCount(alignment) == 1 && alignment > 0;
  }

  static int alignment(int alignment) {
    if (!isAlignment(alignment)) {
      throw new BadValue("an alignment is 1, 2, 4, 8 or 16, not " + alignment);
    }
    return alignment;
  }

  private BinaryMetadata add(String name, TypeDef type) {
    if (!XmlNames.isValid(name) || items.stream().anyMatch(item -> item.name.equals(name))) {
      throw new BadValue(
          "its binary metadata has the item "
              + BadValue.quote(name)
              + ", which is not a plain name or is there twice; rename it");
    }
    items.add(new ItemDef(name, type, ItemDef.BY_HAND));
    return this;
  }

  @Override
  public BinaryMetadata allProperties() {
    if (!items.isEmpty()) {
      throw new BadValue("allProperties() must come first in its binary metadata");
    }
    properties = true;
    return this;
  }

  @Override
  public BinaryMetadata base(Class<? extends SerialObject> base) {
    Consumer<BinaryMetadata> declare = catalog.declaration(base);
    if (declare == null) {
      throw new BadValue(
          "no binary metadata is declared for its base " + base.getName() + "; declare it");
    }
    declare.accept(this);
    return this;
  }

  @Override
  public BinaryMetadata item(String name, Scalar type) {
    return add(name, TypeDef.scalar(TypeDef.Kind.SCALAR, type, 0));
  }

  @Override
  public BinaryMetadata reference(String name) {
    return add(name, new TypeDef(TypeDef.Kind.REFERENCE));
  }

  @Override
  public BinaryMetadata padding(int alignment) {
    return add(
        "_padding" + items.size(),
        TypeDef.scalar(TypeDef.Kind.PADDING, Scalar.UINT8, alignment(alignment)));
  }

  @Override
  public BinaryMetadata extraItems(String name, Scalar type, String countItem, int alignment) {
    TypeDef buffer = TypeDef.scalar(TypeDef.Kind.COUNTED, type, alignment(alignment));
    buffer.name = countItem;
    return add(name, buffer);
  }

  @Override
  public BinaryMetadata extraString(String name) {
    return add(name, new TypeDef(TypeDef.Kind.TEXT));
  }
}
