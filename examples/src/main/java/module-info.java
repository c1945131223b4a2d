import org.jspecify.annotations.NullMarked;

/** Examples. As a module, they can use only what the libraries export. */
@NullMarked
module dev.repx.examples {
  requires dev.repx.binary;
  requires dev.repx.physx;

  exports dev.repx.examples;

  provides dev.repx.core.RegistryExtension with
      dev.repx.examples.ExampleTypes;
}
