/*
 * Maps a .repb and prints its bodies and meshes, without parsing anything.
 *
 *   repx schema --c-header --platform le64 > layout.h
 *   gcc -std=c11 -I. -o reader examples/c/reader.c && ./reader scene.repb
 */
#define _POSIX_C_SOURCE 200809L

#include <fcntl.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include "layout.h"

static void print_object(const repb_header *file, uint32_t index) {
  const PxRigidDynamic *body = REPB_AS(PxRigidDynamic, file, index);
  if (body) {
    PxRigidDynamic_extra extra;
    PxRigidDynamic_read_extra(body, repb_extra(file, index), &extra);
    printf("%s has mass %g\n", extra.Name.data ? (const char *) extra.Name.data : "a body", body->Mass);
  }
  const PxBVH34TriangleMesh *mesh = REPB_AS(PxBVH34TriangleMesh, file, index);
  if (mesh) {
    PxBVH34TriangleMesh_extra extra;
    PxBVH34TriangleMesh_read_extra(mesh, repb_extra(file, index), &extra);
    const float *points = extra.Points.data;
    if (extra.Points.count >= 3) {
      printf("a mesh of %u points and %u triangles starts at %g %g %g\n",
             extra.Points.count / 3, extra.Triangles.count / 3, points[0], points[1], points[2]);
    }
  }
  const PxConvexMesh *hull = REPB_AS(PxConvexMesh, file, index);
  if (hull) {
    PxConvexMesh_extra extra;
    PxConvexMesh_read_extra(hull, repb_extra(file, index), &extra);
    const float *points = extra.points.data;
    if (extra.points.count >= 3) printf("a hull starts at %g %g %g\n", points[0], points[1], points[2]);
  }
}

int main(int argc, char **argv) {
  struct stat status;
  int descriptor = argc == 2 ? open(argv[1], O_RDONLY) : -1;
  if (descriptor < 0 || fstat(descriptor, &status) != 0) {
    fputs("usage: reader FILE.repb\n", stderr);
    return 2;
  }
  void *block = mmap(NULL, (size_t) status.st_size, PROT_READ, MAP_PRIVATE, descriptor, 0);
  const repb_header *file = block == MAP_FAILED ? NULL : repb_open(block, (size_t) status.st_size);
  if (!file) {
    fputs("this is not a .repb for the platform of layout.h\n", stderr);
    return 1;
  }
  for (uint32_t index = 0; index < repb_object_count(file); index++) print_object(file, index);
  return 0;
}
