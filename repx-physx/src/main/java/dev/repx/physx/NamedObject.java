package dev.repx.physx;

import static java.util.Objects.requireNonNull;

import dev.repx.core.Problems;
import dev.repx.core.SerialObject;
import dev.repx.core.VersionAware;
import dev.repx.properties.Description;
import dev.repx.properties.Version;

/** An object that can have a name. */
public abstract class NamedObject implements SerialObject, VersionAware {
  private String name = "";

  /** Creates an object without a name. */
  protected NamedObject() {}

  @Description("A name for people and for the application. It need not be unique.")
  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = requireNonNull(name);
  }

  @Override
  public void convert(Version from, Version to, Problems problems) {
    if (!from.equals(to) && name.chars().anyMatch(c -> c > 127)) {
      problems.warning(
          "Name",
          "PhysX loads this name as UTF-8, but drops all that is not ASCII when it saves the scene again");
    }
  }
}
