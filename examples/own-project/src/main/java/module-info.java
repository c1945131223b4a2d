module com.example.lamps {
  requires dev.repx.binary;
  requires dev.repx.physx;

  exports com.example.lamps;

  provides dev.repx.core.RegistryExtension with
      com.example.lamps.Lamps;
}
